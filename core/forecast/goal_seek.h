#pragma once

#include "core/forecast/outcome.h"
#include "core/forecast/run.h"

namespace tapcast {

struct Goal {
    SettingAddress setting;       ///< The quantity to change, and the scenario to forecast.
    std::optional<int> pointYear; ///< Which point of a dated series; it is added if the series lacks it.
    Outcome outcome;              ///< Its slice is one of that scenario's forecast.
    double figure = 0;
};

struct GoalSolution {
    double startValue = blank; ///< Blank where the setting had no number: `auto`, or a new point.
    double startOutcome = 0;
    double value = 0;
    double outcome = 0;
    Project project; ///< With the value set. A dated series keeps its other points, inherited ones too.
};

/// Finds the value of one setting at which an outcome equals a figure, to about ten digits. The search moves
/// outwards from the present value, so of several answers it finds a near one. Nothing if cancelled, or with
/// an error that gives the outcomes within reach.
std::optional<GoalSolution> seekGoal(const Project& project, const Goal& goal, Problems& problems,
                                     const RunOptions& options = {});

Table goalTable(const Goal& goal, const GoalSolution& solution);

} // namespace tapcast
