#include "app/cli/scenario_options.h"

#include "app/cli/assignments.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/forecast/run.h"
#include "core/project/cohorts.h"
#include "core/project/scenarios.h"
#include "core/project/uncertainty.h"
#include "core/store/project_store.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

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
    const std::vector<Assignment> assignments = parseAssignments(invocation, invocation.texts("set"));
    const QStringList planningsChosen = chosenPlannings(invocation);
    const int threads = invocation.threads();
    Problems& problems = invocation.problems;
    std::optional<Project> project =
        openProject(invocation.arguments().front(), problems, projectReadOptions(invocation));
    if (!project)
        return std::nullopt;

    const Project before = *project;
    const QStringList scenarios = chosenScenarios(invocation, *project);
    for (const QString& scenario : scenarios) {
        if (scenarioNames(*project).contains(scenario))
            assign(*project, assignments, scenario, {}, problems);
    }
    Problems found;
    ScenarioRuns runs{*project,
                      runScenarios(*project, scenarios, found, {.threads = threads}),
                      {invocation.names("zone", project->zones()),
                       invocation.names("cohort", cohortsOf(*project)), planningsChosen},
                      before};
    problems.add(placedAtSet(found, assignments));
    for (const auto& forecast : runs.forecasts) {
        if (forecast)
            checkSelection(*forecast, runs.selection, problems);
    }
    return problems.hasErrors() ? std::nullopt : std::optional(std::move(runs));
}

std::vector<Table> stackedTables(const ScenarioRuns& runs,
                                 const std::function<std::vector<Table>(const Forecast&)>& make) {
    std::vector<Table> all;
    for (const auto& forecast : runs.forecasts) {
        for (Table& table : make(*forecast)) {
            if (runs.forecasts.size() > 1 && table.indexOf("scenario") < 0)
                table.addColumn(Column({"scenario", ColumnType::Text, Tr::tr("Scenario")},
                                       QList<int>(table.rowCount(), 1),
                                       {QString(), forecast->inputs().scenario}));
            const auto earlier = std::ranges::find(all, table.name(), &Table::name);
            if (earlier == all.end())
                all.push_back(std::move(table));
            else
                earlier->appendRows(table);
        }
    }
    return all;
}

std::vector<Slice> headlineSlices(const Forecast& forecast, Selection selection, Problems& problems) {
    const auto orElse = [](const QStringList& filter, const QString& name) {
        return filter.isEmpty() ? QStringList{name} : filter;
    };
    selection = {orElse(selection.zones, companyName), orElse(selection.cohorts, allGroup),
                 orElse(selection.plannings, planningName(Planning::Dyaa))};
    checkSelection(forecast, selection, problems);
    return selectedSlices(forecast, selection);
}

Options outcomeOptions() {
    return {{"year", Tr::tr("The year to look at (default: the final year)."), "YEAR"},
            {"measure", Tr::tr("ml_d, phc or pcc (the default)."), "NAME"}};
}

DemandMeasure chosenMeasure(const Invocation& invocation) {
    if (!invocation.has("measure"))
        return DemandMeasure::Pcc;
    return demandMeasures.at(
        demandMeasureNames().indexOf(invocation.choice("measure", demandMeasureNames())));
}

std::optional<Outcome> chosenOutcome(Invocation& invocation, const Forecast& forecast,
                                     const Selection& selection) {
    const std::vector<Slice> slices = headlineSlices(forecast, selection, invocation.problems);
    if (slices.size() > 1)
        throw UsageError{Tr::tr("Name one zone, one cohort and one planning scenario at most.")};
    if (slices.empty())
        return std::nullopt;
    const Outcome outcome{slices.front(), chosenMeasure(invocation),
                          invocation.year("year").value_or(forecast.inputs().finalYear)};
    if (!checkOutcome(forecast, outcome, invocation.problems))
        return std::nullopt;
    invocation.problems.note({.scenario = forecast.inputs().scenario},
                             Tr::tr("The central %1 is %2.")
                                 .arg(describe(forecast, outcome), formatRounded(outcome.in(forecast), 2)));
    return outcome;
}

Options samplingOptions(const QString& defaultSamples) {
    return {
        {"samples", Tr::tr("How many draws (default: %1).").arg(defaultSamples), "N"},
        {"seed", Tr::tr("The same seed gives the same draws (default: the uncertainty.seed setting)."), "S"},
        {"sampling", Tr::tr("hypercube or random (default: the uncertainty.sampling setting)."), "NAME"},
        {"only", Tr::tr("Sample just these keys. ovf.toilet and 'trend.*.rate' each pick several."),
         "KEY,…"}};
}

UncertaintyOptions chosenSampling(const Invocation& invocation, SamplingPlan plan) {
    plan.samples = static_cast<int>(invocation.whole("samples", 1, mostSamples).value_or(plan.samples));
    if (const auto seed = invocation.whole("seed", 0, std::numeric_limits<qint64>::max()))
        plan.seed = static_cast<std::uint64_t>(*seed);
    if (invocation.has("sampling"))
        plan.method = invocation.choice("sampling", {"hypercube", "random"}) == u"random"
                          ? stats::Sampling::Random
                          : stats::Sampling::Hypercube;
    return {plan, invocation.names("only", {}), invocation.threads()};
}

Progress::Listener progressLine() {
    if (isatty(fileno(stderr)) == 0)
        return {};
    return [shown = -1](double fraction) mutable {
        const auto percent = static_cast<int>(100 * fraction);
        if (std::exchange(shown, percent) == percent)
            return;
        if (percent < 100)
            std::fprintf(stderr, "%3d%%\r", percent);
        else
            std::fputs("    \r", stderr);
    };
}

} // namespace tapcast::cli
