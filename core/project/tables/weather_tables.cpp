#include "core/project/weather_tables.h"

#include "core/base/tr.h"
#include "core/project/tables/definitions.h"

namespace tapcast {
namespace {

ColumnSchema temperatureColumn(const QString& name, const QString& title, const QString& help) {
    return {{name, ColumnType::Number, title}, Need::Optional, help, Quantity::Temperature};
}

ColumnSchema flowColumn(const QString& name, const QString& title, Need need, const QString& help) {
    return {{name, ColumnType::Number, title}, need, help, Quantity::Flow};
}

TableSchema excludedDaysTable() {
    return {
        tables::excludedDays,
        Tr::tr("Excluded days"),
        Tr::tr("Days of distribution input that no factor may rest on, such as bursts and meter faults."),
        {textColumn("zone", Tr::tr("Zone"), Need::Optional, Tr::tr("Blank for every zone's series.")),
         {{"date", ColumnType::Date, Tr::tr("Date")}, Need::Value, Tr::tr("A day, or a whole month.")},
         {{"until", ColumnType::Date, Tr::tr("Until")}, Need::Optional, Tr::tr("The last of a run of days.")},
         textColumn("reason", Tr::tr("Reason"), Need::Optional, Tr::tr("Why, for the reviewer."))}};
}

TableSchema climateBasinsTable() {
    const auto uplift = [](const QString& name, const QString& title, const QString& help) {
        return ColumnSchema{{name, ColumnType::Number, title}, Need::Value, help, Quantity::Fraction};
    };
    return {tables::climateBasins,
            Tr::tr("Climate basins"),
            Tr::tr("The rise in demand by the climate year, for each river basin and percentile."),
            {textColumn("basin", Tr::tr("Basin"), Need::Value, Tr::tr("The river basin.")),
             amountColumn("percentile", Tr::tr("Percentile"), Quantity::Percent, Need::Value,
                          Tr::tr("Of the climate projections: 50 is the median.")),
             uplift("annual", Tr::tr("Annual average"), Tr::tr("A fraction: 0.0092 is 0.92%.")),
             uplift("peak", Tr::tr("Critical period"), Tr::tr("A fraction: 0.0242 is 2.42%."))},
            {"basin", "percentile"}};
}

TableSchema climateCoverageTable() {
    return {
        tables::climateCoverage,
        Tr::tr("Basin coverage"),
        Tr::tr("The basins that each zone lies in. They give its climate uplifts, unless those are typed."),
        {textColumn("zone", Tr::tr("Zone"), Need::Optional,
                    Tr::tr("Blank for zones without their own rows.")),
         textColumn("basin", Tr::tr("Basin"), Need::Value, Tr::tr("As in the climate basins table.")),
         amountColumn("share", Tr::tr("Share"), Quantity::Fraction, Need::Value,
                      Tr::tr("The fraction of the zone in that basin."))},
        {"zone", "basin"}};
}

} // namespace

std::vector<TableSchema> weatherTables() {
    return {
        {tables::weather,
         Tr::tr("Weather"),
         Tr::tr("Daily or monthly weather, from which dry years are chosen."),
         {textColumn("station", Tr::tr("Station"), Need::Optional, Tr::tr("Needed only with several.")),
          {{"date", ColumnType::Date, Tr::tr("Date")},
           Need::Value,
           Tr::tr("A day (2021-04-30) or a month (2021-04).")},
          temperatureColumn("tmax", Tr::tr("Maximum (°C)"), Tr::tr("Mean daily maximum temperature.")),
          temperatureColumn("tmin", Tr::tr("Minimum (°C)"), Tr::tr("Mean daily minimum temperature.")),
          temperatureColumn("tmean", Tr::tr("Mean (°C)"), Tr::tr("Mean temperature.")),
          amountColumn("rain", Tr::tr("Rain (mm)"), Quantity::Depth, Need::Optional,
                       Tr::tr("Total for the day or month.")),
          amountColumn("sunshine", Tr::tr("Sunshine (hours)"), Quantity::Hours, Need::Optional,
                       Tr::tr("Total for the day or month.")),
          amountColumn("evaporation", Tr::tr("Evaporation (mm)"), Quantity::Depth, Need::Optional,
                       Tr::tr("Total for the day or month."))},
         {"station", "date"}},
        {tables::distributionInput,
         Tr::tr("Distribution input"),
         Tr::tr("Water put into supply each day, from which the peak factor is worked out."),
         {zoneColumn(Need::Optional),
          {{"date", ColumnType::Date, Tr::tr("Date")}, Need::Value, Tr::tr("A day.")},
          flowColumn("ml_d", Tr::tr("Distribution input (Ml/d)"), Need::Column, Tr::tr("The day's total.")),
          flowColumn("leakage", Tr::tr("Leakage (Ml/d)"), Need::Optional, Tr::tr("Taken off where given.")),
          flowColumn("non_household", Tr::tr("Non-household (Ml/d)"), Need::Optional,
                     Tr::tr("Taken off where given."))}},
        excludedDaysTable(),
        climateBasinsTable(),
        climateCoverageTable(),
    };
}

} // namespace tapcast
