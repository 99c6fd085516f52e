#include "ui/studies/profiling/profile_charts.h"

#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "core/studies/flows/tables.h"
#include "core/studies/linkage_table.h"
#include "core/studies/profiling/options.h"
#include "ui/charts/heat_map.h"
#include "ui/display.h"

#include <algorithm>
#include <numeric>

namespace tapcast::profiling {
namespace {

Options shownOptions(const StudyView& view) {
    Problems shownByTheFrame;
    return optionsOf(view.host().shown().options, shownByTheFrame);
}

double firstIn(const Table& table, const QString& column) {
    return table.isEmpty() ? blank : Field(table, {column}).number(0);
}

/// Enough to show three figures of it.
int decimalsFor(double value) {
    return value > 0 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(value))), 0, 6) : 2;
}

QList<qsizetype> rowsRisingBy(const std::vector<double>& keys) {
    QList<qsizetype> rows(std::ssize(keys));
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, {}, [&](qsizetype row) {
        return isBlank(keys[row]) ? std::numeric_limits<double>::max() : keys[row];
    });
    return rows;
}

Chart withoutConsumption() {
    return emptyChart(Tr::tr("This needs the consumption of four or more metered areas. Take it from a flows "
                             "study, or load it under Options and tables."));
}

Chart withoutPrediction(const StudyView& view) {
    return view.result("correlations").isEmpty()
               ? withoutConsumption()
               : emptyChart(Tr::tr("No factor correlates strongly enough with any variable."));
}

} // namespace

Chart loadingsChart(const StudyView& view, const QString& kind) {
    const Table loadings = rowsWhere(view.result("loadings"), "kind", kind);
    if (loadings.isEmpty())
        return emptyChart(Tr::tr("There are no factors. The notes say why."));
    const Field index(loadings, {"index"});
    const Field factor(loadings, {"factor"});
    const Field loading(loadings, {"loading"});
    HeatMap map{Tr::tr("Index"), Tr::tr("Factor"), shownOptions(view).leastLoading};
    for (qsizetype row = 0; row < loadings.rowCount(); ++row)
        map.set(index.text(row), kind + '_' + factor.text(row), loading.number(row));
    // Each factor's indexes together, the strongest first.
    std::ranges::stable_sort(map.rows, {}, [&](const QString& name) {
        const auto size = [&](const QString& column) {
            return std::fmax(std::abs(map.values.value({name, column})), 0);
        };
        const auto strongest = std::ranges::max_element(map.columns, {}, size);
        return std::pair(strongest - map.columns.begin(), -size(*strongest));
    });
    const Table adequacy = rowsWhere(view.result("adequacy"), "kind", kind);
    const double kmo = firstIn(adequacy, "kmo");
    return heatMapChart(Tr::tr("Loadings after varimax rotation"),
                        Tr::tr("The factors explain %1% of the variance over %2 areas. KMO: %3.")
                            .arg(displayNumber(100 * firstIn(adequacy, "explained"), 1),
                                 displayNumber(firstIn(adequacy, "areas"), 0),
                                 isBlank(kmo) ? Tr::tr("none") : displayNumber(kmo, 2)),
                        map);
}

Chart correlationsChart(const StudyView& view) {
    const Table correlations = view.result("correlations");
    if (correlations.isEmpty())
        return withoutConsumption();
    const Field variable(correlations, {"variable"});
    const Field factor(correlations, {"factor"});
    const Field r(correlations, {"r"});
    HeatMap map{Tr::tr("Variable"), Tr::tr("Factor"), shownOptions(view).leastCorrelation};
    for (qsizetype row = 0; row < correlations.rowCount(); ++row)
        map.set(variableLabel(variable.text(row)), factor.text(row), r.number(row));
    return heatMapChart(Tr::tr("Correlation of consumption with the factors"),
                        Tr::tr("Each variable is regressed on the factors in bold, whose |r| is over %1.")
                            .arg(displayNumber(map.strong)),
                        map);
}

Chart predictionsChart(const StudyView& view, const QString& variable) {
    const Table rows = rowsWhere(view.result("predictions"), "variable", variable);
    if (rows.isEmpty())
        return variable.isEmpty() ? withoutPrediction(view)
                                  : emptyChart(Tr::tr("Every area that has the factors is metered."));
    const std::vector<double> predicted = numbersIn(rows, "predicted");
    const std::vector<double> low = numbersIn(rows, "low");
    const std::vector<double> high = numbersIn(rows, "high");
    Series estimates{Tr::tr("Predicted"), Mark::Points};
    Series intervals{Tr::tr("%1% interval").arg(displayNumber(100 * shownOptions(view).confidence)),
                     Mark::Bars, 4};
    for (size_t row = 0; row < predicted.size(); ++row) {
        estimates.append(static_cast<double>(row), predicted[row]);
        intervals.append(static_cast<double>(row), low[row]);
        intervals.high << high[row];
    }
    return {.title = Tr::tr("Areas without a meter"),
            .x = {.title = Tr::tr("DMA"), .names = distinctIn(rows, "dma")},
            .y = {.title = variableLabel(variable), .decimals = decimalsFor(predicted.front())},
            .series = {estimates, intervals},
            .table = rows,
            .sideways = true};
}

