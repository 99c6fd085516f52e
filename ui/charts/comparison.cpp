#include "ui/charts/comparison.h"

#include "core/base/tr.h"
#include "core/forecast/run.h"
#include "core/project/scenarios.h"
#include "core/project/setting_rows.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/models/setting_text.h"

#include <algorithm>

namespace tapcast {
namespace {

QString spreadHeadline(const Chart& chart, const ReadingInfo& info) {
    const double year = chart.series.front().x.back();
    std::vector<std::pair<double, QString>> ends;
    for (const Series& series : chart.series) {
        if (const double end = series.y.value(series.x.indexOf(year), blank);
            series.mark == Mark::Line && !isBlank(end))
            ends.emplace_back(end, series.name);
    }
    if (ends.size() < 2)
        return Tr::tr("Tick another scenario to compare with, or add one under Scenarios.");
    std::ranges::sort(ends);
    return Tr::tr("In %1 they run from %2 (%3) to %4 %5 (%6).")
        .arg(chart.text(chart.x, year), displayNumber(ends.front().first, info.decimals), ends.front().second,
             displayNumber(ends.back().first, info.decimals), info.unit, ends.back().second);
}

/// The end of the next plan period but one, mid-century, and the final year.
QList<double> planningYears(const Series& line) {
    const int soon = (static_cast<int>(line.x.front()) + 6) / 5 * 5 + 4;
    QList<double> years;
    for (const double year : {static_cast<double>(soon), 2049.0, line.x.back()}) {
        if (line.x.contains(year) && (years.isEmpty() || year > years.back()))
            years << year;
    }
    return years;
}

} // namespace

Chart comparisonChart(const ChartSource& source, const QStringList& hidden) {
    const View& view = source.view;
    if (!view.sliceIn(source.forecast()))
        return noPeakChart();
    const QStringList all = scenarioNames(source.results.project);
    QStringList others = all;
    others.removeIf(
        [&](const QString& name) { return hidden.contains(name) || name == source.results.scenario; });
    Problems ignored;
    auto forecasts = runScenarios(source.results.project, others, ignored, {.progress = &source.progress});
    forecasts.insert(forecasts.begin(), source.results.forecast);
    others.prepend(source.results.scenario);

    Chart chart = yearChart(source.forecast(), view);
    chart.title = describe(view);
    QStringList missing;
    for (qsizetype index = 0; index < others.size(); ++index) {
        const QString& name = others[index];
        if (const std::optional<Slice> slice =
                forecasts[index] ? view.sliceIn(*forecasts[index]) : std::nullopt)
            chart.series.push_back(scenarioSeries(*forecasts[index], *slice, view.reading, name,
                                                  static_cast<int>(all.indexOf(name))));
        else
            missing << name;
    }
    chart.headline = spreadHeadline(chart, infoOf(view.reading));
    if (!missing.isEmpty())
        chart.headline += ' ' + Tr::tr("There is no forecast of this for: %1.").arg(missing.join(", "));
    addReported(chart, source.results.project, view);
    return chart;
}

Table differencesTable(const Chart& comparison) {
    if (comparison.isEmpty())
        return {};
    const Series& first = comparison.series.front();
    const QList<double> years = planningYears(first);
    std::vector<ColumnHeading> headings = {{"scenario", ColumnType::Text, comparison.y.title}};
    for (const double year : years) {
        const QString name = comparison.text(comparison.x, year);
        headings.push_back({name, ColumnType::Number, name, comparison.y.decimals});
        headings.push_back(
            {"difference " + name, ColumnType::Number, Tr::tr("Difference"), comparison.y.decimals});
        headings.push_back({"percent " + name, ColumnType::Number, Tr::tr("%"), 1});
    }
    Table table("differences", headings);
    for (const Series& series : comparison.series) {
        std::vector<Cell> row = {series.name};
        for (const double year : years) {
            const double value = series.y.value(series.x.indexOf(year), blank);
            const double reference = &series == &first ? blank : first.y[first.x.indexOf(year)];
            row.insert(row.end(), {value, value - reference, 100 * (value / reference - 1)});
        }
        if (series.mark == Mark::Line)
            table.appendRow(row);
    }
    return table;
}

Table ownSettingsTable(const Project& project, const QString& scenario) {
    Table table("changes", {{"setting", ColumnType::Text, Tr::tr("Setting")},
                            {"value", ColumnType::Text, Tr::tr("Value")},
                            {"instead_of", ColumnType::Text, Tr::tr("Instead of")},
                            {"note", ColumnType::Text, Tr::tr("Note")}});
    const Settings own(project, scenario);
    const Settings inherited(project, parentOf(project, scenario));
    std::vector<const Setting*> listed;
    for (const SettingRow& row : settingRows(project)) {
        const SettingSpec* spec = own.catalogue().find(row.address.key);
        const Where& where = row.address.where;
        const Setting* setting =
            spec && row.address.scenario == scenario ? own.own(spec->key, where) : nullptr;
        if (!setting || std::ranges::find(listed, setting) != listed.end())
            continue;
        listed.push_back(setting);
        QStringList name = {spec->label, where.zone, cohortLabel(where.cohort)};
        name.removeAll({});
        const QString value = displaySetting(*spec, own.value(spec->key, where), project.yearStyle());
        table.appendRow(
            {name.join(", "), (value + ' ' + describeSpread(*setting, project.yearStyle())).trimmed(),
             displaySetting(*spec, inherited.value(spec->key, where), project.yearStyle()), setting->note});
    }
    return table;
}

} // namespace tapcast
