#include "core/studies/flows/normalise.h"

#include "core/base/tr.h"

#include <algorithm>
#include <map>

namespace tapcast::flows {
namespace {

constexpr Seconds mostSteps = 1'100'000; // Thirty years of quarter hours.

/// The median time between the readings from `first` to `last`.
Seconds usualGap(const std::vector<Reading>& readings, qsizetype first, qsizetype last) {
    std::vector<Seconds> gaps;
    for (qsizetype index = std::max<qsizetype>(first, 0);
         index < std::min<qsizetype>(last, std::ssize(readings) - 1); ++index)
        gaps.push_back(readings[index + 1].instant - readings[index].instant);
    if (gaps.empty())
        return 15 * minute;
    const auto middle = gaps.begin() + (std::ssize(gaps) - 1) / 2;
    std::ranges::nth_element(gaps, middle);
    return *middle;
}

/// The shortest step that is not finer than the readings, allowing for a logger's jitter.
int stepForGap(Seconds gap) {
    const auto found =
        std::ranges::find_if(possibleSteps, [&](int step) { return step * minute * 11 >= gap * 10; });
    return found == possibleSteps.end() ? day : *found * minute;
}

/// Where the steps start, in seconds past a multiple of the step: on the readings if most of the record
/// is already regular, else on the clock.
Seconds phaseOf(const Readings& readings, int step) {
    std::map<Seconds, Seconds> regular;
    Seconds covered = 0;
    for (size_t index = 1; index < readings.list.size(); ++index) {
        const Seconds instant = readings.list[index].instant;
        const Seconds gap = instant - readings.list[index - 1].instant;
        covered += std::min<Seconds>(gap, step);
        if (gap == step)
            regular[instant - floorDivide(instant, step) * step] += step;
    }
    const auto most =
        std::ranges::find_if(regular, [&](const auto& entry) { return 2 * entry.second > covered; });
    return most != regular.end() ? most->first
                                 : (day - readings.clock.offsetAt(readings.list.front().instant)) % step;
}

/// Integrates one meter's readings over the steps of a series.
class Averager {
public:
    Averager(const FlowSeries& grid, const Options& options)
        : m_grid(grid), m_options(options), m_steps(grid.size()) {}

    void add(const std::vector<Reading>& readings) {
        const auto isKnown = [](const Reading& reading) { return !isBlank(reading.flow); };
        for (auto reading = std::ranges::find_if(readings, isKnown); reading != readings.end();) {
            const auto next = std::find_if(reading + 1, readings.end(), isKnown);
            const Seconds gap = next == readings.end() ? 0 : next->instant - reading->instant;
            // A logger's pace can change within a record, so it is judged from the readings nearby.
            const qsizetype index = reading - readings.begin();
            const Seconds pace =
                index > 0 && gap == m_grid.step && reading->instant - reading[-1].instant == gap
                    ? gap
                    : std::min<Seconds>(usualGap(readings, index - 3, index + 4), m_grid.step);
            addReading(*reading, gap > 0 ? next->flow : blank, gap, pace);
            reading = next;
        }
    }

    double flow(int index) const {
        const Step& step = m_steps[index];
        return step.hasReading || step.covered >= 0.5 ? step.sum / step.covered : blank;
    }
    bool filled(int index) const { return !m_steps[index].hasReading && m_steps[index].measured < 0.5; }

private:
    /// Times are shares of the step.
    struct Step {
        double sum = 0;
        double covered = 0;
        double measured = 0;
        bool hasReading = false;
    };

    /// `gap` is 0 after the last reading.
    void addReading(const Reading& reading, double nextFlow, Seconds gap, Seconds pace) {
        const Seconds from = reading.instant;
        const Seconds held = gap > 0 && 2 * gap <= 3 * pace ? gap : pace;
        const bool joined = gap > 0 && gap - held <= m_options.longestFill;
        const double slope = joined ? (nextFlow - reading.flow) / static_cast<double>(gap) : 0;
        m_steps[(from - m_grid.start) / m_grid.step].hasReading = true;
        addLine(from, from + held, reading.flow, m_options.instantaneous ? slope : 0, true);
        // An average belongs to the middle of its interval.
        const double sinceValue = static_cast<double>(held) * (m_options.instantaneous ? 1 : 0.5);
        if (joined)
            addLine(from + held, from + gap, reading.flow + slope * sinceValue, slope, false);
    }

