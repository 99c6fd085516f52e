#include "core/base/tr.h"
#include "core/project/regression.h"
#include "core/project/tables/definitions.h"

namespace tapcast {
namespace {

TableSchema demographicsTable() {
    const auto share = [](const QString& name, const QString& title, const QString& help) {
        return amountColumn(name, title, Quantity::Fraction, Need::Optional, help);
    };
    const QString ofHomes = Tr::tr("The share of homes that are of this type and not flagged.");
    return {
        tables::demographics,
        Tr::tr("Demographics"),
        Tr::tr("What a regression model needs to know of each zone's homes: a column for each driver. Years "
               "between those given are filled in on a straight line, and the first and last are held."),
        {textColumn("zone", Tr::tr("Zone"), Need::Optional,
                    Tr::tr("The water resource zone; blank for every zone.")),
         textColumn("cohort", Tr::tr("Cohort"), Need::Optional,
                    Tr::tr("A cohort, or measured; blank for all homes.")),
         yearColumn(Need::Value),
         share(childShareColumn, Tr::tr("Child share"), Tr::tr("The share of people who are children.")),
         share("semi_detached", Tr::tr("Semi-detached"), ofHomes),
         share("terraced", Tr::tr("Terraced"), ofHomes), share("flat", Tr::tr("Flat"), ofHomes),
         share("flat_block", Tr::tr("Flat block"), ofHomes),
         amountColumn("rateable_value", Tr::tr("Rateable value (£)"), Quantity::None, Need::Optional,
                      Tr::tr("The mean over homes."))},
        {"zone", "cohort", "year"},
        ColumnSchema{{{}, ColumnType::Number},
                     Need::Optional,
                     Tr::tr("The mean of any other driver, such as flagged_terraced.")}};
}

TableSchema methodMatrixTable() {
    return {
        tables::methodMatrix,
        Tr::tr("Method matrix"),
        Tr::tr("Scores of forecasting methods against weighted criteria. A level of concern that has no rows "
               "here keeps the published matrix."),
        {textColumn("concern", Tr::tr("Level of concern"), Need::Value,
                    Tr::tr("High, medium, low, or one of your own.")),
         textColumn("criterion", Tr::tr("Criterion"), Need::Value, Tr::tr("What the method is judged on.")),
         amountColumn("weight", Tr::tr("Weight"), Quantity::None, Need::Value,
                      Tr::tr("The criterion's, the same for every method.")),
         textColumn("method", Tr::tr("Method"), Need::Value, Tr::tr("The forecasting method.")),
         amountColumn("score", Tr::tr("Score"), Quantity::None, Need::Value, Tr::tr("Out of 10."))},
        {"concern", "criterion", "method"}};
}

} // namespace

std::vector<TableSchema> regressionTables() {
    return {demographicsTable(), methodMatrixTable()};
}

} // namespace tapcast
