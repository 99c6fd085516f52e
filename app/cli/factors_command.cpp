#include "app/cli/assignments.h"
#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/forecast/factors/workings_tables.h"
#include "core/project/check.h"
#include "core/project/scenarios.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

ExitStatus runFactors(Invocation& invocation) {
    const QStringList chosen = chosenTables(invocation, workingsTableNames());
    const std::vector<Assignment> assignments = parseAssignments(invocation, invocation.texts("set"));
    Problems& problems = invocation.problems;
    std::optional<Project> project =
        openProject(invocation.arguments().front(), problems, projectReadOptions(invocation));
    if (!project)
        return BadData;

    const QStringList scenarios = scenarioNames(*project);
    const QString scenario = invocation.has("scenario") ? invocation.text("scenario") : scenarios.front();
    if (scenarios.contains(scenario))
        assign(*project, assignments, scenario, {}, problems);
    problems.add(checkProject(*project));
    const QStringList known = zonesWithWorkings(*project);
    const QStringList zones = invocation.names("zone", known);
    const std::vector<FactorWorkings> workings =
        factorWorkings(*project, scenario, zones.isEmpty() ? known : zones, problems);
    if (problems.hasErrors())
        return BadData;

    std::vector<Table> tables;
    for (const QString& name : chosen)
        tables.push_back(workingsTable(name, workings));
    return deliver(invocation, tables);
}

const Registration factorsCommand([] {
    return Command{"factors",
                   "PROJECT",
                   Tr::tr("Show how the normal, dry-year and peak factors follow from history and weather."),
                   "plan.tapcast --zone company --table summers --set 'dry_years=2018-19 2022-23'",
                   {{"scenario", Tr::tr("The scenario (default: the first)."), "NAME"},
                    {"set", Tr::tr("Change a setting for this run only; may be repeated."), "KEY=VALUE"},
                    {"zone", Tr::tr("Only these zones; company is their total."), "NAME"},
                    threadsOption(),
                    tableOption(workingsTableNames()),
                    outOption()},
                   runFactors};
});

} // namespace
} // namespace tapcast::cli
