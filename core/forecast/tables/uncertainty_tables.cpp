#include "core/forecast/tables/uncertainty_tables.h"

#include "core/base/tr.h"
#include "core/forecast/tables/selection.h"

namespace tapcast {
namespace {

ColumnHeading number(const QString& name, const QString& title, int decimals = -1) {
    return {name, ColumnType::Number, title, decimals};
}

ColumnHeading keyHeading() {
    return {"key", ColumnType::Text, Tr::tr("Setting")};
}

std::vector<Cell> joined(std::vector<Cell> cells, const std::vector<Cell>& more) {
    cells.insert(cells.end(), more.begin(), more.end());
    return cells;
}

/// Headed by the slice, measure and year.
Table outcomeTable(const QString& name, const Forecast& central, std::vector<ColumnHeading> others) {
    others.insert(others.begin(), {{"measure", ColumnType::Text, Tr::tr("Measure")},
                                   {"year", ColumnType::Year, Tr::tr("Year")}});
    return sliceTable(name, central.inputs(), others);
}

std::vector<Cell> outcomeCells(const Forecast& central, const Outcome& outcome) {
    return joined(sliceCells(central, outcome.slice),
                  {demandMeasureName(outcome.measure), static_cast<double>(outcome.year)});
}

/// Headed by the key, zone, cohort and year of a value.
Table parameterTable(const QString& name, const Inputs& inputs, std::vector<ColumnHeading> others) {
    others.insert(others.begin(), {keyHeading(),
                                   {"zone", ColumnType::Text, Tr::tr("Zone")},
                                   {"cohort", ColumnType::Text, Tr::tr("Cohort")},
                                   {"year", ColumnType::Year, Tr::tr("Year")}});
    Table table(name, others);
    table.setYearStyle(inputs.yearStyle);
    return table;
}

/// Its value's row and its distribution's can each narrow the place.
std::vector<Cell> parameterCells(const Parameter& parameter) {
    const auto narrower = [](const QString& one, const QString& other) {
        return one.isEmpty() ? other : one;
    };
    return {parameter.key, narrower(parameter.where.zone, parameter.spreadWhere.zone),
            narrower(parameter.where.cohort, parameter.spreadWhere.cohort),
            parameter.year ? *parameter.year : blank};
}

void forEachSampled(const Inputs& inputs, const UncertaintyOptions& options,
                    const std::function<void(const Parameter&, const Spread&)>& visit) {
    const Sampler sampler(inputs, options);
    for (const UncertainInput* input : sampler.sampled()) {
        for (const UncertainInput::Member& member : input->members)
            visit(inputs.parameters[member.parameter], member.spread);
    }
}

std::vector<ColumnHeading> swingHeadings() {
    return {keyHeading(), number("low", Tr::tr("At its P10"), 2), number("high", Tr::tr("At its P90"), 2)};
}

} // namespace

void appendSummaryHeadings(std::vector<ColumnHeading>& headings) {
    headings.push_back(number("mean", Tr::tr("Mean"), 2));
    for (const int percent : stats::reportedPercentiles)
        headings.push_back(number('p' + QString::number(percent), Tr::tr("P%1").arg(percent), 2));
}

void appendSummaryCells(std::vector<Cell>& row, const stats::DrawSummary& summary) {
    row.emplace_back(summary.mean);
    row.insert(row.end(), summary.percentiles.begin(), summary.percentiles.end());
}

Table fansTable(const Forecast& central, const std::vector<Fan>& fans) {
    std::vector<ColumnHeading> headings;
    appendSummaryHeadings(headings);
    Table table = outcomeTable("uncertainty", central, headings);
    for (const Fan& fan : fans) {
        for (const DemandMeasure measure : demandMeasures) {
            for (int year = fan.baseYear; year <= central.inputs().finalYear; ++year) {
                std::vector<Cell> row = outcomeCells(central, {fan.slice, measure, year});
                appendSummaryCells(row, fan.at(measure, year));
                table.appendRow(row);
            }
        }
    }
    return table;
}

Table uncertainInputsTable(const Inputs& inputs, const UncertaintyOptions& options) {
    Table table = parameterTable("inputs", inputs,
                                 {number("value", Tr::tr("Value")),
                                  {"distribution", ColumnType::Text, Tr::tr("Distribution")},
                                  {"origin", ColumnType::Text, Tr::tr("Origin")},
                                  number("p10", Tr::tr("P10")),
                                  number("p90", Tr::tr("P90"))});
    forEachSampled(inputs, options, [&](const Parameter& parameter, const Spread& spread) {
        table.appendRow(joined(parameterCells(parameter),
                               {parameter.value, parameter.distribution, describeSpreadOrigin(parameter),
                                spread.quantile(0.1), spread.quantile(0.9)}));
    });
    return table;
}

Table densitiesTable(const Inputs& inputs, const UncertaintyOptions& options) {
    Table table = parameterTable("density", inputs,
                                 {number("value", Tr::tr("Value")), number("density", Tr::tr("Density"))});
    forEachSampled(inputs, options, [&](const Parameter& parameter, const Spread& spread) {
        const Table curve = densityTable(spread);
        for (qsizetype row = 0; row < curve.rowCount(); ++row)
            table.appendRow(
                joined(parameterCells(parameter), {curve.column(0).cell(row), curve.column(1).cell(row)}));
    });
    return table;
}

Table drawsTable(const Forecast& central, const std::vector<YearDraws>& draws) {
    std::vector<ColumnHeading> headings = {{"year", ColumnType::Year, Tr::tr("Year")},
                                           number("draw", Tr::tr("Draw"), 0)};
    for (const DemandMeasure measure : demandMeasures)
        headings.push_back(number(demandMeasureName(measure), demandMeasureLabel(measure), 2));
    Table table = sliceTable("draws", central.inputs(), headings);
    for (const YearDraws& each : draws) {
        const auto& [mlD, phc, pcc] = each.values;
        for (size_t draw = 0; draw < mlD.size(); ++draw)
            table.appendRow(joined(sliceCells(central, each.slice),
                                   {static_cast<double>(each.year), static_cast<double>(draw + 1), mlD[draw],
                                    phc[draw], pcc[draw]}));
    }
    return table;
}

Table histogramTable(const Forecast& central, const std::vector<YearDraws>& draws, DemandMeasure measure) {
    Table table = outcomeTable(
        "histogram", central,
        {number("from", Tr::tr("From")), number("to", Tr::tr("To")), number("draws", Tr::tr("Draws"), 0)});
    for (const YearDraws& each : draws) {
        const stats::Histogram histogram = stats::histogramOf(each.of(measure));
        for (int bin = 0; bin < std::ssize(histogram.counts); ++bin)
            table.appendRow(joined(outcomeCells(central, {each.slice, measure, each.year}),
                                   {histogram.start + bin * histogram.width,
                                    histogram.start + (bin + 1) * histogram.width,
                                    static_cast<double>(histogram.counts[bin])}));
    }
    return table;
}

Table chanceTable(const Forecast& central, const std::vector<YearDraws>& draws, DemandMeasure measure,
                  std::optional<double> figure) {
    Table table = outcomeTable("chance", central,
                               {number("figure", Tr::tr("Figure"), 2),
                                number("chance", Tr::tr("Chance of meeting it"), 3),
                                number("draws", Tr::tr("Draws with a value"), 0)});
    for (const YearDraws& each : draws) {
        const Outcome outcome{each.slice, measure, each.year};
        const double limit = figure.value_or(outcome.in(central));
        const std::vector<double>& values = each.of(measure);
        table.appendRow(
            joined(outcomeCells(central, outcome),
                   {limit, isBlank(limit) ? blank : stats::shareAtOrBelow(values, limit),
                    static_cast<double>(std::ssize(values) - std::ranges::count_if(values, isBlank))}));
    }
    return table;
}

Table drawnValuesTable(const Forecast& replayed) {
    const Inputs& inputs = replayed.inputs();
    Table table = parameterTable("values", inputs,
                                 {number("value", Tr::tr("Drawn")), number("central", Tr::tr("Central"))});
    for (size_t id = 0; id < inputs.parameters.size(); ++id) {
        const Parameter& parameter = inputs.parameters[id];
        if (replayed.values()[id] != parameter.value)
            table.appendRow(joined(parameterCells(parameter), {replayed.values()[id], parameter.value}));
    }
    return table;
}

Table sensitivityTable(const std::vector<Influence>& influences) {
    std::vector<ColumnHeading> headings = swingHeadings();
    headings.push_back(number("first_order", Tr::tr("First-order index"), 3));
    headings.push_back(number("total", Tr::tr("Total index"), 3));
    Table table("sensitivity", headings);
    for (const auto& [swing, indices] : influences)
        table.appendRow(
            {swing.name(), swing.low, swing.high, indices.firstOrder.estimate, indices.total.estimate});
    return table;
}

Table sobolTable(const std::vector<Influence>& influences) {
    Table table("sobol",
                {keyHeading(), number("first_order", Tr::tr("First-order index"), 3),
                 number("first_order_low", Tr::tr("First-order, from"), 3),
                 number("first_order_high", Tr::tr("First-order, to"), 3),
                 number("total", Tr::tr("Total index"), 3), number("total_low", Tr::tr("Total, from"), 3),
                 number("total_high", Tr::tr("Total, to"), 3)});
    for (const auto& [swing, indices] : influences) {
        const auto& [first, total] = indices;
        table.appendRow(
            {swing.name(), first.estimate, first.low, first.high, total.estimate, total.low, total.high});
    }
    return table;
}

Table tornadoTable(const std::vector<Swing>& swings, double central) {
    std::vector<ColumnHeading> headings = swingHeadings();
    headings.push_back(number("central", Tr::tr("Central"), 2));
    Table table("tornado", headings);
    for (const Swing& swing : swings)
        table.appendRow({swing.name(), swing.low, swing.high, central});
    return table;
}

Table convergenceTable(const std::vector<Convergence>& points) {
    Table table("convergence", {{"sampling", ColumnType::Text, Tr::tr("Sampling")},
                                number("samples", Tr::tr("Draws"), 0),
                                number("mean_error", Tr::tr("Error of the mean"), 4),
                                number("p50_error", Tr::tr("Error of P50"), 4),
                                number("p90_error", Tr::tr("Error of P90"), 4)});
    for (const Convergence& point : points)
        table.appendRow({QString(point.method == stats::Sampling::Random ? "random" : "hypercube"),
                         static_cast<double>(point.samples), point.meanError, point.medianError,
                         point.p90Error});
    return table;
}

} // namespace tapcast
