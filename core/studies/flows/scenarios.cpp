#include "core/studies/flows/scenarios.h"

#include "core/base/tr.h"
#include "core/stats/descriptive.h"
#include "core/studies/flows/mean_day.h"

namespace tapcast::flows {
namespace {

constexpr double leastShareOfDay = 0.9; // A day without its night would pass for a peak.

/// The highest mean among periods that come one after another.
class HighestMean {
public:
    explicit HighestMean(double leastCount) : m_leastCount(leastCount) {}

    void add(int period, double flow) {
        if (period != m_period)
            *this = HighestMean(m_leastCount, value(), period);
        m_sum += flow;
        ++m_count;
    }

    double value() const {
        return m_count >= m_leastCount ? std::fmax(m_highest, m_sum / m_count) : m_highest;
    }

private:
    HighestMean(double leastCount, double highest, int period)
        : m_leastCount(leastCount), m_highest(highest), m_period(period) {}

    double m_leastCount;
    double m_highest = blank;
    int m_period = 0;
    double m_sum = 0;
    int m_count = 0;
};

bool slotWithin(int slot, int step, int fromHour, int toHour) {
    return slot * step >= fromHour * hour && (slot + 1) * step <= toHour * hour;
}

double nightMean(const std::vector<double>& meanDay, int step) {
    std::vector<double> night;
    for (int slot = 0; slot < std::ssize(meanDay); ++slot) {
        if (slotWithin(slot, step, 3, 5))
            night.push_back(meanDay[slot]);
    }
    return stats::mean(night);
}

std::optional<Scenario> buildScenario(const ScenarioKind& kind, const FlowSeries& series,
                                      const std::vector<Moment>& moments, const Seasons& seasons,
                                      const Options& options) {
    MeanDay meanDay(series.slotsPerDay());
    HighestMean highestDay(leastShareOfDay * series.slotsPerDay());
    HighestMean highestMonth(leastDaysInMonth * series.slotsPerDay());
    double highest = std::numeric_limits<double>::lowest();
    double losses = blank;
    for (int index = 0; index < series.size(); ++index) {
        const Moment& moment = moments[index];
        const double flow = series.clean(index);
        if (isBlank(flow) || (kind.season && kind.season != seasons.of(moment)) ||
            (kind.dayType && kind.dayType != moment.dayType()))
            continue;
        meanDay.add(moment, flow);
        highestDay.add(moment.date, flow);
        highestMonth.add(12 * moment.year + moment.month, flow);
        highest = std::max(highest, flow);
        if (slotWithin(moment.slot, series.step, 1, 6))
            losses = std::fmin(losses, flow);
    }
    if (!meanDay.complete())
        return std::nullopt;
    Scenario scenario{.key = kind.key, .days = meanDay.days(), .meanDay = meanDay.curve(), .losses = losses};
    const double base = options.keepLosses || isBlank(losses) ? 0 : losses;
    scenario.meanUse = stats::mean(scenario.meanDay) - base;
    scenario.nightUse = nightMean(scenario.meanDay, series.step) - base;
    // What rounding leaves of a flow that never changes is no use.
    if (scenario.meanUse <= 1e-9 * std::abs(base))
        return scenario;
    const auto overMean = [&](double flow) { return (flow - base) / scenario.meanUse; };
    scenario.instantPeak = overMean(highest);
    scenario.dailyPeak = overMean(highestDay.value());
    scenario.monthlyPeak = kind.dayType ? blank : overMean(highestMonth.value());
    std::ranges::transform(scenario.meanDay, std::back_inserter(scenario.pattern), overMean);
    return scenario;
}

} // namespace

const std::vector<ScenarioKind>& scenarioKinds() {
    static const std::vector<ScenarioKind> kinds = {
        {"all", Tr::tr("All days")},
        {"W", Tr::tr("Winter"), Season::Winter},
        {"S", Tr::tr("Summer"), Season::Summer},
        {"WW", Tr::tr("Winter working day"), Season::Winter, DayType::Working},
        {"WS", Tr::tr("Winter Saturday"), Season::Winter, DayType::Saturday},
        {"WH", Tr::tr("Winter Sunday or holiday"), Season::Winter, DayType::Sunday},
        {"SW", Tr::tr("Summer working day"), Season::Summer, DayType::Working},
        {"SS", Tr::tr("Summer Saturday"), Season::Summer, DayType::Saturday},
        {"SH", Tr::tr("Summer Sunday or holiday"), Season::Summer, DayType::Sunday}};
    return kinds;
}

std::vector<Scenario> buildScenarios(const FlowSeries& series, const std::vector<Moment>& moments,
                                     const Seasons& seasons, const Options& options) {
    std::vector<Scenario> scenarios;
    for (const ScenarioKind& kind : scenarioKinds()) {
        if (std::optional<Scenario> scenario = buildScenario(kind, series, moments, seasons, options))
            scenarios.push_back(std::move(*scenario));
    }
    return scenarios;
}

} // namespace tapcast::flows
