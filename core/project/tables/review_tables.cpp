#include "core/project/review_tables.h"

#include "core/base/tr.h"
#include "core/project/defaults.h"
#include "core/project/tables/definitions.h"

namespace tapcast {
namespace {

TableSchema planningRowsTable() {
    return {
        .name = tables::planningRows,
        .title = Tr::tr("Planning table rows"),
        .help = Tr::tr("Which result goes in each row of the regulator's tables. While it is empty, the "
                       "WRMP19 rows are used."),
        .columns = {textColumn("reference", Tr::tr("Row reference"), Need::Value,
                               Tr::tr("The regulator's. A * stands for BL, or for FP in a final plan.")),
                    textColumn("label", Tr::tr("Label"), Need::Optional, Tr::tr("What the row is called.")),
                    textColumn("figure", Tr::tr("Figure"), Need::Value,
                               Tr::tr("A result, such as ml_d, pcc, properties or distribution_input.")),
                    textColumn("cohort", Tr::tr("Cohort"), Need::Optional, Tr::tr("Blank for all cohorts.")),
                    textColumn("unit", Tr::tr("Unit"), Need::Optional, Tr::tr("As it is to be printed.")),
                    {{"scale", ColumnType::Number, Tr::tr("Scale")},
                     Need::Optional,
                     Tr::tr("What the figure is multiplied by: 0.001 for thousands. Blank is 1.")}},
        .key = {"reference"},
        .role = TableRole::Presentation};
}

TableSchema labsTable() {
    return {
        .name = tables::labs,
        .title = Tr::tr("Labs"),
        .help = Tr::tr("The settings pinned in each lab. They never change a scenario."),
        .columns = {textColumn("lab", Tr::tr("Lab"), Need::Value, Tr::tr("Its name.")),
                    textColumn("key", Tr::tr("Key"), Need::Value,
                               Tr::tr("A key from the settings reference.")),
                    zoneColumn(Need::Optional),
                    textColumn("cohort", Tr::tr("Cohort"), Need::Optional, Tr::tr("Blank for all cohorts.")),
                    yearColumn(Need::Optional),
                    textColumn("value", Tr::tr("Value"), Need::Optional,
                               Tr::tr("Blank for the scenario's own.")),
                    textColumn("reference", Tr::tr("Reference"), Need::Optional,
                               Tr::tr("Its value in the frozen reference; blank for the scenario's own.")),
                    {{"sweep", ColumnType::Number, Tr::tr("Sweep")},
                     Need::Optional,
                     Tr::tr("1 for the setting that is drawn as a family of curves.")}},
        .key = {"lab", "key", "zone", "cohort", "year"},
        .role = TableRole::Presentation};
}

TableSchema defaultsTable() {
    return {
        .name = tables::defaults,
        .title = Tr::tr("Kept defaults"),
        .help = Tr::tr("The file holds every default that it was saved with. Those that differ from this "
                       "release's are listed in the program, and are used in their place."),
        .columns = {textColumn("key", Tr::tr("Key"), Need::Value,
                               Tr::tr("A setting, or a table that has assumed rows.")),
                    textColumn("cohort", Tr::tr("Cohort"), Need::Optional, Tr::tr("Blank for all cohorts.")),
                    yearColumn(Need::Optional),
                    textColumn("value", Tr::tr("Value"), Need::Column,
                               Tr::tr("Blank for a dated series without points.")),
                    textColumn("distribution", Tr::tr("Distribution"), Need::Optional,
                               Tr::tr("Its uncertainty, such as normal(sd=0.01)."))},
        .key = {"key", "cohort", "year"},
        .role = TableRole::Record};
}

} // namespace

std::vector<TableSchema> reviewTables() {
    return {planningRowsTable(), labsTable(), defaultsTable()};
}

} // namespace tapcast
