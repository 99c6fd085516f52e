#include "core/base/tr.h"
#include "core/project/tables/definitions.h"
#include "core/project/whole_system.h"

namespace tapcast {

std::vector<TableSchema> systemTables() {
    const QString filled =
        ' ' +
        Tr::tr(
            "Years between those given are filled in on a straight line, and the first and last are held.");
    ColumnSchema planning = textColumn("planning", Tr::tr("Planning scenario"), Need::Optional,
                                       Tr::tr("nyaa, dyaa or dycp; blank for all."));
    planning.choices = {"nyaa", "dyaa", "dycp"};
    return {
        {tables::dwellings,
         Tr::tr("Dwellings"),
         Tr::tr(
             "The mix of dwelling groups for the panel model. It is scaled to the growth forecast's homes.") +
             filled,
         {textColumn("zone", Tr::tr("Zone"), Need::Optional,
                     Tr::tr("Blank for zones without their own rows.")),
          textColumn("group", Tr::tr("Group"), Need::Value, Tr::tr("As in the panel study's levels.")),
          yearColumn(Need::Value),
          amountColumn("properties", Tr::tr("Properties"), Quantity::Count, Need::Value,
                       Tr::tr("A count, or a share."))},
         {"zone", "group", "year"}},
        {tables::nonHouseholdProperties,
         Tr::tr("Non-household properties"),
         Tr::tr("Properties in each segment of the non-residential study. A segment without rows keeps its "
                "last count.") +
             filled,
         {zoneColumn(Need::Value),
          textColumn("segment", Tr::tr("Segment"), Need::Value, Tr::tr("As in the study.")),
          yearColumn(Need::Value),
          amountColumn("properties", Tr::tr("Metered"), Quantity::Count, Need::Value,
                       Tr::tr("Properties with a meter.")),
          amountColumn("unmetered", Tr::tr("Unmetered"), Quantity::Count, Need::Optional,
                       Tr::tr("Those without, which are taken to use as much."))},
         {"zone", "segment", "year"}},
        {tables::largeUsers,
         Tr::tr("Large users"),
         Tr::tr("The largest non-household users, each with a forecast of its own.") + filled,
         {textColumn("user", Tr::tr("User"), Need::Value, Tr::tr("Its name.")), zoneColumn(Need::Value),
          yearColumn(Need::Value),
          amountColumn("ml_d", Tr::tr("Use (Ml/d)"), Quantity::Flow, Need::Value,
                       Tr::tr("In a normal year."))},
         {"user", "zone", "year"}},
        {tables::supply,
         Tr::tr("Supply"),
         Tr::tr("What distribution input is set against. Without rows of its own, the company has the sum of "
                "its zones.") +
             filled,
         {textColumn("zone", Tr::tr("Zone"), Need::Optional, Tr::tr("Blank for the whole company.")),
          planning, yearColumn(Need::Value),
          amountColumn("available", Tr::tr("Water available for use (Ml/d)"), Quantity::Flow, Need::Value,
                       Tr::tr("After outage and transfers.")),
          amountColumn("headroom", Tr::tr("Target headroom (Ml/d)"), Quantity::Flow, Need::Optional,
                       Tr::tr("The margin to keep; blank for none."))},
         {"zone", "planning", "year"}}};
}

} // namespace tapcast
