#include "core/review/planning_tables.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/cohorts.h"
#include "core/project/review_tables.h"
#include "core/review/figures.h"

#include <numeric>

namespace tapcast {

std::vector<PlanningRow> planningRowsOf(const Project& project, const Forecast& forecast,
                                        Problems& problems) {
    const Table& own = project.table(tables::planningRows);
    const Table& table = own.isEmpty() ? presetPlanningRows() : own;
    const bool whole = hasWholeSystem(forecast);
    std::vector<PlanningRow> rows;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const auto cell = [&](const char* name) { return table.column(name).text(row); };
        if (cell("reference").isEmpty() && cell("figure").isEmpty())
            continue;
        const Figure* figure = findFigure(cell("figure"));
        const qsizetype cohort =
            forecast.cohorts().indexOf(cell("cohort").isEmpty() ? allGroup : cell("cohort"));
        const double scale = table.column("scale").number(row);
        if (!figure)
            problems.error(table.place(row, "figure"),
                           Tr::tr("There is no figure \"%1\".").arg(cell("figure")),
                           suggest(cell("figure"), figureNames()), cell("figure"));
        else if (cohort < 0)
            problems.error(table.place(row, "cohort"),
                           Tr::tr("There is no cohort \"%1\".").arg(cell("cohort")),
                           suggest(cell("cohort"), forecast.cohorts()), cell("cohort"));
        else if (whole || !figure->ofBalance)
            rows.push_back(
                {cell("reference").replace('*', forecast.inputs().options.bundle.isEmpty() ? "BL" : "FP"),
                 cell("label").isEmpty() ? figure->label : cell("label"), figure, static_cast<int>(cohort),
                 cell("unit").isEmpty() && isBlank(scale) ? figure->unit : cell("unit"),
                 isBlank(scale) ? 1 : scale});
    }
    return rows;
}

const Table& presetPlanningRows() {
    static const Table table = [] {
        Table rows = findSchema(tables::planningRows)->emptyTable();
        const auto add = [&rows](int number, const QString& label, const QString& figure,
                                 const QString& cohort = {}, const QString& unit = "Ml/d",
                                 double scale = blank) {
            rows.appendRow({QString::number(number) + '*', label, figure, cohort, unit, scale});
        };
        const QString unmeasured = builtInCohorts()[unmeasuredCohort];
        add(23, Tr::tr("Measured non-household consumption"), "metered_non_household");
        add(24, Tr::tr("Unmeasured non-household consumption"), "unmetered_non_household");
        add(25, Tr::tr("Measured household consumption"), "ml_d", measuredGroup);
        add(26, Tr::tr("Unmeasured household consumption"), "ml_d", unmeasured);
        add(29, Tr::tr("Measured household PCC"), "pcc", measuredGroup, "l/h/d");
        add(30, Tr::tr("Unmeasured household PCC"), "pcc", unmeasured, "l/h/d");
        add(31, Tr::tr("Average household PCC"), "pcc", {}, "l/h/d");
        add(40, Tr::tr("Total leakage"), "real_losses");
        add(45, Tr::tr("Measured properties (households only)"), "properties", measuredGroup, "000s", 0.001);
        add(48, Tr::tr("Total properties (households only, no voids)"), "properties", {}, "000s", 0.001);
        add(53, Tr::tr("Total population (households only)"), "population", {}, "000s", 0.001);
        add(54, Tr::tr("Measured household occupancy"), "occupancy", measuredGroup, "h/prop");
        add(55, Tr::tr("Unmeasured household occupancy"), "occupancy", unmeasured, "h/prop");
        add(57, Tr::tr("Household metering penetration (no voids)"), "penetration", {}, "%", 100);
        add(11, Tr::tr("Distribution input"), "distribution_input");
        add(13, Tr::tr("Water available for use"), "available");
        add(16, Tr::tr("Target headroom"), "headroom");
        add(18, Tr::tr("Supply-demand balance"), "surplus");
        return rows;
    }();
    return table;
}

Table planningTable(const Project& project, const Forecast& forecast, const Selection& selection,
                    Problems& problems, std::vector<int> years) {
    const Inputs& inputs = forecast.inputs();
    if (years.empty()) {
        years.resize(inputs.finalYear - inputs.baseYear + 1);
        std::iota(years.begin(), years.end(), inputs.baseYear);
    }
    std::vector<ColumnHeading> headings = {{"reference", ColumnType::Text, Tr::tr("Row reference")},
                                           {"label", ColumnType::Text, Tr::tr("Description")},
                                           {"unit", ColumnType::Text, Tr::tr("Unit")}};
    for (const int year : years)
        headings.push_back({inputs.yearText(year), ColumnType::Number, {}, 2});
    Table table = sliceTable("planning", inputs, headings);
    const std::vector<PlanningRow> rows = planningRowsOf(project, forecast, problems);
    for (const Slice& slice : selectedSlices(forecast, {selection.zones, {allGroup}, selection.plannings})) {
        for (const PlanningRow& row : rows) {
            std::vector<Cell> cells = sliceCells(forecast, slice);
            cells.insert(cells.end(), {row.reference, row.label, row.unit});
            for (const int year : years)
                cells.emplace_back(row.scale *
                                   row.figure->of(forecast, {slice.zone, row.cohort, slice.planning}, year));
            table.appendRow(cells);
        }
    }
    table.removeColumn(table.indexOf("cohort"));
    return table;
}

} // namespace tapcast
