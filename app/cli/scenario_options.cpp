#include "app/cli/scenario_options.h"

#include "app/cli/assignments.h"
#include "core/base/tr.h"
#include "core/forecast/run.h"
#include "core/project/cohorts.h"
#include "core/project/scenarios.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

QStringList chosenScenarios(const Invocation& invocation, const Project& project) {
    const QStringList known = scenarioNames(project);
    const QStringList chosen = invocation.names("scenario", known);
    if (chosen == QStringList{"all"} && !known.contains("all"))
        return known;
    return chosen.isEmpty() ? known.first(1) : chosen;
}

QStringList chosenPlannings(const Invocation& invocation) {
    QStringList names;
    for (const QString& name : invocation.names("planning", {})) {
        names << name.toLower();
        if (!planningNames().contains(names.back()))
            throw UsageError{
                Tr::tr("--planning takes one of %1, not \"%2\".").arg(planningNames().join(", "), name)};
    }
    return names;
}

} // namespace

Options scenarioOptions() {
    return {
        {"scenario", Tr::tr("A scenario, several with commas, or all (default: the first)."), "NAME"},
        {"set",
         Tr::tr("Change a setting for this run only; may be repeated. KEY@YEAR=VALUE sets a point of a dated "
                "series, and a value such as 'normal(sd=0.01)' sets a distribution."),
         "KEY=VALUE"},
        {"zone", Tr::tr("Only these zones; company is their total."), "NAME"},
        {"cohort", Tr::tr("Only these cohorts; measured and all are their sums."), "NAME"},
        {"planning", Tr::tr("Only these planning scenarios: nyaa, dyaa, dycp."), "NAME"},
        threadsOption()};
}

std::optional<ScenarioRuns> runChosenScenarios(Invocation& invocation) {
    const std::vector<Assignment> assignments = parseAssignments(invocation.texts("set"));
    const QStringList planningsChosen = chosenPlannings(invocation);
    const int threads = invocation.threads();
    Problems& problems = invocation.problems;
    std::optional<Project> project = openProject(invocation.arguments().front(), problems);
    if (!project)
        return std::nullopt;

    const QStringList scenarios = chosenScenarios(invocation, *project);
    for (const QString& scenario : scenarios) {
        if (scenarioNames(*project).contains(scenario))
            assign(*project, assignments, scenario, {}, problems);
    }
    ScenarioRuns runs{*project,
                      runScenarios(*project, scenarios, problems, {.threads = threads}),
                      {invocation.names("zone", project->zones()),
                       invocation.names("cohort", cohortsOf(*project)), planningsChosen}};
    for (const auto& forecast : runs.forecasts) {
        if (forecast)
            checkSelection(*forecast, runs.selection, problems);
    }
    return problems.hasErrors() ? std::nullopt : std::optional(std::move(runs));
}

} // namespace tapcast::cli
