#include "core/studies/flows/events.h"

#include <algorithm>
#include <array>

namespace tapcast::flows {
namespace {

constexpr int longestShortEvent = 3 * hour;
constexpr int nightEnds = 6 * hour;
constexpr double leastSpread = 0.01; // Of the median.

Event measuredEvent(const FlowSeries& series, int first, int last, EventType type) {
    double excess = 0;
    double distance = 0;
    double severity = 0;
    double usual = 0;
    int count = 0;
    int scaled = 0;
    for (int index = first; index <= last; ++index) {
        const double difference = series.flow[index] - series.median[index];
        if (isBlank(difference))
            continue;
        ++count;
        excess += difference;
        distance += std::abs(difference);
        usual += std::abs(series.median[index]);
        if (const double spread = std::max(series.qn[index], leastSpread * std::abs(series.median[index]));
            spread > 0) {
            severity += std::abs(difference) / spread;
            ++scaled;
        }
    }
    const Seconds midnight = floorDivide(series.clock.wallTime(series.instant(first)), day) * day;
    const bool night = series.clock.wallTime(series.instant(last)) + series.step <= midnight + nightEnds;
    return {first, last, type, night, excess / count, severity / scaled, distance / usual};
}

Seconds durationOf(const Event& event, const FlowSeries& series) {
    return series.instant(event.last + 1) - series.instant(event.first);
}

void addConstantRuns(const FlowSeries& series, std::vector<Event>& events) {
    for (int index = 0; index < series.size(); ++index) {
        if (!series.marks[index].constant)
            continue;
        const int first = index;
        while (index + 1 < series.size() && series.marks[index + 1].constant)
            ++index;
        events.push_back(measuredEvent(series, first, index, EventType::ConstantFlow));
    }
}

Event sustainedEvent(const FlowSeries& series, int first, int last) {
    Event event = measuredEvent(series, first, last, EventType::FlowDecrease);
    if (event.flow > 0)
        event.type =
            durationOf(event, series) > longestShortEvent ? EventType::LongDuration : EventType::FlowIncrease;
    return event;
}

/// The kind of event that an outlier makes by itself, if any.
std::optional<EventType> loneType(const FlowSeries& series, int index, const Options& options) {
    const auto isFaulty = [&](int beside) {
        return beside >= 0 && beside < series.size() &&
               (isBlank(series.flow[beside]) || series.marks[beside].filled || series.marks[beside].constant);
    };
    if (isFaulty(index - 1) || isFaulty(index + 1))
        return EventType::SuddenVariation;
    if (std::abs(series.flow[index] - series.median[index]) >= options.spike * series.qn[index])
        return EventType::Spike;
    return std::nullopt;
}

void addOutlierEvents(const FlowSeries& series, const Options& options, std::vector<Event>& events) {
    std::vector<int> outliers;
    for (int index = 0; index < series.size(); ++index) {
        if (series.marks[index].outlier && !series.marks[index].constant)
            outliers.push_back(index);
    }
    const auto threeInFive = [&](size_t from) {
        return from + 2 < outliers.size() && outliers[from + 2] - outliers[from] < 5;
    };
    for (size_t first = 0, last = 0; first < outliers.size(); first = ++last) {
        for (size_t from = first; from <= last; ++from) {
            if (threeInFive(from))
                last = from + 2;
        }
        if (last > first)
            events.push_back(sustainedEvent(series, outliers[first], outliers[last]));
        else if (const std::optional<EventType> type = loneType(series, outliers[first], options))
            events.push_back(measuredEvent(series, outliers[first], outliers[first], *type));
    }
}

Action actionByRule(const Event& event, const FlowSeries& series, const Options& options) {
    if (event.type == EventType::ConstantFlow)
        return Action::Remove;
    if (!(event.severity >= options.removalSeverity && event.share >= options.removalShare))
        return Action::Keep;
    return durationOf(event, series) > options.longestRemoval ? Action::Review : Action::Remove;
}

} // namespace

std::vector<Event> findEvents(const FlowSeries& series, const Options& options) {
    std::vector<Event> events;
    addConstantRuns(series, events);
    addOutlierEvents(series, options, events);
    std::ranges::sort(events, {}, &Event::first);
    for (Event& event : events)
        event.action = actionByRule(event, series, options);
    return events;
}

void removeEvents(FlowSeries& series, const std::vector<Event>& events) {
    for (const Event& event : events) {
        if (event.action != Action::Remove)
            continue;
        int first = event.first;
        int last = event.last;
        while (first > 0 && series.marks[first - 1].filled)
            --first;
        while (last + 1 < series.size() && series.marks[last + 1].filled)
            ++last;
        for (int index = first; index <= last; ++index)
            series.marks[index].removed = !isBlank(series.flow.at(index));
    }
}

QString keyOf(EventType type) {
    static const std::array<QString, 6> keys = {"sudden variation", "spike",         "constant flow",
                                                "flow increase",    "flow decrease", "long duration"};
    return keys[static_cast<int>(type)];
}

QString keyOf(Action action) {
    static const std::array<QString, 3> keys = {"keep", "remove", "review"};
    return keys[static_cast<int>(action)];
}

} // namespace tapcast::flows
