#include "ui/charts/forecast_charts.h"

#include "core/base/tr.h"
#include "core/forecast/reported.h"
#include "ui/charts/headlines.h"

namespace tapcast {
namespace {

/// The view's line with `part` of its demand added back or taken away.
Series adjusted(const ChartSource& source, const Slice& slice, const QString& name,
                double (*part)(const Totals&)) {
    const Forecast& forecast = source.forecast();
    Series series{name, Mark::Dashed, 1};
    for (int year = forecast.inputs().baseYear; year <= forecast.inputs().finalYear; ++year) {
        Totals totals = forecast.at(slice, year);
        totals.mlD += part(totals);
        series.append(year, readingOf(source.view.reading, totals, {}, {}));
    }
    return series;
}

bool measuresWater(const View& view) {
    return view.reading <= Reading::Pcc;
}

} // namespace

View inWater(View view) {
    if (!measuresWater(view))
        view.reading = Reading::Demand;
    return view;
}

Chart yearChart(const Forecast& forecast, const View& view) {
    const ReadingInfo& info = infoOf(view.reading);
    return {.title = forecast.inputs().scenario + ": " + describe(view),
            .x = {Tr::tr("Year"), AxisKind::Years},
            .y = {info.title(), AxisKind::Number, info.decimals},
            .yearStyle = forecast.inputs().yearStyle};
}

Series forecastSeries(const Forecast& forecast, const Slice& slice, Reading reading, const QString& name,
                      int colour) {
    Series series{name, Mark::Line, colour};
    for (int year = forecast.inputs().baseYear; year <= forecast.inputs().finalYear; ++year)
        series.append(year, readingOf(reading, forecast, slice, year));
    return series;
}

Series scenarioSeries(const Forecast& forecast, const Slice& slice, Reading reading, const QString& name,
                      int colour) {
    Series series = forecastSeries(forecast, slice, reading, name, colour);
    series.subject = {forecast.inputs().scenario, forecast.zones()[slice.zone],
                      forecast.cohorts()[slice.cohort], slice.planning, figureOf(reading)};
    return series;
}

void addReported(Chart& chart, const Project& project, const View& view) {
    std::map<int, Totals> measured = reportedTotals(project, view.zone, measuredGroup);
    std::map<int, Totals> all = reportedTotals(project, view.zone, allGroup);
    Series series{Tr::tr("Reported"), Mark::Reported, -1};
    for (const auto& [year, totals] : reportedTotals(project, view.zone, view.cohort))
        series.append(year, readingOf(view.reading, totals, measured[year], all[year]));
    if (!series.x.isEmpty())
        chart.series.push_back(series);
}

Chart noPeakChart() {
    return emptyChart(Tr::tr("There is no critical period here, because a zone has no peak factor.\n\n"
                             "Give it one under Planning factors, or choose another planning scenario."));
}

Chart changeChart(const ChartSource& source) {
    const Forecast& forecast = source.forecast();
    const View& view = source.view;
    const std::optional<Slice> slice = view.sliceIn(forecast);
    if (!slice)
        return noPeakChart();
    Chart chart = yearChart(forecast, view);
    chart.series.push_back(scenarioSeries(forecast, *slice, view.reading, source.results.scenario, 0));
    chart.headline = trendHeadline(chart, chart.series.front(), infoOf(view.reading));

    const Forecast* ghost = source.results.ghost.get();
    if (const std::optional<Slice> ghostSlice = ghost ? view.sliceIn(*ghost) : std::nullopt) {
        const bool parent = source.results.ghostIsParent;
        const QString& name = ghost->inputs().scenario;
        Series series = forecastSeries(*ghost, *ghostSlice, view.reading,
                                       parent ? name : Tr::tr("Before the last edit"), -1);
        series.mark = Mark::Ghost;
        chart.headline = changeHeadline(chart, chart.series.front(), series, infoOf(view.reading),
                                        parent ? Tr::tr("in %1").arg(name) : Tr::tr("before the last edit"));
        chart.series.push_back(series);
    }
    addReported(chart, source.results.project, view);
    return chart;
}

Chart targetChart(const ChartSource& source) {
    Chart chart = changeChart(source);
    const Forecast& forecast = source.forecast();
    const View& view = source.view;
    if (chart.isEmpty() || forecast.target.knots.empty() || !measuresWater(view))
        return chart;
    const Slice slice = view.sliceIn(forecast).value();
    chart.series.push_back(adjusted(source, slice, Tr::tr("Without the target"),
                                    [](const Totals& totals) { return totals.targetMlD; }));

    const Inputs& inputs = forecast.inputs();
    Series targets{Tr::tr("Target"), Mark::Points, 5};
    for (const DatedPoint& point : inputs.target.pcc) {
        if (point.year <= inputs.finalYear)
            targets.append(point.year, forecast.values()[point.value]);
    }
    if (!targets.x.isEmpty() && view == View{.planning = inputs.target.planning, .reading = Reading::Pcc})
        chart.series.insert(chart.series.begin() + 1, targets);
    const int year = std::min(forecast.target.knots.at(1).year, inputs.finalYear);
    chart.headline += ' ' + targetHeadline(forecast.at(slice, year).targetMlD, inputs.yearText(year));
    return chart;
}

Chart climateChart(const ChartSource& source) {
    Chart chart = changeChart(source);
    if (!chart.isEmpty() && measuresWater(source.view))
        chart.series.push_back(adjusted(source, source.view.sliceIn(source.forecast()).value(),
                                        Tr::tr("Without climate change"),
                                        [](const Totals& totals) { return -totals.climateMlD; }));
    return chart;
}

} // namespace tapcast
