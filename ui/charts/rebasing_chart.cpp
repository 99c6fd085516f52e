#include "core/base/tr.h"
#include "core/forecast/run.h"
#include "core/forecast/stages/rebase.h"
#include "core/project/edit_settings.h"
#include "core/project/setting_rows.h"
#include "ui/charts/forecast_charts.h"

namespace tapcast {
namespace {

/// The scenario with one option in every zone; null where that option cannot be run.
std::shared_ptr<const Forecast> rebasedBy(const ChartSource& source, const QString& option) {
    Project project = source.results.project;
    const QString& scenario = source.results.scenario;
    std::vector<SettingRow> rows = settingRows(project);
    std::erase_if(rows, [&](const SettingRow& row) {
        return row.address.scenario == scenario && row.address.key == "rebase";
    });
    setSettingRows(project, rows);
    setValue(project, {scenario, "rebase"}, option);
    Problems ignored;
    return runScenario(project, scenario, ignored, {.progress = &source.progress});
}

} // namespace

Chart rebasingChart(const ChartSource& source) {
    Chart chart = changeChart(source);
    if (chart.isEmpty())
        return chart;
    chart.series.resize(1);
    const Series chosen = chart.series.front();
    const Settings settings(source.results.project, source.results.scenario);
    const QString inForce = settings.text("rebase", {source.view.zone});
    bool mixed = true;
    for (int index = 0; index < rebaseNames().size(); ++index) {
        const QString& option = rebaseNames()[index];
        const std::shared_ptr<const Forecast> forecast = rebasedBy(source, option);
        if (!forecast)
            continue;
        const QString name = settings.catalogue().spec("rebase").labelOf(option).section(':', 0, 0);
        Series series = forecastSeries(*forecast, source.view.sliceIn(*forecast).value(), source.view.reading,
                                       name, index);
        if (option == inForce && (series.y.back() == chosen.y.back() || isBlank(chosen.y.back()))) {
            series.name = Tr::tr("%1 (chosen)").arg(name);
            chart.series.front() = series;
            mixed = false;
        } else {
            series.mark = Mark::Dashed;
            chart.series.push_back(series);
        }
    }
    if (mixed) {
        chart.series.front().name = Tr::tr("As chosen, zone by zone");
        chart.series.front().colour = static_cast<int>(rebaseNames().size());
    }
    addReported(chart, source.results.project, source.view);
    return chart;
}

Chart gapChart(const Chart& chart, const QString& title) {
    Chart gaps = chart;
    if (chart.isEmpty())
        return gaps;
    gaps.title = title;
    gaps.headline.clear();
    std::erase_if(gaps.series, [](const Series& series) { return series.mark == Mark::Reported; });
    for (Series& series : gaps.series) {
        for (qsizetype point = 0; point < series.y.size(); ++point)
            series.y[point] -= chart.series.front().y[point];
    }
    return gaps;
}

} // namespace tapcast
