#include "app/cli/output.h"
#include "app/cli/scenario_options.h"
#include "core/base/tr.h"
#include "core/review/planning_tables.h"

namespace tapcast::cli {
namespace {

ExitStatus runPlanning(Invocation& invocation) {
    if (invocation.has("preset"))
        return deliver(invocation, {presetPlanningRows()});
    if (invocation.arguments().isEmpty())
        throw UsageError{Tr::tr("%1 is missing.").arg("PROJECT")};
    if (invocation.has("cohort"))
        throw UsageError{Tr::tr("Each row of a planning table names its own cohort.")};
    const std::optional<ScenarioRuns> runs = runChosenScenarios(invocation);
    if (!runs)
        return BadData;
    const std::vector<Table> tables = stackedTables(*runs, [&](const Forecast& forecast) {
        return std::vector{planningTable(runs->project, forecast, runs->selection, invocation.problems)};
    });
    return invocation.problems.hasErrors() ? BadData : deliver(invocation, tables);
}

const Registration planningCommand([] {
    return Command{
        "planning-tables",
        "[PROJECT]",
        Tr::tr("Give the regulator's rows for each zone and planning scenario, with the years across."),
        "plan.tapcast --planning dyaa --out tables.xlsx",
        scenarioOptions() +
            Options{{"preset", Tr::tr("List the built-in row mapping, to edit and import as planning_rows.")},
                    outOption()},
        runPlanning};
});

} // namespace
} // namespace tapcast::cli
