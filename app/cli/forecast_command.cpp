#include "app/cli/output.h"
#include "app/cli/scenario_options.h"
#include "core/base/tr.h"
#include "core/forecast/regression/regression_tables.h"
#include "core/forecast/run.h"
#include "core/forecast/system/balance_tables.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/forecast/tables/plan_tables.h"

namespace tapcast::cli {
namespace {

struct ForecastTable {
    QString name;
    Table (*make)(const Forecast&, const Selection&);
};

const std::vector<ForecastTable> forecastTables = {
    {"forecast", forecastTable},         {"factors", factorsTable}, {"components", componentsTable},
    {"categories", categoriesTable},     {"stages", stagesTable},   {"regression", regressionTable},
    {"residuals", residualsTable},       {"yields", yieldsTable},   {"d4", d4Table},
    {"balance", balanceTable},           {"deficit", deficitTable}, {"climate", ensembleTable},
    {"weather_years", weatherYearsTable}};
const QString drivers = QStringLiteral("drivers");

QStringList forecastTableNames() {
    QStringList names;
    for (const ForecastTable& table : forecastTables)
        names << table.name;
    return names << drivers;
}

/// From the base year to the final year, or with --against between two scenarios in the final year.
std::optional<Table> chosenDrivers(Invocation& invocation, const ScenarioRuns& runs, const Forecast& to) {
    std::shared_ptr<const Forecast> other;
    if (invocation.has("against")) {
        other =
            runScenario(runs.before, invocation.text("against"), invocation.problems, {invocation.threads()});
        if (!other)
            return std::nullopt;
    }
    const Forecast& from = other ? *other : to;
    const int toYear =
        invocation.year("to").value_or(std::min(from.inputs().finalYear, to.inputs().finalYear));
    const int fromYear = invocation.year("from").value_or(other ? toYear : to.inputs().baseYear);
    if (!checkYear(from, fromYear, invocation.problems) || !checkYear(to, toYear, invocation.problems))
        return std::nullopt;
    return driversTable(from, fromYear, to, toYear, runs.selection);
}

std::vector<Table> tablesOf(Invocation& invocation, const QStringList& chosen, const ScenarioRuns& runs,
                            const Forecast& forecast) {
    std::vector<Table> tables;
    for (const ForecastTable& kind : forecastTables) {
        if (chosen.contains(kind.name))
            tables.push_back(kind.make(forecast, runs.selection));
    }
    if (chosen.contains(drivers))
        tables.push_back(chosenDrivers(invocation, runs, forecast).value_or(Table()));
    if ((chosen == QStringList{"d4"} || chosen == QStringList{"yields"}) &&
        forecast.inputs().options.bundle.isEmpty())
        invocation.problems.warn({.scenario = forecast.inputs().scenario, .key = "options"},
                                 Tr::tr("This scenario has no demand options, so it has no rows here."),
                                 Tr::tr("Set options to a bundle of the options table."));
    if (chosen.size() == 1 && tables.front().isEmpty())
        explainEmptySystemTable(chosen.front(), forecast, invocation.problems);
    return tables;
}

ExitStatus runForecast(Invocation& invocation) {
    const QStringList chosen = chosenTables(invocation, forecastTableNames());
    if (!chosen.contains(drivers) &&
        (invocation.has("from") || invocation.has("to") || invocation.has("against")))
        throw UsageError{Tr::tr("--from, --to and --against go with --table drivers.")};
    const std::optional<ScenarioRuns> runs = runChosenScenarios(invocation);
    if (!runs)
        return BadData;
    const std::vector<Table> tables = stackedTables(
        *runs, [&](const Forecast& forecast) { return tablesOf(invocation, chosen, *runs, forecast); });
    return invocation.problems.hasErrors() ? BadData : deliver(invocation, tables);
}

const Registration forecastCommand([] {
    return Command{
        "forecast",
        "PROJECT",
        Tr::tr("Forecast household demand for each zone, cohort, planning scenario and year, and the water "
               "balance."),
        "plan.tapcast --zone company --cohort all --planning dyaa --set rebase=full",
        scenarioOptions() +
            Options{tableOption(forecastTableNames()),
                    {"from", Tr::tr("For drivers: the year to start from (default: the base year)."), "YEAR"},
                    {"to", Tr::tr("For drivers: the year to end in (default: the final year)."), "YEAR"},
                    {"against",
                     Tr::tr("For drivers: start from this scenario, without --set, in the same year."),
                     "NAME"},
                    outOption()},
        runForecast};
});

} // namespace
} // namespace tapcast::cli
