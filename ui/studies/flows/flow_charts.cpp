#include "ui/studies/flows/flow_charts.h"

#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "core/studies/flows/series_tables.h"
#include "core/studies/linkage_table.h"
#include "ui/charts/canvas.h"
#include "ui/charts/long_series_canvas.h"
#include "ui/display.h"

#include <QLocale>

#include <algorithm>

namespace tapcast::flows {
namespace {

constexpr int removedColour = 5;
constexpr int reviewColour = 1;

/// Days on the wall clock, which stand still through a repeated hour so that they never fall.
QList<double> chartDays(const FlowSeries& series) {
    QList<double> days(series.size());
    for (int index = 0; index < series.size(); ++index) {
        const double wallDays = static_cast<double>(series.clock.wallTime(series.instant(index))) / day;
        days[index] = index > 0 ? std::max(wallDays, days[index - 1]) : wallDays;
    }
    return days;
}

Dendrogram curveTree(const StudyView& view, const QString& dma, const QString& name, const Table& linkage,
                     const std::function<QString(int)>& labelOf) {
    Dendrogram tree{.heightTitle = Tr::tr("Ward distance (m³/h)"), .valueTitle = Tr::tr("Flow (m³/h)")};
    const Table curves = rowsWhere(rowsWhere(view.result("curves"), "dma", dma), "tree", name);
    for (const QString& member : distinctIn(curves, "member")) {
        tree.labels << labelOf(member.toInt());
        tree.curves.push_back(numbersIn(rowsWhere(curves, "member", member), "flow"));
    }
    tree.linkage = linkageOf(rowsWhere(linkage, "dma", dma), tree.labels.size());
    tree.cut = stats::heightForClusters(tree.linkage, 3);
    return tree;
}

QString scenarioTitle(const QString& key) {
    const auto found = std::ranges::find(scenarioKinds(), key, &ScenarioKind::key);
    return found == scenarioKinds().end() ? key : found->title;
}

} // namespace

Chart seriesChart(const Dma& dma, double threshold) {
    const FlowSeries& series = dma.series;
    const QList<double> days = chartDays(series);
    Series band{Tr::tr("Median ± %1 Qn").arg(displayNumber(threshold)), Mark::Band, 2, days};
    Series removed{Tr::tr("Removed"), Mark::Points, removedColour};
    Series review{Tr::tr("For review"), Mark::Points, reviewColour};
    for (int index = 0; index < series.size(); ++index) {
        band.y << series.median[index] - threshold * series.qn[index];
        band.high << series.median[index] + threshold * series.qn[index];
        if (series.marks[index].removed)
            removed.append(days[index], series.flow[index]);
    }
    for (const Event& event : dma.events) {
        for (int index = event.first; event.action == Action::Review && index <= event.last; ++index)
            review.append(days[index], series.flow[index]);
    }
    Chart chart{.title = dma.name,
                .x = {.title = Tr::tr("Local time (scroll to zoom, drag to pan)"),
                      .kind = AxisKind::Dates,
                      .withTime = true},
                .y = {Tr::tr("Flow (m³/h)")},
                .series = {removed, review, {Tr::tr("Flow"), Mark::Thin, 0, days, series.flow}, band},
                .table = seriesTable({{dma}}),
                .canvas = makeLongSeriesCanvas};
    std::erase_if(chart.series, [](const Series& each) { return each.x.empty(); });
    return chart;
}

QString cleaningHeadline(const StudyView& view, const QString& dma) {
    const Table summary = rowsWhere(view.result("summary"), "dma", dma);
    if (summary.isEmpty())
        return {};
    const auto value = [&](const char* name, int decimals, double scale = 1) {
        return displayNumber(scale * numbersIn(summary, name).front(), decimals);
    };
    return Tr::tr("%1% available, %2% removed. Cleaning: maximum %3 to %4 m³/h, mean %5 to %6.")
        .arg(value("availability", 1, 100), value("removed_share", 2, 100), value("max_before", 1),
             value("max_after", 1), value("mean_before", 2), value("mean_after", 2));
}

Dendrogram monthTree(const StudyView& view, const QString& dma) {
    Dendrogram tree = curveTree(view, dma, "months", view.result("linkage"),
                                [](int month) { return QLocale().monthName(month); });
    tree.title = Tr::tr("Months of %1").arg(dma);
    tree.curvesTitle = Tr::tr("Each month's mean day");
    tree.reason = Tr::tr("A tree needs two months that each have a week of clean readings.");
    const Table months = rowsWhere(view.result("months"), "dma", dma);
    for (const double cut : numbersIn(months, "cut"))
        tree.cut = isBlank(cut) ? tree.cut : cut;
    for (int cluster = 1; cluster <= tree.labels.size(); ++cluster) {
        const QStringList seasons =
            distinctIn(rowsWhere(months, "cluster", QString::number(cluster)), "season");
        const bool named = seasons.size() == 1 && seasons.front() != keyOf(Season::Neither) &&
                           !tree.clusterNames.contains(seasonLabel(seasons.front()));
        tree.clusterNames << (named ? seasonLabel(seasons.front()) : tree.clusterName(cluster - 1));
    }
    return tree;
}

Dendrogram weekdayTree(const StudyView& view, const QString& dma, const QString& season) {
    Dendrogram tree =
        curveTree(view, dma, season, rowsWhere(view.result("weekdays"), "season", season), [](int weekday) {
            return weekday == Qt::Sunday ? Tr::tr("Sunday or holiday") : QLocale().dayName(weekday);
        });
    tree.title = Tr::tr("%1: days of the week in %2").arg(seasonLabel(season), dma);
    tree.curvesTitle = Tr::tr("Each weekday's mean day");
    tree.reason = Tr::tr("This DMA has too few days in that season.");
    return tree;
}

Chart patternChart(const StudyView& view, const QString& dma, const QStringList& scenarios) {
    const Table patterns = rowsWhere(view.result("patterns"), "dma", dma);
    Chart chart{.title = Tr::tr("Daily patterns of %1").arg(dma),
                .headline = view.host().shown().options.value("keep-losses") == "1"
                                ? Tr::tr("The mean day over its own mean, with losses left in.")
                                : Tr::tr("The mean day, less the night minimum, over its own mean."),
                .x = hourOfDayAxis(),
                .y = {.title = Tr::tr("Multiplier"), .decimals = 3, .fromZero = true}};
    for (const QString& scenario : scenarios) {
        const std::vector<double> multipliers =
            numbersIn(rowsWhere(patterns, "scenario", scenario), "multiplier");
        if (!multipliers.empty())
            chart.series.push_back(dailySeries(scenarioTitle(scenario), Mark::Line,
                                               static_cast<int>(scenarios.indexOf(scenario)), multipliers));
    }
    return chart.isEmpty() ? emptyChart(Tr::tr("This DMA has no pattern for those days. The notes say why."))
                           : chart;
}

Chart variableChart(const StudyView& view, const QString& scenario, const QString& variable) {
    static const QMap<QString, QString> references = {{"instant_peak", "reference_peak"},
                                                      {"night_per_client", "reference_night"},
                                                      {"minimum_per_connection", "reference_minimum"}};
    const Table rows = rowsWhere(view.result("variables"), "scenario", scenario);
    const std::vector<double> values = numbersIn(rows, variable);
    if (std::ranges::all_of(values, isBlank))
        return emptyChart(Tr::tr("No DMA has this for this scenario. Uses per client or connection need the "
                                 "sizes beside this chart."));
    const std::vector<double> limits = numbersIn(rows, references.value(variable, "none"));
    Series bars{scenarioTitle(scenario), Mark::Bars};
    Series reference{variable == "instant_peak" ? Tr::tr("Reference: 2 + 70/√population")
                                                : Tr::tr("Reference"),
                     Mark::Points, reviewColour};
    int above = 0;
    for (size_t row = 0; row < values.size(); ++row) {
        bars.append(static_cast<double>(row), values[row]);
        if (!isBlank(limits[row]))
            reference.append(static_cast<double>(row), limits[row]);
        above += values[row] > limits[row] ? 1 : 0;
    }
    const QString label = rows.column(Field(rows, {variable}).index()).heading().label();
    Chart chart{.title = label,
                .x = {.title = Tr::tr("DMA"), .names = distinctIn(rows, "dma")},
                .y = {.title = label, .fromZero = true},
                .series = {bars},
                .sideways = true};
    if (!reference.x.empty()) {
        chart.headline = Tr::tr("Above the reference: %1 of %2 DMAs.").arg(above).arg(reference.x.size());
        chart.series.insert(chart.series.begin(), reference);
    }
    return chart;
}

QString seasonLabel(const QString& key) {
    return key == keyOf(Season::Winter)   ? Tr::tr("Winter")
           : key == keyOf(Season::Summer) ? Tr::tr("Summer")
                                          : Tr::tr("Neither");
}

} // namespace tapcast::flows
