#include "app/cli/output.h"
#include "app/cli/scenario_options.h"
#include "core/base/tr.h"
#include "core/forecast/tables/forecast_tables.h"

namespace tapcast::cli {
namespace {

struct ForecastTable {
    QString name;
    Table (*make)(const Forecast&, const Selection&);
};

const std::vector<ForecastTable> forecastTables = {{"forecast", forecastTable},
                                                   {"factors", factorsTable},
                                                   {"components", componentsTable},
                                                   {"categories", categoriesTable},
                                                   {"stages", stagesTable}};

QStringList forecastTableNames() {
    QStringList names;
    for (const ForecastTable& table : forecastTables)
        names << table.name;
    return names;
}

/// One scenario after another. A table that does not name its scenario gains a last column for it.
Table stacked(const ScenarioRuns& runs, const ForecastTable& kind) {
    Table all;
    for (const auto& forecast : runs.forecasts) {
        Table table = kind.make(*forecast, runs.selection);
        if (runs.forecasts.size() > 1 && table.indexOf("scenario") < 0)
            table.addColumn(Column({"scenario", ColumnType::Text, Tr::tr("Scenario")},
                                   QList<int>(table.rowCount(), 1),
                                   {QString(), forecast->inputs().scenario}));
        if (all.columnCount() == 0)
            all = table;
        else
            all.appendRows(table);
    }
    return all;
}

ExitStatus runForecast(Invocation& invocation) {
    const QStringList chosen = chosenTables(invocation, forecastTableNames());
    const std::optional<ScenarioRuns> runs = runChosenScenarios(invocation);
    if (!runs)
        return BadData;
    std::vector<Table> tables;
    for (const ForecastTable& kind : forecastTables) {
        if (chosen.contains(kind.name))
            tables.push_back(stacked(*runs, kind));
    }
    return deliver(invocation, tables);
}

const Registration forecastCommand([] {
    return Command{"forecast",
                   "PROJECT",
                   Tr::tr("Forecast household demand for each zone, cohort, planning scenario and year."),
                   "plan.tapcast --zone company --cohort all --planning dyaa --set rebase=full",
                   scenarioOptions() + Options{tableOption(forecastTableNames()), outOption()},
                   runForecast};
});

} // namespace
} // namespace tapcast::cli
