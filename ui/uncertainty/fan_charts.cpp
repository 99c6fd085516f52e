#include "ui/uncertainty/fan_charts.h"

#include "core/base/tr.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/forecast/uncertainty/fan.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/uncertainty/outcome_choice.h"

#include <algorithm>

namespace tapcast {
namespace {

constexpr int firstSamples = 200;
constexpr int growthOfSamples = 8;

/// The central forecast and each percentile, named with their unit, without the columns that only name the
/// slice.
Table percentileTable(const Forecast& forecast, const Fan& fan, DemandMeasure measure, const Series& central,
                      const Axis& axis) {
    const Table all = fansTable(forecast, {fan});
    Table table = all.filtered(
        [&](qsizetype row) { return all.column("measure").text(row) == demandMeasureName(measure); });
    while (table.column(0).isText())
        table.removeColumn(0);
    Table shown(table.name(), {});
    shown.setYearStyle(table.yearStyle());
    shown.addColumn(table.column(0));
    table.removeColumn(0);
    shown.addColumn(
        Column({"central: " + axis.title, ColumnType::Number, central.name, axis.decimals}, central.y));
    for (Column column : table.columns()) {
        column.setHeading({column.name() + ": " + axis.title, column.type(), column.heading().label(),
                           column.heading().decimals});
        shown.addColumn(column);
    }
    return shown;
}

std::optional<Forecast> replayed(const ChartSource& source, int draw, Problems& problems) {
    return replayDraw(source.forecast(), draw - 1,
                      {.plan = source.forecast().inputs().sampling, .progress = &source.progress}, problems);
}

Series drawSeries(const Forecast& draw, const Slice& slice, Reading reading, int number) {
    return forecastSeries(draw, slice, reading, Tr::tr("Draw %1").arg(number), 2);
}

} // namespace

SharpeningChart::SharpeningChart(Workspace& workspace) : m_workspace(workspace), m_runner(workspace.jobs()) {
    workspace.follow(this, Workspace::Forecasts | Workspace::Views, [this] { drawFrom(firstSamples); });
    // The cores are needed for the new central forecast first.
    connect(&workspace.document(), &Document::changed, &m_runner, &JobRunner::cancel);
}

void SharpeningChart::setBuilder(Builder builder) {
    m_builder = std::move(builder);
    if (isVisible())
        drawFrom(firstSamples);
}

void SharpeningChart::drawFrom(int samples) {
    const Results& results = m_workspace.results();
    if (!results.forecast) {
        m_runner.cancel();
        return setChart(emptyChart(whyNoForecast(results)));
    }
    SamplingPlan plan = results.forecast->inputs().sampling;
    const bool last = 2 * samples > plan.samples;
    plan.samples = last ? plan.samples : samples;
    const auto work = [builder = m_builder, results, view = inWater(m_workspace.view()),
                       plan](const Progress& progress) {
        return builder({results, view, progress}, {.plan = plan, .progress = &progress});
    };
    m_runner.start(work, [this, samples, last](Chart chart) {
        const bool more = !last && !chart.isEmpty();
        setChart(std::move(chart));
        if (more)
            drawFrom(samples * growthOfSamples);
    });
}

QString drawsText(const Forecast& forecast, const UncertaintyOptions& options) {
    const int wanted = forecast.inputs().sampling.samples;
    const QString drawn = displayNumber(options.plan.samples, 0);
    return options.plan.samples < wanted
               ? Tr::tr("Rough: %1 of %2 draws.").arg(drawn, displayNumber(wanted, 0))
               : Tr::tr("From %1 draws.").arg(drawn);
}

std::vector<Series> fanSeries(const Series& central,
                              const std::function<QList<double>(int percent)>& percentile) {
    std::vector<Series> series = {central, {Tr::tr("Median"), Mark::Dashed, 0, central.x, percentile(50)}};
    for (const int low : {5, 10, 25})
        series.push_back({Tr::tr("P%1 to P%2").arg(low).arg(100 - low), Mark::Band, 0, central.x,
                          percentile(low), percentile(100 - low)});
    return series;
}

Chart fanChart(const ChartSource& source, const UncertaintyOptions& options, int year, int replayedDraw) {
    const Forecast& forecast = source.forecast();
    const std::optional<Outcome> outcome = outcomeOf(source, year);
    if (!outcome)
        return noPeakChart();
    Problems problems;
    const auto fans = runFans(forecast, {outcome->slice}, options, problems);
    if (!fans)
        return failedChart(problems);
    const Fan& fan = fans->front();
    const auto percentile = [&](int percent) {
        QList<double> values;
        for (const stats::DrawSummary& summary : fan.years.at(static_cast<size_t>(outcome->measure)))
            values << summary.percentile(percent);
        return values;
    };

    Chart chart = yearChart(forecast, source.view);
    const Series central =
        forecastSeries(forecast, outcome->slice, source.view.reading, Tr::tr("Central"), 5);
    chart.series = fanSeries(central, percentile);
    // A draw's number means something only in the whole sample.
    if (replayedDraw > 0 && options.plan.samples == forecast.inputs().sampling.samples) {
        if (const std::optional<Forecast> draw = replayed(source, replayedDraw, problems))
            chart.series.push_back(drawSeries(*draw, outcome->slice, source.view.reading, replayedDraw));
    }
    addReported(chart, source.results.project, source.view);
    chart.guides = {{Qt::Vertical, static_cast<double>(outcome->year)}};
    chart.table = percentileTable(forecast, fan, outcome->measure, central, chart.y);

    const stats::DrawSummary& summary = fan.at(outcome->measure, outcome->year);
    const ReadingInfo& info = infoOf(source.view.reading);
    const QString yearText = forecast.inputs().yearText(outcome->year);
    chart.headline = summary.count == 0
                         ? Tr::tr("This cohort has no homes in %1.").arg(yearText)
                         : Tr::tr("In %1, eight draws in ten lie between %2 and %3 %4.")
                               .arg(yearText, displayNumber(summary.percentile(10), info.decimals),
                                    displayNumber(summary.percentile(90), info.decimals), info.unit);
    chart.headline += ' ' + drawsText(forecast, options);
    return chart;
}

Chart histogramChart(const ChartSource& source, const UncertaintyOptions& options, int year, double figure) {
    const Forecast& forecast = source.forecast();
    const std::optional<Outcome> outcome = outcomeOf(source, year);
    if (!outcome)
        return noPeakChart();
    Problems problems;
    const auto drawn = checkOutcome(forecast, *outcome, problems)
                           ? runYearDraws(forecast, {outcome->slice}, outcome->year, options, problems)
                           : std::nullopt;
    if (!drawn)
        return failedChart(problems);
    const std::vector<double>& draws = drawn->front().of(outcome->measure);
    const double limit = isBlank(figure) ? outcome->in(forecast) : figure;
    const ReadingInfo& info = infoOf(source.view.reading);

    const stats::Histogram histogram = stats::histogramOf(draws, 40);
    Series bars{Tr::tr("Draws"), Mark::Bars, 4};
    for (size_t bin = 0; bin < histogram.counts.size(); ++bin)
        bars.append(histogram.start + (bin + 0.5) * histogram.width,
                    100.0 * histogram.counts[bin] / draws.size());
    return {.title = Tr::tr("%1 in %2").arg(info.name, forecast.inputs().yearText(outcome->year)),
            .headline = Tr::tr("The chance of %1 %2 or less is %3%.")
                            .arg(displayNumber(limit, info.decimals), info.unit,
                                 displayNumber(100 * stats::shareAtOrBelow(draws, limit), 1)) +
                        ' ' + drawsText(forecast, options),
            .x = {info.title(), AxisKind::Number, info.decimals},
            .y = {Tr::tr("Draws (%)"), AxisKind::Number, 1},
            .series = {bars},
            .guides = {{Qt::Vertical, limit, isBlank(figure) ? Tr::tr("central") : Tr::tr("your figure")}},
            .payload = draws};
}

Chart replayChart(const ChartSource& source, int replayedDraw) {
    const View view = inWater(source.view);
    const std::optional<Slice> slice = view.sliceIn(source.forecast());
    if (!slice)
        return noPeakChart();
    if (replayedDraw < 1)
        return emptyChart(
            Tr::tr("Enter a draw's number, or click a bar of the histogram to replay a draw from it."));
    Problems problems;
    const std::optional<Forecast> draw = replayed(source, replayedDraw, problems);
    if (!draw)
        return failedChart(problems);
    Chart chart = yearChart(*draw, view);
    chart.title = Tr::tr("Draw %1").arg(replayedDraw);
    chart.headline = Tr::tr("Table lists the value that each setting took.");
    chart.series = {drawSeries(*draw, *slice, view.reading, replayedDraw),
                    forecastSeries(source.forecast(), *slice, view.reading, Tr::tr("Central"), 5)};
    chart.table = drawnValuesTable(*draw);
    return chart;
}

} // namespace tapcast
