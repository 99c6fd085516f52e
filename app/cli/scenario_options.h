#pragma once

#include "app/cli/command.h"
#include "core/forecast/tables/selection.h"
#include "core/project/project.h"

namespace tapcast::cli {

/// --scenario, --set, --zone, --cohort, --planning and --threads: for every command that forecasts.
Options scenarioOptions();

struct ScenarioRuns {
    Project project; ///< With --set applied; never saved.
    std::vector<std::shared_ptr<const Forecast>> forecasts;
    Selection selection;
};

/// Opens the first argument and forecasts the scenarios asked for. Nothing after any error.
std::optional<ScenarioRuns> runChosenScenarios(Invocation& invocation);

} // namespace tapcast::cli