Chart validationChart(const StudyView& view, const QString& variable) {
    const Table rows = rowsWhere(view.result("validation"), "variable", variable);
    if (rows.isEmpty())
        return withoutPrediction(view);
    const std::vector<double> observed = numbersIn(rows, "observed");
    const std::vector<double> predicted = numbersIn(rows, "predicted");
    Series areas{Tr::tr("Metered areas"), Mark::Points};
    for (const qsizetype row : rowsRisingBy(observed))
        areas.append(observed[row], predicted[row]);
    const Series equal{Tr::tr("Equal"),
                       Mark::Dashed,
                       -1,
                       {areas.x.front(), areas.x.back()},
                       {areas.x.front(), areas.x.back()}};
    const Table fit = rowsWhere(view.result("fit"), "variable", variable);
    const int decimals = decimalsFor(firstIn(fit, "loo_error"));
    return {.title = Tr::tr("Each metered area, from the others"),
            .headline = Tr::tr("Typical error %1, against %2 for the plain mean. R² is %3.")
                            .arg(displayNumber(firstIn(fit, "loo_error"), decimals),
                                 displayNumber(firstIn(fit, "loo_error_of_mean"), decimals),
                                 displayNumber(firstIn(fit, "r_squared"), 2)),
            .kind = ChartKind::Scatter,
            .x = {.title = Tr::tr("Measured: %1").arg(variableLabel(variable)), .decimals = decimals},
            .y = {.title = Tr::tr("Predicted"), .decimals = decimals},
            .series = {areas, equal},
            .table = rows};
}

Dendrogram patternTree(const StudyView& view) {
    const Table metered = rowsWhere(view.result("groups"), "metered", "1");
    Dendrogram tree{.title = Tr::tr("Metered areas' patterns"),
                    .curvesTitle = Tr::tr("Each group's pattern"),
                    .heightTitle = Tr::tr("Ward distance"),
                    .valueTitle = Tr::tr("Multiplier"),
                    .labels = distinctIn(metered, "dma"),
                    .cut = std::fmax(firstIn(metered, "cut"), 0),
                    .reason = Tr::tr("This needs the patterns of two or more metered areas. Take them from a "
                                     "flows study, or load them under Options and tables.")};
    const Table patterns = view.result("patterns");
    for (const QString& area : std::as_const(tree.labels)) {
        tree.curves.push_back(numbersIn(rowsWhere(patterns, "dma", area), "multiplier"));
        tree.clusterNames << Tr::tr("Group %1").arg(tree.curves.size());
    }
    tree.linkage = linkageOf(view.result("linkage"), tree.labels.size());
    return tree;
}

Table groupDescriptions(const StudyView& view) {
    constexpr qsizetype traitsShown = 3;
    Table table("groups", {textHeading("group", Tr::tr("Group")),
                           textHeading("traits", Tr::tr("Stands out in (standard deviations)")),
                           textHeading("unmetered", Tr::tr("Unmetered areas given its pattern")),
                           textHeading("metered", Tr::tr("Metered areas"))});
    for (const QString& group : distinctIn(view.result("groups"), "group")) {
        const Table traits = rowsWhere(view.result("traits"), "group", group);
        const std::vector<double> scores = numbersIn(traits, "z");
        std::vector<double> keys(scores.size());
        std::ranges::transform(scores, keys.begin(), [](double score) { return -std::abs(score); });
        QStringList striking;
        for (const qsizetype row : rowsRisingBy(keys).mid(0, traitsShown)) {
            if (!isBlank(scores[row]))
                striking << Field(traits, {"index"}).text(row) + ' ' + displayChange(scores[row], 1);
        }
        const Table members = rowsWhere(view.result("groups"), "group", group);
        const auto named = [&](const char* metered) {
            return distinctIn(rowsWhere(members, "metered", metered), "dma").join(", ");
        };
        table.appendRow({group, striking.join(", "), named("0"), named("1")});
    }
    return table;
}

QString variableLabel(const QString& name) {
    static const Table variables = flows::resultTable({}, "variables");
    return variables.indexOf(name) < 0 ? name : variables.column(name).heading().label();
}

} // namespace tapcast::profiling
