#include "ui/uncertainty/driver_charts.h"

#include "core/base/tr.h"
#include "core/forecast/headroom.h"
#include "core/forecast/run.h"
#include "core/forecast/tables/plan_tables.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/forecast/waterfall.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/uncertainty/outcome_choice.h"

#include <algorithm>

namespace tapcast {
namespace {

/// The table has the rest.
constexpr size_t mostBars = 14;

QString swingLabel(const Swing& swing, const Catalogue& catalogue) {
    QStringList labels;
    for (const QString& key : swing.keys)
        labels << (catalogue.find(key) ? catalogue.find(key)->label : key);
    return labels.join(" + ");
}

void appendBar(Series& series, qsizetype position, double from, double to, const QString& label) {
    series.append(static_cast<double>(position), from);
    series.high << to;
    series.labels << label;
}

void addTornado(Chart& chart, const std::vector<Swing>& swings, double central, const Catalogue& catalogue,
                const ReadingInfo& info) {
    chart.series = {{Tr::tr("Setting at its P10"), Mark::Bars, 0},
                    {Tr::tr("Setting at its P90"), Mark::Bars, 1}};
    for (size_t index = 0; index < std::min(swings.size(), mostBars); ++index) {
        const Swing& swing = swings[index];
        appendBar(chart.series[0], chart.x.names.size(), central, swing.low,
                  displayNumber(swing.low, info.decimals));
        appendBar(chart.series[1], chart.x.names.size(), central, swing.high,
                  displayNumber(swing.high, info.decimals));
        chart.x.names << swingLabel(swing, catalogue);
    }
    chart.guides = {{Qt::Horizontal, central}};
    chart.table = tornadoTable(swings, central);
    chart.headline =
        Tr::tr("Each setting is moved alone. The widest swing, of %1 %2, is from: %3.")
            .arg(displayNumber(std::abs(swings.front().high - swings.front().low), info.decimals), info.unit,
                 chart.x.names.front());
}

void addSobol(Chart& chart, const std::vector<Influence>& influences, const Catalogue& catalogue) {
    chart.y = {Tr::tr("Share of the variance (%)"), AxisKind::Number, 1, true};
    chart.series = {{Tr::tr("Total, with its interactions"), Mark::Bars, 4},
                    {Tr::tr("First order: alone"), Mark::Bars, 0}};
    Series intervals{{}, Mark::Thin, -1};
    for (size_t index = 0; index < std::min(influences.size(), mostBars); ++index) {
        const stats::SobolIndices& indices = influences[index].indices;
        const auto add = [&](Series& series, const stats::VarianceShare& share) {
            appendBar(series, chart.x.names.size(), 0, 100 * share.estimate,
                      Tr::tr("%1 (%2 to %3)")
                          .arg(displayNumber(100 * share.estimate, 1), displayNumber(100 * share.low, 1),
                               displayNumber(100 * share.high, 1)));
        };
        add(chart.series[0], indices.total);
        add(chart.series[1], indices.firstOrder);
        for (const double end : {indices.total.low, indices.total.high, blank})
            intervals.append(static_cast<double>(index), 100 * end);
        chart.x.names << swingLabel(influences[index].swing, catalogue);
    }
    chart.series.push_back(intervals);
    chart.table = sobolTable(influences);
    chart.headline =
        Tr::tr("The largest share, %1%, is from: %2. Lines are the totals' 95% intervals.")
            .arg(displayNumber(100 * influences.front().indices.total.estimate, 0), chart.x.names.front());
}

void addConvergence(Chart& chart, const std::vector<Convergence>& points, const ReadingInfo& info) {
    chart.sideways = false;
    chart.x = {Tr::tr("Draws (count)"), AxisKind::Log, 0};
    chart.y = {Tr::tr("Typical error (%1)").arg(info.unit), AxisKind::Log, 4};
    chart.series = {{Tr::tr("Hypercube, mean"), Mark::Line, 0},
                    {Tr::tr("Hypercube, P90"), Mark::Dashed, 0},
                    {Tr::tr("Random, mean"), Mark::Line, 1},
                    {Tr::tr("Random, P90"), Mark::Dashed, 1}};
    for (const Convergence& point : points) {
        const size_t first = point.method == stats::Sampling::Hypercube ? 0 : 2;
        chart.series[first].append(point.samples, point.meanError > 0 ? point.meanError : blank);
        chart.series[first + 1].append(point.samples, point.p90Error > 0 ? point.p90Error : blank);
    }
    chart.table = convergenceTable(points);
    const auto gain = [&](size_t series) {
        return displayNumber(chart.series[series + 2].y.back() / chart.series[series].y.back(), 1);
    };
    chart.headline = gain(0).isEmpty()
                         ? Tr::tr("Nothing uncertain moves this number.")
                         : Tr::tr("With %1 draws, random sampling misses the mean by %2 times as much as a "
                                  "hypercube, and P90 by %3 times.")
                               .arg(displayNumber(chart.series[0].x.back(), 0), gain(0), gain(1));
}

} // namespace

Chart sensitivityChart(const ChartSource& source, SensitivityView kind, int year) {
    const std::optional<Outcome> outcome = outcomeOf(source, year);
    if (!outcome)
        return noPeakChart();
    const Forecast& forecast = source.forecast();
    const Catalogue catalogue(source.results.project);
    const ReadingInfo& info = infoOf(inWater(source.view).reading);
    UncertaintyOptions options{.plan = forecast.inputs().sampling, .progress = &source.progress};
    options.plan.samples = usualSobolSamples;
    Chart chart{.title = outcomeTitle(source, *outcome),
                .x = {Tr::tr("Setting")},
                .y = {info.title(), AxisKind::Number, info.decimals},
                .sideways = true};
    Problems problems;
    if (kind == SensitivityView::Tornado) {
        if (const auto swings = runTornado(forecast, *outcome, options, problems); swings && !swings->empty())
            addTornado(chart, *swings, outcome->in(forecast), catalogue, info);
    } else if (kind == SensitivityView::Sobol) {
        if (const auto influences = runSobol(forecast, *outcome, options, problems);
            influences && !influences->empty())
            addSobol(chart, *influences, catalogue);
    } else if (const auto points = runConvergence(forecast, *outcome, options, problems)) {
        addConvergence(chart, *points, info);
    }
    if (!chart.isEmpty())
        return chart;
    return problems.empty() ? emptyChart(Tr::tr("No setting has a spread.")) : failedChart(problems);
}

Chart waterfallChart(const ChartSource& source, const QString& fromScenario, int fromYear, int toYear) {
    Problems problems;
    const std::shared_ptr<const Forecast> from =
        fromScenario.isEmpty()
            ? source.results.forecast
            : runScenario(source.results.project, fromScenario, problems, {.progress = &source.progress});
    if (!from)
        return failedChart(problems);
    const std::optional<Outcome> start =
        outcomeOf({{.forecast = from}, source.view, source.progress}, fromYear);
    const std::optional<Outcome> end = outcomeOf(source, toYear);
    if (!start || !end)
        return noPeakChart();
    if (!checkOutcome(*from, *start, problems) || !checkOutcome(source.forecast(), *end, problems))
        return failedChart(problems);
    const Waterfall fall =
        waterfallsOf({*from, start->slice, start->year}, {source.forecast(), end->slice, end->year})
            .at(static_cast<size_t>(end->measure));

    const ReadingInfo& info = infoOf(inWater(source.view).reading);
    const auto name = [&](const Forecast& forecast, int year) {
        return forecast.inputs().scenario + ", " + forecast.inputs().yearText(year);
    };
    Chart chart{
        .title =
            Tr::tr("From %1 to %2: %3")
                .arg(name(*from, start->year), name(source.forecast(), end->year), describe(source.view)),
        .x = {Tr::tr("Driver")},
        .y = {Tr::tr("Change in %1").arg(info.title()), AxisKind::Number, info.decimals, true},
        .series = {{Tr::tr("Raises it"), Mark::Bars, 5},
                   {Tr::tr("Lowers it"), Mark::Bars, 0},
                   {Tr::tr("In all"), Mark::Bars, -1}},
        .table =
            Table("drivers", {{"driver", ColumnType::Text, Tr::tr("Driver")},
                              {"change: " + info.title(), ColumnType::Number, info.title(), info.decimals}}),
        .sideways = true};
    chart.table->appendRow({name(*from, start->year), fall.from});
    double level = 0;
    for (size_t driver = 0; driver < driverCount; ++driver) {
        const double bar = fall.bars.at(driver);
        appendBar(chart.series[bar > 0 ? 0 : 1], chart.x.names.size(), level, level + bar,
                  displayChange(bar, info.decimals));
        level += bar;
        chart.x.names << driverLabel(static_cast<Driver>(driver)) + "  " + displayChange(bar, info.decimals);
        chart.table->appendRow({driverLabel(static_cast<Driver>(driver)), bar});
    }
    appendBar(chart.series[2], chart.x.names.size(), 0, level, displayChange(level, info.decimals));
    chart.x.names << Tr::tr("In all") + "  " + displayChange(level, info.decimals);
    chart.table->appendRow({name(source.forecast(), end->year), fall.to});
    // Every driver is in the working of the number that they lead to.
    const View view = inWater(source.view);
    for (Series& bars : chart.series)
        bars.subject = {source.results.scenario, view.zone, view.cohort, view.planning,
                        figureOf(view.reading),  end->year};
    chart.headline =
        Tr::tr("%1 goes from %2 (%3) to %4 %5 (%6).")
            .arg(info.name, displayNumber(fall.from, info.decimals), name(*from, start->year),
                 displayNumber(fall.to, info.decimals), info.unit, name(source.forecast(), end->year));
    return chart;
}

Chart lostYieldChart(const ChartSource& source) {
    const Forecast& forecast = source.forecast();
    const Inputs& inputs = forecast.inputs();
    const auto zone = static_cast<int>(forecast.zones().indexOf(source.view.zone));
    if (inputs.options.bundle.isEmpty() || zone < 0)
        return emptyChart(Tr::tr("This scenario adopts no bundle of options. Enter some under Demand "
                                 "options, then choose the bundle here."));
    Chart chart = yearChart(forecast, {});
    chart.title = Tr::tr("Headroom component D4: %1").arg(zoneLabel(source.view.zone));
    chart.y.title = Tr::tr("Lost yield (Ml/d)");
    chart.series = {{Tr::tr("Median"), Mark::Line, 0},
                    {Tr::tr("Least to greatest"), Mark::Band, 0},
                    {Tr::tr("P10 to P90"), Mark::Band, 0},
                    {Tr::tr("P25 to P75"), Mark::Band, 0}};
    for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
        const LostYield lost = lostYieldOf(yieldOf(forecast, zone, year));
        const std::array lows = {lost.summary.percentile(50), lost.minimum, lost.summary.percentile(10),
                                 lost.summary.percentile(25)};
        for (size_t series = 0; series < lows.size(); ++series)
            chart.series[series].append(year, lows.at(series));
        chart.series[1].high << lost.maximum;
        chart.series[2].high << lost.summary.percentile(90);
        chart.series[3].high << lost.summary.percentile(75);
    }
    chart.headline = Tr::tr("In %1 the options save %2 Ml/d, and could fall short by up to %3.")
                         .arg(inputs.yearText(inputs.finalYear),
                              displayNumber(yieldOf(forecast, zone, inputs.finalYear).central(), 2),
                              displayNumber(chart.series[1].high.back(), 2));
    chart.table = d4Table(forecast, {{source.view.zone}});
    return chart;
}

} // namespace tapcast
