#include "core/studies/flows/readings.h"

#include "core/base/period.h"
#include "core/base/tr.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace tapcast::flows {
namespace {

struct TimedRow {
    Seconds instant = 0;
    int row = 0;
};

struct RepeatedTime {
    size_t position = 0; ///< Among the timed rows.
    Clock::Showings showings;
};

/// Moves the rows that belong to the second pass through a repeated hour to their later instant.
void resolveRepeatedHour(std::vector<RepeatedTime> repeated, std::vector<TimedRow>& timed) {
    const size_t first = repeated.front().position;
    const size_t beyond = std::min(repeated.back().position + 1, timed.size() - 1);
    if (timed[first > 0 ? first - 1 : 0].instant > timed[beyond].instant)
        std::ranges::reverse(repeated);
    const auto goesBack = [](const RepeatedTime& one, const RepeatedTime& next) {
        return next.showings.earlier < one.showings.earlier;
    };
    const auto turn = std::ranges::adjacent_find(repeated, goesBack);
    if (turn != repeated.end() && std::adjacent_find(turn + 1, repeated.end(), goesBack) == repeated.end()) {
        for (auto time = turn + 1; time != repeated.end(); ++time)
            timed[time->position].instant = time->showings.later;
        return;
    }
    // Hourly readings, or a file that was sorted by its clock times: each time's second row is the later.
    std::map<Seconds, int> seen;
    for (const RepeatedTime& time : repeated) {
        if (seen[time.showings.earlier]++ % 2 == 1)
            timed[time.position].instant = time.showings.later;
    }
}

class Validation {
public:
    Validation(const Table& table, const QString& meter, const Options& options)
        : m_table(table), m_times(table.column("time").numbers()), m_flows(table.column("flow").numbers()),
          m_meter(meter), m_options(options) {
        if (table.indexOf("utc_offset") >= 0)
            m_offsets = table.column("utc_offset").numbers();
    }

    Readings run(const std::vector<int>& rows) {
        m_readings.clock = m_options.clock ? *m_options.clock : observedClock(rows);
        if (m_offsets.empty() && keepToLongSteps(rows))
            m_readings.clock = Clock({{0, m_readings.clock.offsetAt(wallTime(rows.front()))}});
        std::vector<TimedRow> timed = inUtc(rows);
        if (!std::ranges::is_sorted(timed, {}, &TimedRow::instant))
            std::ranges::stable_sort(timed, {}, &TimedRow::instant);
        m_readings.list.reserve(timed.size());
        for (const TimedRow& row : timed)
            take(row);
        return std::move(m_readings);
    }

private:
    bool hasOffset(int row) const { return !m_offsets.empty() && !isBlank(m_offsets[row]); }
    int offset(int row) const { return static_cast<int>(std::lround(m_offsets[row] * hour)); }
    Seconds wallTime(int row) const { return std::llround(m_times[row]); }

    /// Steps are all of one length, so those of over an hour could not follow a clock that changes.
    bool keepToLongSteps(const std::vector<int>& rows) const {
        Seconds step = 0;
        for (const int row : rows) {
            if (isBlank(m_times[row]))
                return false;
            step = std::gcd(step, wallTime(row) - wallTime(rows.front()));
            if (step > 0 && step <= hour)
                return false;
        }
        return step > 0;
    }

    Clock observedClock(const std::vector<int>& rows) const {
        std::vector<Clock::Change> changes;
        for (const int row : rows) {
            if (hasOffset(row) && !isBlank(m_times[row]))
                changes.push_back({wallTime(row) - offset(row), offset(row)});
        }
        std::ranges::stable_sort(changes, {}, &Clock::Change::instant);
        const auto same = [](Clock::Change one, Clock::Change next) { return one.offset == next.offset; };
        return Clock(std::vector(changes.begin(), std::unique(changes.begin(), changes.end(), same)));
    }