    void addLine(Seconds from, Seconds to, double flow, double slope, bool measured) {
        to = std::min(to, m_grid.instant(m_grid.size()));
        for (Seconds at = from; at < to;) {
            const int index = static_cast<int>((at - m_grid.start) / m_grid.step);
            const Seconds until = std::min(to, m_grid.instant(index + 1));
            const double share = static_cast<double>(until - at) / m_grid.step;
            Step& step = m_steps[index];
            step.sum += share * (flow + slope * static_cast<double>(at + until - 2 * from) / 2);
            step.covered += share;
            step.measured += measured ? share : 0;
            at = until;
        }
    }

    const FlowSeries& m_grid;
    const Options& m_options;
    std::vector<Step> m_steps;
};

int chooseStep(const QString& dma, const std::vector<Meter>& meters, const Options& options,
               Problems& problems) {
    int own = 0;
    for (const Meter& meter : meters)
        own = std::max(own, stepForGap(usualGap(meter.readings.list, 0, std::ssize(meter.readings.list))));
    if (options.step > 0 && options.step < own)
        problems.note({}, Tr::tr("%1 is read every %2 minutes, so it keeps that step.")
                              .arg(dma, QString::number(own / minute)));
    return std::max(own, options.step > 0 ? options.step : 15 * minute);
}

void addMeter(const Meter& meter, const Options& options, FlowSeries& series) {
    Averager averager(series, options);
    averager.add(meter.readings.list);
    for (int index = 0; index < series.size(); ++index) {
        series.flow[index] += meter.sign * averager.flow(index);
        Marks& marks = series.marks[index];
        marks.filled = !isBlank(series.flow[index]) && (marks.filled || averager.filled(index));
    }
}

} // namespace

std::optional<FlowSeries> normalise(const QString& dma, const std::vector<Meter>& meters,
                                    const Options& options, Problems& problems) {
    const auto nothingUsable = [&] {
        problems.warn({}, Tr::tr("%1 has no usable readings, so it is left out.").arg(dma),
                      meters.size() > 1 ? Tr::tr("Check that its meters' records overlap.")
                                        : Tr::tr("Check its column in the file."));
        return std::nullopt;
    };
    if (std::ranges::any_of(meters, [](const Meter& meter) { return meter.readings.list.empty(); }))
        return nothingUsable();
    const Readings& lead = meters.front().readings;
    FlowSeries series{.clock = lead.clock, .step = chooseStep(dma, meters, options, problems)};
    Seconds first = lead.list.front().instant;
    Seconds last = first;
    for (const Meter& meter : meters) {
        first = std::min(first, meter.readings.list.front().instant);
        last = std::max(last, meter.readings.list.back().instant);
    }
    const Seconds phase = phaseOf(lead, series.step);
    series.start = floorDivide(first - phase, series.step) * series.step + phase;
    const Seconds steps = (last - series.start) / series.step + 1;
    if (steps > mostSteps) {
        problems.warn({},
                      Tr::tr("%1 runs from %2 to %3, which is too long, so it is left out.")
                          .arg(dma, series.clock.text(first), series.clock.text(last)),
                      Tr::tr("Check those two dates, or choose a longer step."));
        return std::nullopt;
    }
    series.flow.fill(0, steps);
    series.marks.resize(steps);
    for (const Meter& meter : meters)
        addMeter(meter, options, series);
    if (std::ranges::all_of(series.flow, isBlank))
        return nothingUsable();
    if (const auto below = std::ranges::count_if(series.flow, [](double flow) { return flow < 0; });
        below > 0 && meters.size() > 1)
        problems.warn(
            {}, Tr::tr("%1: the sum of its meters is negative at %2 steps.").arg(dma, QString::number(below)),
            Tr::tr("Check each meter's sign and unit."));
    return series;
}

} // namespace tapcast::flows
