#include "core/base/tr.h"
#include "core/project/tables/definitions.h"

namespace tapcast {

std::vector<TableSchema> uncertaintyTables() {
    return {
        {tables::options,
         Tr::tr("Demand options"),
         Tr::tr("The water that each option saves, by bundle and year."),
         {textColumn("bundle", Tr::tr("Bundle"), Need::Value,
                     Tr::tr("The name that the options setting picks.")),
          textColumn("option", Tr::tr("Option"), Need::Value, Tr::tr("Its name.")),
          textColumn("category", Tr::tr("Category"), Need::Value, Tr::tr("Household or non-household.")),
          zoneColumn(Need::Optional), yearColumn(Need::Value),
          amountColumn("yield_ml_d", Tr::tr("Yield (Ml/d)"), Quantity::Flow, Need::Value,
                       Tr::tr("The central saving in that year.")),
          amountColumn("lower_pct", Tr::tr("Lower (%)"), Quantity::Percent, Need::Column,
                       Tr::tr("How far the yield may fall short.")),
          amountColumn("upper_pct", Tr::tr("Upper (%)"), Quantity::Percent, Need::Column,
                       Tr::tr("How far the yield may be exceeded."))},
         {"bundle", "option", "zone", "year"}},
    };
}

} // namespace tapcast