    std::vector<TimedRow> inUtc(const std::vector<int>& rows) {
        std::vector<TimedRow> timed;
        timed.reserve(rows.size());
        std::map<Seconds, std::vector<RepeatedTime>> repeatedByDay;
        for (const int row : rows) {
            if (isBlank(m_times[row]))
                continue;
            m_readings.given += isBlank(m_flows[row]) ? 0 : 1;
            if (hasOffset(row)) {
                timed.push_back({wallTime(row) - offset(row), row});
                continue;
            }
            const Clock::Showings showings = m_readings.clock.showings(wallTime(row));
            if (showings.skipped) {
                if (!isBlank(m_flows[row]))
                    reject(row, formatTime(m_times[row]), Fault::SkippedHour);
                continue;
            }
            if (showings.earlier != showings.later)
                repeatedByDay[floorDivide(wallTime(row), day)].push_back({timed.size(), showings});
            timed.push_back({showings.earlier, row});
        }
        for (const auto& entry : repeatedByDay)
            resolveRepeatedHour(entry.second, timed);
        return timed;
    }

    void take(const TimedRow& timed) {
        std::vector<Reading>& list = m_readings.list;
        if (list.empty() || list.back().instant != timed.instant)
            list.push_back({timed.instant});
        const double flow = m_flows[timed.row];
        if (isBlank(flow))
            return;
        if (flow < m_options.lowestFlow || flow > m_options.highestFlow)
            reject(timed.row, m_readings.clock.text(timed.instant),
                   flow < 0 ? Fault::Negative : Fault::OutOfRange);
        else if (isBlank(list.back().flow))
            list.back().flow = flow;
        else if (list.back().flow == flow)
            ++m_readings.repeats;
        else
            reject(timed.row, m_readings.clock.text(timed.instant), Fault::Conflict);
    }

    void reject(int row, const QString& time, Fault fault) {
        m_readings.rejected.push_back(
            {m_meter, time, m_flows[row], fault, m_table.origin().lines.value(row)});
    }

    const Table& m_table;
    const QList<double>& m_times;
    const QList<double>& m_flows;
    QList<double> m_offsets;
    QString m_meter;
    const Options& m_options;
    Readings m_readings;
};

/// What the fault is, and its remedy.
std::pair<QString, QString> explainFault(const Rejected& first, const Clock& clock, const Options& options) {
    switch (first.fault) {
    case Fault::Negative:
        return {Tr::tr("negative readings"),
                Tr::tr("If water can flow back through this meter, set min-flow below zero.")};
    case Fault::OutOfRange:
        return {Tr::tr("readings out of range"), Tr::tr("If they are real, widen min-flow and max-flow.")};
    case Fault::Conflict:
        return {Tr::tr("second, different readings for one time"),
                options.clock
                    ? Tr::tr("Check whether two exports overlap.")
                    : Tr::tr("If the clocks went back then, give the timezone, such as Europe/London.")};
    case Fault::SkippedHour:
        break;
    }
    const int winterOffset = clock.offsetAt(std::llround(parseTime(first.time).value_or(0)) - day);
    return {Tr::tr("readings in the hour that the clocks skip"),
            Tr::tr("The logger seems to ignore summer time: give the timezone as a fixed offset, such as %1.")
                .arg(offsetText(winterOffset))};
}

} // namespace

Readings validateReadings(const Table& table, const std::vector<int>& rows, const Options& options,
                          Problems& problems) {
    const QString meter = table.column("dma").text(rows.front());
    Readings readings = Validation(table, meter, options).run(rows);
    for (const Fault fault : {Fault::Negative, Fault::OutOfRange, Fault::Conflict, Fault::SkippedHour}) {
        const auto first = std::ranges::find(readings.rejected, fault, &Rejected::fault);
        if (first == readings.rejected.end())
            continue;
        const auto [what, remedy] = explainFault(*first, readings.clock, options);
        const auto count = std::ranges::count(readings.rejected, fault, &Rejected::fault);
        // Stacked files keep no lines, and their origin names only the first.
        problems.warn(first->line > 0 ? Place{.file = table.origin().file, .row = first->line} : Place(),
                      Tr::tr("%1: %2 were left out (%3, from %4); the rejected table lists them.")
                          .arg(meter, what, QString::number(count), first->time),
                      remedy, formatNumber(first->flow));
    }
    return readings;
}

} // namespace tapcast::flows
