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
                       Tr::tr("Total for the day or month."))}},
        {tables::distributionInput,
         Tr::tr("Distribution input"),
         Tr::tr("Water put into supply each day, from which the peak factor is worked out."),
         {zoneColumn(Need::Optional),
          {{"date", ColumnType::Date, Tr::tr("Date")}, Need::Value, Tr::tr("A day.")},
          flowColumn("ml_d", Tr::tr("Distribution input (Ml/d)"), Need::Column, Tr::tr("The day's total.")),
          flowColumn("leakage", Tr::tr("Leakage (Ml/d)"), Need::Optional, Tr::tr("Taken off where given.")),
          flowColumn("non_household", Tr::tr("Non-household (Ml/d)"), Need::Optional,
                     Tr::tr("Taken off where given."))}},
    };
}

} // namespace tapcast
