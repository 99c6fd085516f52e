#include "core/base/tr.h"
#include "ui/charts/forecast_charts.h"
#include "ui/charts/headlines.h"
#include "ui/classroom/lab_view.h"
#include "ui/models/setting_text.h"
#include "ui/uncertainty/fan_charts.h"

#include <algorithm>

namespace tapcast {

Chart LabSource::in(Reading reading, const std::function<Chart(const LabSource&)>& draw) const {
    View other = view;
    other.reading = reading;
    return draw({{results, other, progress}, lab, runs});
}

Chart curvesChart(const LabSource& source) {
    const View& view = source.view;
    Chart chart = yearChart(source.forecast(), view);
    const auto add = [&](const Forecast* forecast, const QString& name, Mark mark, int colour) {
        const std::optional<Slice> slice = forecast ? view.sliceIn(*forecast) : std::nullopt;
        if (slice)
            chart.series.emplace_back(forecastSeries(*forecast, *slice, view.reading, name, colour)).mark =
                mark;
        return slice.has_value();
    };
    if (!add(&source.forecast(), Tr::tr("Now"), Mark::Line, 0))
        return noPeakChart();
    chart.headline = add(source.runs.reference.get(), Tr::tr("Reference"), Mark::Ghost, -1)
                         ? changeHeadline(chart, chart.series[0], chart.series[1], infoOf(view.reading),
                                          Tr::tr("the reference"))
                         : trendHeadline(chart, chart.series[0], infoOf(view.reading));
    const Pin* swept = source.lab.swept();
    const Catalogue catalogue(source.results.project);
    if (!swept || !catalogue.find(swept->key))
        return chart;
    const SettingSpec& spec = catalogue.spec(swept->key);
    int colour = 0;
    for (const auto& [value, forecast] : source.runs.family)
        add(forecast.get(), spec.labelOf(editableSetting(spec, value)), Mark::Dashed, ++colour);
    chart.headline += ' ' + Tr::tr("Dashed lines: %1.").arg(pinLabel(*swept, catalogue, chart.yearStyle));
    return chart;
}

Chart quickFanChart(const LabSource& source) {
    constexpr int mostDraws = 1000;
    const auto fanOf = [&source](const std::shared_ptr<const Forecast>& forecast) {
        UncertaintyOptions options{.plan = forecast->inputs().sampling, .progress = &source.progress};
        options.plan.samples = std::min(options.plan.samples, int{mostDraws});
        Results results = source.results;
        results.forecast = forecast;
        return fanChart({results, inWater(source.view), source.progress}, options, latestYear, 0);
    };
    Chart chart = fanOf(source.results.forecast);
    chart.guides.clear();
    const Pin* swept = source.lab.swept();
    const Catalogue catalogue(source.results.project);
    const SettingSpec* spec = swept ? catalogue.find(swept->key) : nullptr;
    if (!spec || chart.isEmpty())
        return chart;
    int colour = 0;
    for (const auto& [value, forecast] : source.runs.family) {
        if (const Chart fan = fanOf(forecast); !fan.isEmpty())
            chart.series.push_back(
                {Tr::tr("Median with %1").arg(spec->labelOf(editableSetting(*spec, value))), Mark::Thin,
                 ++colour, fan.series[1].x, fan.series[1].y});
    }
    return chart;
}

} // namespace tapcast
