#include "core/studies/flows/detect.h"

#include "core/stats/descriptive.h"
#include "core/stats/qn.h"

#include <array>
#include <utility>

namespace tapcast::flows {
namespace {

constexpr int shortestConstantRun = 4;
constexpr int leastHistory = 4;

void markConstantFlow(FlowSeries& series, double variance) {
    int measured = 0; // In a row. A filled gap is a straight line, but no sign of a stuck meter.
    for (int index = 0; index < series.size(); ++index) {
        measured = isBlank(series.flow.at(index)) || series.marks[index].filled ? 0 : measured + 1;
        const int first = index + 1 - shortestConstantRun;
        if (measured >= shortestConstantRun &&
            stats::variance({series.flow.constData() + first, shortestConstantRun}) < variance) {
            for (int member = first; member <= index; ++member)
                series.marks[member].constant = true;
        }
    }
}

/// The previous days of one type, at one clock time.
class History {
public:
    explicit History(int days) : m_days(days, blank) {}

    /// Makes `today` (counted among days of this type) the day after the window.
    void advanceTo(int today) {
        for (; m_today < today; ++m_today) {
            double& oldest = m_days[m_today % m_days.size()];
            if (!isBlank(oldest))
                m_window.remove(oldest);
            oldest = std::exchange(m_todaysFlow, blank);
            if (!isBlank(oldest))
                m_window.add(oldest);
        }
    }

    /// Of a repeated hour's two readings, the first counts.
    void record(double flow) { m_todaysFlow = isBlank(m_todaysFlow) ? flow : m_todaysFlow; }

    stats::RobustWindow& window() { return m_window; }

private:
    std::vector<double> m_days;
    int m_today = 0;
    double m_todaysFlow = blank;
    stats::RobustWindow m_window;
};

} // namespace

void detectOutliers(FlowSeries& series, const std::vector<Moment>& moments, const Options& options) {
    markConstantFlow(series, options.constantVariance);
    series.median.fill(blank, series.size());
    series.qn.fill(blank, series.size());
    constexpr int dayTypes = 3;
    std::vector<History> histories(dayTypes * series.slotsPerDay(), History(options.historyDays));
    std::array<int, dayTypes> daysSeen = {};
    for (int index = 0; index < series.size(); ++index) {
        const Moment& moment = moments[index];
        const int type = static_cast<int>(moment.dayType());
        if (index == 0 || moment.date != moments[index - 1].date)
            ++daysSeen[type];
        History& history = histories[type * series.slotsPerDay() + moment.slot];
        history.advanceTo(daysSeen[type]);
        const double flow = series.flow.at(index);
        history.record(series.marks[index].constant ? blank : flow);
        if (history.window().size() < leastHistory)
            continue;
        const double median = series.median[index] = history.window().median();
        const double qn = series.qn[index] = history.window().qn();
        series.marks[index].outlier = qn > 0 && std::abs(flow - median) >= options.threshold * qn;
    }
}

} // namespace tapcast::flows
