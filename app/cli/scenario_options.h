#pragma once

#include "app/cli/command.h"
#include "core/forecast/outcome.h"
#include "core/forecast/tables/selection.h"
#include "core/forecast/uncertainty/sampler.h"
#include "core/project/project.h"

namespace tapcast::cli {

/// --scenario, --set, --zone, --cohort, --planning and --threads: for every command that forecasts.
Options scenarioOptions();

struct ScenarioRuns {
    Project project; ///< With --set applied; never saved.
    std::vector<std::shared_ptr<const Forecast>> forecasts;
    Selection selection;
    Project before; ///< As opened.
};

/// Opens the first argument and forecasts the scenarios asked for. Nothing after any error.
std::optional<ScenarioRuns> runChosenScenarios(Invocation& invocation);

/// What `make` gives for each scenario, one after another. A table that does not name its scenario gains a
/// last column for it.
std::vector<Table> stackedTables(const ScenarioRuns& runs,
                                 const std::function<std::vector<Table>(const Forecast&)>& make);

/// For results that are too much to give for every line: a filter left out means company, all or dyaa.
std::vector<Slice> headlineSlices(const Forecast& forecast, Selection selection, Problems& problems);

/// --year and --measure.
Options outcomeOptions();
DemandMeasure chosenMeasure(const Invocation& invocation);
/// Of the one headline slice. Nothing after an error; throws UsageError if the filters pick several.
std::optional<Outcome> chosenOutcome(Invocation& invocation, const Forecast& forecast,
                                     const Selection& selection);

/// --samples, --seed, --sampling and --only.
Options samplingOptions(const QString& defaultSamples);
/// Those flags over `plan`. Throws UsageError for a bad one.
UncertaintyOptions chosenSampling(const Invocation& invocation, SamplingPlan plan);

/// Shows the progress of long work on standard error, if that is a terminal.
Progress::Listener progressLine();

} // namespace tapcast::cli
