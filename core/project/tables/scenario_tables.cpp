#include "core/base/tr.h"
#include "core/project/tables/definitions.h"

namespace tapcast {

std::vector<TableSchema> scenarioTables() {
    return {
        {tables::scenarios,
         Tr::tr("Scenarios"),
         Tr::tr("The scenario tree. A scenario inherits every setting that it does not change."),
         {textColumn("scenario", Tr::tr("Scenario"), Need::Value, Tr::tr("Its name.")),
          textColumn("parent", Tr::tr("Parent"), Need::Optional,
                     Tr::tr("The scenario that it inherits from; blank for none.")),
          textColumn("description", Tr::tr("Description"), Need::Optional, Tr::tr("What it is for."))},
         {"scenario"}},
        {tables::settings,
         Tr::tr("Settings"),
         Tr::tr("Every assumption that departs from the built-in defaults, a row each."),
         {textColumn("scenario", Tr::tr("Scenario"), Need::Value, Tr::tr("The scenario that sets it.")),
          textColumn("key", Tr::tr("Key"), Need::Value, Tr::tr("A key from the settings reference.")),
          zoneColumn(Need::Optional),
          textColumn("cohort", Tr::tr("Cohort"), Need::Optional, Tr::tr("Blank for all cohorts.")),
          yearColumn(Need::Optional),
          textColumn("value", Tr::tr("Value"), Need::Column,
                     Tr::tr("A number, year or word; \"unset\" cancels what would be inherited.")),
          textColumn("distribution", Tr::tr("Distribution"), Need::Optional,
                     Tr::tr("Its uncertainty, such as normal(sd=0.01).")),
          textColumn("note", Tr::tr("Note"), Need::Optional, Tr::tr("Where the value came from."))},
         {"scenario", "key", "zone", "cohort", "year"}},
    };
}

TableSchema historyTable() {
    return {tables::history,
            Tr::tr("History"),
            Tr::tr("Every edit that the project has had, oldest first."),
            {textColumn("time", Tr::tr("Time"), Need::Optional, Tr::tr("When, in UTC (ISO 8601).")),
             textColumn("user", Tr::tr("User"), Need::Optional, Tr::tr("The account that made the edit.")),
             textColumn("action", Tr::tr("Action"), Need::Optional, Tr::tr("What the user did.")),
             textColumn("item", Tr::tr("Item"), Need::Optional, Tr::tr("The table, row and column changed.")),
             textColumn("old_value", Tr::tr("Old value"), Need::Optional, Tr::tr("Blank for an addition.")),
             textColumn("new_value", Tr::tr("New value"), Need::Optional, Tr::tr("Blank for a removal."))},
            {},
            {},
            TableRole::Record};
}

} // namespace tapcast
