#include "ui/system/balance_charts.h"

#include "core/base/tr.h"
#include "core/forecast/system/balance_tables.h"
#include "core/studies/fields.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/uncertainty/fan_charts.h"
#include "ui/uncertainty/outcome_choice.h"

#include <algorithm>

namespace tapcast {
namespace {

QString inputTitle() {
    return Tr::tr("Distribution input (Ml/d)");
}

/// A table of the commands, without the columns that only name the slice.
Table withoutSliceColumns(Table table) {
    while (table.columnCount() > 0 && table.column(0).isText())
        table.removeColumn(0);
    return table;
}

Chart noSupplyChart() {
    const Problem problem = whyNoRows("deficit").value_or(Problem());
    return emptyChart(problem.message + ' ' + problem.remedy);
}

Subject balanceSubject(const Forecast& forecast, const Slice& slice, const QString& figure) {
    return {forecast.inputs().scenario, forecast.zones()[slice.zone], allGroup, slice.planning, figure};
}

bool hasSupply(const Forecast& forecast, const Slice& slice) {
    return !isBlank(balanceOf(forecast, slice, forecast.inputs().baseYear).available);
}

} // namespace

Chart systemChart(const ChartSource& source, const QString& measure, int decimals) {
    return {.title = zoneLabel(source.view.zone) + " · " + planningLabel(source.view.planning),
            .x = {Tr::tr("Year"), AxisKind::Years},
            .y = {measure, AxisKind::Number, decimals},
            .yearStyle = source.forecast().inputs().yearStyle};
}

std::optional<Slice> systemSlice(const ChartSource& source) {
    return source.forecast().find(source.view.zone, allGroup, source.view.planning);
}

Series balanceSeries(const Forecast& forecast, const Slice& slice, const QString& name, Mark mark, int colour,
                     const std::function<double(const Balance&)>& measure) {
    Series series{name, mark, colour};
    for (int year = forecast.inputs().baseYear; year <= forecast.inputs().finalYear; ++year)
        series.append(year, measure(balanceOf(forecast, slice, year)));
    return series;
}

Chart balanceChart(const ChartSource& source) {
    const Forecast& forecast = source.forecast();
    const Inputs& inputs = forecast.inputs();
    const std::optional<Slice> slice = systemSlice(source);
    if (!slice)
        return noPeakChart();
    Chart chart = systemChart(source, inputTitle(), 2);
    chart.kind = ChartKind::Stack;
    chart.y.fromZero = true;
    const Table table = withoutSliceColumns(
        balanceTable(forecast, {{source.view.zone}, {}, {planningName(slice->planning)}}));
    chart.table = table;
    // The large lines first, so that each has a colour of its own.
    using enum BalanceLine;
    int colour = 0;
    for (const BalanceLine line :
         {MeasuredHouseholds, UnmeasuredHouseholds, MeteredNonHouseholds, RealLosses, UnderRegistration,
          UnmeteredNonHouseholds, UnbilledUnmetered, RecycledTopUp, UnbilledMetered, Unauthorised}) {
        const QList<double>& values = table.column(balanceLineNames()[static_cast<int>(line)]).numbers();
        if (std::ranges::max(values) > 0)
            chart.series.push_back(
                {balanceLineLabel(static_cast<int>(line)),
                 Mark::Line,
                 colour,
                 table.column("year").numbers(),
                 values,
                 {},
                 {},
                 balanceSubject(forecast, *slice, balanceLineNames()[static_cast<int>(line)])});
        ++colour;
    }
    const Balance first = balanceOf(forecast, *slice, inputs.baseYear);
    const Balance last = balanceOf(forecast, *slice, inputs.finalYear);
    chart.headline =
        Tr::tr("Distribution input goes from %1 Ml/d (%2 l/head/day) in %3 to %4 Ml/d (%5 l/head/day) in %6.")
            .arg(displayNumber(first.input(), 1), displayNumber(first.perHead(), 0),
                 inputs.yearText(inputs.baseYear), displayNumber(last.input(), 1),
                 displayNumber(last.perHead(), 0), inputs.yearText(inputs.finalYear));
    if (first[RealLosses] == 0 || first[MeteredNonHouseholds] == 0)
        chart.headline += ' ' + Tr::tr("It is not complete until it has real losses and non-household use.");
    return chart;
}

Chart nonHouseholdChart(const ChartSource& source) {
    const std::optional<Slice> slice = systemSlice(source);
    if (!slice)
        return noPeakChart();
    const auto use = [](const Balance& balance) {
        return balance[BalanceLine::MeteredNonHouseholds] + balance[BalanceLine::UnmeteredNonHouseholds];
    };
    const Series line =
        balanceSeries(source.forecast(), *slice, Tr::tr("Non-household use"), Mark::Line, 2, use);
    if (std::ranges::max(line.y) == 0)
        return emptyChart(Tr::tr("There is no non-household use yet. Type it as other use, list the large "
                                 "users, or model it on the Non-residential page."));
    Chart chart = systemChart(source, Tr::tr("Non-household use (Ml/d)"), 2);
    chart.series = {line};
    chart.series.front().subject = balanceSubject(source.forecast(), *slice, "metered_non_household");
    const Forecast* ghost = source.results.ghost.get();
    if (const auto other =
            ghost ? ghost->find(source.view.zone, allGroup, source.view.planning) : std::nullopt)
        chart.series.push_back(balanceSeries(*ghost, *other,
                                             source.results.ghostIsParent ? ghost->inputs().scenario
                                                                          : Tr::tr("Before the last edit"),
                                             Mark::Ghost, -1, use));
    chart.headline =
        Tr::tr("From %1 to %2 Ml/d.").arg(displayNumber(line.y.front(), 1), displayNumber(line.y.back(), 1));
    return chart;
}

Chart supplyChart(const ChartSource& source) {
    const Forecast& forecast = source.forecast();
    const std::optional<Slice> slice = systemSlice(source);
    if (!slice || !hasSupply(forecast, *slice))
        return slice ? noSupplyChart() : noPeakChart();
    Chart chart = systemChart(source, Tr::tr("Water (Ml/d)"));
    chart.series = {
        balanceSeries(forecast, *slice, Tr::tr("Distribution input"), Mark::Line, 0, &Balance::input),
        balanceSeries(forecast, *slice, Tr::tr("With target headroom"), Mark::Dashed, 0,
                      [](const Balance& each) { return each.input() + each.headroom; }),
        balanceSeries(forecast, *slice, Tr::tr("Available for use"), Mark::Line, 5, &Balance::available)};
    for (size_t line = 0; line < chart.series.size(); ++line)
        chart.series[line].subject = balanceSubject(
            forecast, *slice, std::array{"distribution_input", "surplus", "available"}.at(line));
    const QString lastYear = forecast.inputs().yearText(forecast.inputs().finalYear);
    const QString surplus =
        displayChange(balanceOf(forecast, *slice, forecast.inputs().finalYear).surplus(), 1);
    chart.headline = Tr::tr("There is no deficit. In %1 the balance is %2 Ml/d.").arg(lastYear, surplus);
    if (const std::optional<int> first = firstDeficit(forecast, *slice)) {
        chart.headline = Tr::tr("The first deficit is in %1. In %2 the balance is %3 Ml/d.")
                             .arg(forecast.inputs().yearText(*first), lastYear, surplus);
        chart.guides = {{Qt::Vertical, static_cast<double>(*first), Tr::tr("first deficit")}};
    }
    // Water cannot be assumed to move between zones, so the total may hide a shortage.
    QStringList lacking;
    for (int zone = 0;
         slice->zone == forecast.company() && forecast.company() > 1 && zone < forecast.company(); ++zone) {
        if (firstDeficit(forecast, {zone, slice->cohort, slice->planning}))
            lacking << forecast.zones()[zone];
    }
    if (!lacking.isEmpty())
        chart.headline += ' ' + Tr::tr("Zones with a deficit of their own: %1.").arg(someOf(lacking));
    return chart;
}

Chart balanceFanChart(const ChartSource& source, const UncertaintyOptions& options, BalanceMeasure measure) {
    const Forecast& forecast = source.forecast();
    const std::optional<Slice> slice = systemSlice(source);
    if (!slice || (measure == BalanceMeasure::Surplus && !hasSupply(forecast, *slice)))
        return slice ? noSupplyChart() : noPeakChart();
    Problems problems;
    const auto fans = runBalanceFans(forecast, {*slice}, options, problems);
    if (!fans)
        return failedChart(problems);
    const auto index = static_cast<size_t>(measure);
    const auto drawn =
        std::array{&BalanceDraws::input, &BalanceDraws::perHead, &BalanceDraws::surplus}.at(index);
    const auto percentile = [&](int percent) {
        QList<double> values;
        for (const BalanceDraws& year : fans->front().years)
            values << (year.*drawn).percentile(percent);
        return values;
    };
    Chart chart = systemChart(source, std::array{inputTitle(), Tr::tr("Distribution input (l/head/day)"),
                                                 Tr::tr("Surplus after headroom (Ml/d)")}
                                          .at(index));
    const Series central =
        balanceSeries(forecast, *slice, Tr::tr("Central"), Mark::Line, 5,
                      std::array{&Balance::input, &Balance::perHead, &Balance::surplus}.at(index));
    chart.series = fanSeries(central, percentile);
    chart.series.front().subject =
        balanceSubject(forecast, *slice, std::array{"distribution_input", "per_head", "surplus"}.at(index));
    if (measure == BalanceMeasure::Surplus)
        chart.guides = {{Qt::Horizontal, 0}};
    chart.headline =
        Tr::tr("In %1, eight draws in ten lie between %2 and %3 %4.")
            .arg(forecast.inputs().yearText(forecast.inputs().finalYear),
                 displayNumber(percentile(10).back(), 1), displayNumber(percentile(90).back(), 1),
                 measure == BalanceMeasure::PerHead ? Tr::tr("l/head/day") : Tr::tr("Ml/d")) +
        ' ' + drawsText(forecast, options);
    return chart;
}

Chart deficitChanceChart(const ChartSource& source, const UncertaintyOptions& options) {
    const Forecast& forecast = source.forecast();
    const Inputs& inputs = forecast.inputs();
    const std::optional<Slice> slice = systemSlice(source);
    if (!slice || !hasSupply(forecast, *slice))
        return emptyChart(Tr::tr("With a supply, this shows the chance of a deficit in each year."));
    Problems problems;
    const auto fans = runBalanceFans(forecast, {*slice}, options, problems);
    if (!fans)
        return failedChart(problems);
    Chart chart = systemChart(source, Tr::tr("Draws in deficit (%)"));
    chart.title = Tr::tr("Chance of a deficit");
    chart.y.fromZero = true;
    chart.series = {{Tr::tr("With target headroom"), Mark::Line, 5}, {Tr::tr("Without it"), Mark::Dashed, 5}};
    int year = inputs.baseYear;
    for (const BalanceDraws& draws : fans->front().years) {
        chart.series[0].append(year, 100 * draws.chanceOfDeficit);
        chart.series[1].append(year++, 100 * draws.chanceOfShortfall);
    }
    const int named = firstDeficit(forecast, *slice).value_or(inputs.finalYear);
    chart.headline =
        Tr::tr("In %1 it is %2%, or %3% without headroom.")
            .arg(inputs.yearText(named), displayNumber(chart.series[0].y[named - inputs.baseYear], 0),
                 displayNumber(chart.series[1].y[named - inputs.baseYear], 0)) +
        ' ' + drawsText(forecast, options);
    return chart;
}

} // namespace tapcast
