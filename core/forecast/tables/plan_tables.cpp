#include "core/forecast/tables/plan_tables.h"

#include "core/base/tr.h"
#include "core/forecast/headroom.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/forecast/waterfall.h"

namespace tapcast {
namespace {

ColumnHeading flow(const QString& name, const QString& title) {
    return {name, ColumnType::Number, title, 3};
}

bool wantsZone(const Selection& selection, const QString& zone) {
    return selection.zones.isEmpty() || selection.zones.contains(zone);
}

std::vector<ColumnHeading> yieldHeadings() {
    return {{"scenario", ColumnType::Text, Tr::tr("Scenario")},
            {"zone", ColumnType::Text, Tr::tr("Zone")},
            {"year", ColumnType::Year, Tr::tr("Year")},
            flow("household_ml_d", Tr::tr("Household yield (Ml/d)")),
            flow("non_household_ml_d", Tr::tr("Non-household yield (Ml/d)")),
            flow("lower_ml_d", Tr::tr("Lower yield (Ml/d)")),
            flow("yield_ml_d", Tr::tr("Central yield (Ml/d)")),
            flow("upper_ml_d", Tr::tr("Upper yield (Ml/d)"))};
}

std::vector<Cell> yieldCells(const Inputs& inputs, const QString& zone, int year, const Yield& yield) {
    return {inputs.scenario,           zone,
            static_cast<double>(year), yield.household,
            yield.nonHousehold,        yield.central() - yield.shortfall,
            yield.central(),           yield.central() + yield.excess};
}

} // namespace

Table driversTable(const Forecast& from, int fromYear, const Forecast& to, int toYear,
                   const Selection& selection) {
    std::vector<ColumnHeading> headings = {{"from_scenario", ColumnType::Text, Tr::tr("From scenario")},
                                           {"from_year", ColumnType::Year, Tr::tr("From")},
                                           {"year", ColumnType::Year, Tr::tr("To")},
                                           {"driver", ColumnType::Text, Tr::tr("Driver")}};
    for (const DemandMeasure measure : demandMeasures)
        headings.push_back({demandMeasureName(measure), ColumnType::Number, demandMeasureLabel(measure), 2});
    Table table = sliceTable("drivers", to.inputs(), headings);
    for (const Slice& slice : selectedSlices(to, selection)) {
        if (!from.has(slice.zone, slice.planning))
            continue;
        const auto [mlD, phc, pcc] = waterfallsOf({from, slice, fromYear}, {to, slice, toYear});
        for (int driver = 0; driver < driverNames().size(); ++driver) {
            std::vector<Cell> row = sliceCells(to, slice);
            row.insert(row.end(),
                       {from.inputs().scenario, static_cast<double>(fromYear), static_cast<double>(toYear),
                        driverNames()[driver], mlD.bars[driver], phc.bars[driver], pcc.bars[driver]});
            table.appendRow(row);
        }
    }
    return table;
}

Table yieldsTable(const Forecast& forecast, const Selection& selection) {
    const Inputs& inputs = forecast.inputs();
    std::vector<ColumnHeading> headings = yieldHeadings();
    headings.insert(headings.begin() + 1, {"option", ColumnType::Text, Tr::tr("Option")});
    Table table("yields", headings);
    table.setYearStyle(inputs.yearStyle);
    for (const DemandOption& option : inputs.options.options) {
        const QString& zone = option.zone.isEmpty() ? companyName : option.zone;
        for (int year = inputs.baseYear; year <= inputs.finalYear && wantsZone(selection, zone); ++year) {
            std::vector<Cell> row = yieldCells(inputs, zone, year, option.yields[year - inputs.baseYear]);
            row.insert(row.begin() + 1, option.name);
            table.appendRow(row);
        }
    }
    return table;
}

Table d4Table(const Forecast& forecast, const Selection& selection) {
    const Inputs& inputs = forecast.inputs();
    std::vector<ColumnHeading> headings = yieldHeadings();
    headings.insert(headings.end(),
                    {flow("min", Tr::tr("Least loss (Ml/d)")), flow("mode", Tr::tr("Likeliest loss (Ml/d)")),
                     flow("max", Tr::tr("Greatest loss (Ml/d)"))});
    appendSummaryHeadings(headings);
    Table table("d4", headings);
    table.setYearStyle(inputs.yearStyle);
    for (int zone = 0; zone <= forecast.company() && !inputs.options.bundle.isEmpty(); ++zone) {
        const QString& name = forecast.zones()[zone];
        for (int year = inputs.baseYear; year <= inputs.finalYear && wantsZone(selection, name); ++year) {
            const Yield yield = yieldOf(forecast, zone, year);
            const LostYield lost = lostYieldOf(yield);
            std::vector<Cell> row = yieldCells(inputs, name, year, yield);
            row.insert(row.end(), {lost.minimum, 0.0, lost.maximum});
            appendSummaryCells(row, lost.summary);
            table.appendRow(row);
        }
    }
    return table;
}

} // namespace tapcast
