#include "core/base/tr.h"
#include "core/project/tables/definitions.h"

namespace tapcast {
namespace {

ColumnSchema populationColumn() {
    return amountColumn("population", Tr::tr("Population"), Quantity::Count, Need::Value,
                        Tr::tr("People in households, in units, not thousands."));
}

ColumnSchema propertiesColumn() {
    return amountColumn("properties", Tr::tr("Properties"), Quantity::Count, Need::Value,
                        Tr::tr("Occupied homes, in units; voids are left out."));
}

ColumnSchema homesColumn(const QString& name, const QString& title, const QString& help) {
    return amountColumn(name, title, Quantity::Count, Need::Optional, help);
}

TableSchema annualReturnTable() {
    ColumnSchema status =
        textColumn("status", Tr::tr("Status"), Need::Value, Tr::tr("\"measured\" or \"unmeasured\"."));
    status.choices = {"measured", "unmeasured"};
    return {tables::annualReturn,
            Tr::tr("Annual returns"),
            Tr::tr("Reported people, homes and household use for each zone and meter status. The base year "
                   "is needed; earlier years are history."),
            {zoneColumn(Need::Value), yearColumn(Need::Value), status, populationColumn(), propertiesColumn(),
             amountColumn("ml_d", Tr::tr("Demand (Ml/d)"), Quantity::Flow, Need::Value,
                          Tr::tr("Household consumption as reported, in Ml/d.")),
             textColumn("method", Tr::tr("Reporting method"), Need::Optional,
                        Tr::tr("Any label that changes when the way of reporting did."))},
            {"zone", "year", "status"}};
}

TableSchema meteringTable() {
    return {
        tables::metering,
        Tr::tr("Metering"),
        Tr::tr("Homes that gain a meter in each year, by strategy and zone. A year without a row has no "
               "switches."),
        {textColumn("strategy", Tr::tr("Strategy"), Need::Value,
                    Tr::tr("The name that the metering setting picks.")),
         zoneColumn(Need::Value), yearColumn(Need::Value),
         homesColumn("optant", Tr::tr("Optants"), Tr::tr("Homes that ask for a meter in the year.")),
         homesColumn("compulsory", Tr::tr("Compulsory"), Tr::tr("Homes metered compulsorily.")),
         homesColumn("progressive", Tr::tr("Progressive"), Tr::tr("Homes given a smart meter.")),
         homesColumn("demolitions", Tr::tr("Demolitions"), Tr::tr("Homes lost, from all cohorts alike."))},
        {"strategy", "zone", "year"},
        homesColumn({}, {}, Tr::tr("Homes that switch to a cohort of your own."))};
}

} // namespace

ColumnSchema zoneColumn(Need need) {
    return textColumn("zone", Tr::tr("Zone"), need,
                      need == Need::Value ? Tr::tr("The water resource zone.")
                                          : Tr::tr("The water resource zone; blank for the whole company."));
}

ColumnSchema yearColumn(Need need) {
    return {{"year", ColumnType::Year, Tr::tr("Year")}, need, Tr::tr("A year, such as 2021-22.")};
}

std::vector<TableSchema> householdTables() {
    const ColumnSchema description =
        textColumn("description", Tr::tr("Description"), Need::Optional, Tr::tr("What it stands for."));
    return {
        annualReturnTable(),
        {tables::growth,
         Tr::tr("Growth"),
         Tr::tr("Forecasts of people and homes for each zone, from the base year or before. Years between "
                "those given are filled in on a straight line."),
         {textColumn("forecast", Tr::tr("Forecast"), Need::Value,
                     Tr::tr("The name that the growth setting picks.")),
          zoneColumn(Need::Value), yearColumn(Need::Value), populationColumn(), propertiesColumn()},
         {"forecast", "zone", "year"}},
        meteringTable(),
        {tables::cohorts,
         Tr::tr("Added cohorts"),
         Tr::tr("Metered cohorts of your own, each fed from unmeasured homes by a column of the metering "
                "table."),
         {textColumn("cohort", Tr::tr("Cohort"), Need::Value, Tr::tr("Its name.")), description},
         {"cohort"}},
        {tables::components,
         Tr::tr("Added components"),
         Tr::tr("Uses of water beyond the ten built in."),
         {textColumn("component", Tr::tr("Component"), Need::Value,
                     Tr::tr("Its name in setting keys: letters, digits, - and _.")),
          description},
         {"component"}},
    };
}

} // namespace tapcast
