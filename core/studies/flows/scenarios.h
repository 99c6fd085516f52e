#pragma once

#include "core/studies/flows/seasons.h"

// In each scenario the lowest cleaned flow from 01:00 to 06:00 is taken as real losses, and use is flow
// less that. A peaking factor is the highest use of a step, a day or a month over the mean use.

namespace tapcast::flows {

struct ScenarioKind {
    QString key;
    QString title;
    std::optional<Season> season;
    std::optional<DayType> dayType;
};

/// all, W and S, then each season by working day (W), Saturday (S), and Sunday or holiday (H).
const std::vector<ScenarioKind>& scenarioKinds();

/// Flows are in m³/h.
struct Scenario {
    QString key;
    double days = 0;
    std::vector<double> meanDay; ///< With the losses.
    std::vector<double> pattern; ///< The mean day's use over its own mean; empty if there is no use.
    double losses = blank;       ///< Blank, and taken as nil, when the step is too long to see the night.
    double meanUse = blank;
    double nightUse = blank; ///< From 03:00 to 05:00.
    double instantPeak = blank;
    double dailyPeak = blank;
    double monthlyPeak = blank;
};

/// Those of the nine that have a reading for every time of day.
std::vector<Scenario> buildScenarios(const FlowSeries& series, const std::vector<Moment>& moments,
                                     const Seasons& seasons, const Options& options);

} // namespace tapcast::flows
