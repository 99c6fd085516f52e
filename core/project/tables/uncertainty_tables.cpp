#include "core/base/tr.h"
#include "core/project/tables/definitions.h"
#include "core/project/uncertainty.h"

namespace tapcast {
namespace {

TableSchema forecastErrorsTable() {
    const auto deviation = [](const QString& name, const QString& title, const QString& help) {
        return amountColumn(name, title, Quantity::Fraction, Need::Value, help);
    };
    return {tables::forecastErrors,
            Tr::tr("Forecast errors"),
            Tr::tr("The standard deviation of the growth forecast and the metering plan, as a fraction, by "
                   "years after the base year. While it is empty, assumed values are used."),
            {{{"years_ahead", ColumnType::Number, Tr::tr("Years ahead")},
              Need::Value,
              Tr::tr("Errors run straight between rows from 0 in the base year, and hold after the last."),
              Quantity::None,
              1},
             deviation("population_sd", Tr::tr("Population"), Tr::tr("0.05 is 5% of the population.")),
             deviation("properties_sd", Tr::tr("Properties"), Tr::tr("0.05 is 5% of the properties.")),
             deviation("metering_sd", Tr::tr("Metering"), Tr::tr("0.05 is 5% of that year's switches."))},
            {"years_ahead"}};
}

TableSchema correlationsTable() {
    return {tables::correlations,
            Tr::tr("Correlations"),
            Tr::tr("Uncertain settings that tend to be high or low together."),
            {textColumn("key", Tr::tr("Setting"), Need::Value, Tr::tr("A setting that has a distribution.")),
             textColumn("other_key", Tr::tr("Other setting"), Need::Value,
                        Tr::tr("Another, or the same one to correlate its zones and cohorts.")),
             {{"correlation", ColumnType::Number, Tr::tr("Correlation")},
              Need::Value,
              Tr::tr("Of their ranks, from -1 to 1.")},
             textColumn("note", Tr::tr("Note"), Need::Optional, Tr::tr("Where the value came from."))},
            {"key", "other_key"}};
}

Table filled(const TableSchema& schema, const std::vector<std::vector<Cell>>& rows) {
    Table table = schema.emptyTable();
    for (const std::vector<Cell>& row : rows)
        table.appendRow(row);
    return table;
}

} // namespace

const Table& defaultForecastErrors() {
    static const Table table = filled(forecastErrorsTable(), {{1.0, 0.005, 0.004, 0.05},
                                                              {5.0, 0.015, 0.012, 0.1},
                                                              {10.0, 0.025, 0.02, 0.15},
                                                              {25.0, 0.05, 0.04, 0.2},
                                                              {50.0, 0.085, 0.07, 0.2},
                                                              {80.0, 0.12, 0.1, 0.2}});
    return table;
}

const Table& defaultCorrelations() {
    static const Table table =
        filled(correlationsTable(),
               {{QString("error.population"), QString("error.properties"), 0.8, Tr::tr("assumed")}});
    return table;
}

std::vector<TableSchema> uncertaintyTables() {
    return {
        {tables::options,
         Tr::tr("Demand options"),
         Tr::tr("The water that each option saves, by bundle and year: nothing before its first row, "
                "straight between rows, and held after the last."),
         {textColumn("bundle", Tr::tr("Bundle"), Need::Value,
                     Tr::tr("The name that the options setting picks.")),
          textColumn("option", Tr::tr("Option"), Need::Value,
                     Tr::tr("Its name. A preset's name or reference fills in blank percentages.")),
          textColumn("category", Tr::tr("Category"), Need::Value,
                     Tr::tr("Household (or HH) or non-household (or NHH).")),
          zoneColumn(Need::Optional), yearColumn(Need::Value),
          amountColumn("yield_ml_d", Tr::tr("Yield (Ml/d)"), Quantity::Flow, Need::Value,
                       Tr::tr("The central saving in that year.")),
          amountColumn("lower_pct", Tr::tr("Lower (%)"), Quantity::Percent, Need::Column,
                       Tr::tr("How far the yield may fall short.")),
          amountColumn("upper_pct", Tr::tr("Upper (%)"), Quantity::Percent, Need::Column,
                       Tr::tr("How far the yield may be exceeded."))},
         {"bundle", "option", "zone", "year"}},
        forecastErrorsTable(),
        correlationsTable(),
    };
}

} // namespace tapcast
