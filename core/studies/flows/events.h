#pragma once

#include "core/studies/flows/options.h"
#include "core/studies/flows/series.h"

// Three outliers in any five readings start or extend an event. Its flow is the mean of reading − median,
// and its severity the mean of |reading − median| / Qn, with Qn no less than 1% of the median.

namespace tapcast::flows {

enum class EventType { SuddenVariation, Spike, ConstantFlow, FlowIncrease, FlowDecrease, LongDuration };

/// Readings that are left for review stay in the series.
enum class Action { Keep, Remove, Review };

struct Event {
    int first = 0;
    int last = 0;
    EventType type = EventType::Spike;
    bool night = false;  ///< Wholly within 00:00 to 06:00.
    double flow = blank; ///< m³/h. Blank for constant flow with no history, as are the next two.
    double severity = blank;
    double share = blank; ///< The mean of |reading − median|, over the mean median.
    Action action = Action::Keep;
    bool decided = false; ///< By the user, not the rule.
    QString workOrders;
};

/// In order of time, none overlapping, each with the action that the rule gives it.
std::vector<Event> findEvents(const FlowSeries& series, const Options& options);

/// Marks the readings of the events to be removed, and any that were interpolated from them.
void removeEvents(FlowSeries& series, const std::vector<Event>& events);

// As tables spell them.
QString keyOf(EventType type);
QString keyOf(Action action);

} // namespace tapcast::flows
