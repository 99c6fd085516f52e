#include "core/base/tr.h"
#include "core/studies/linkage_table.h"
#include "core/studies/profiling/tables.h"

#include <numeric>

namespace tapcast::profiling {
namespace {

ColumnHeading variableHeading() {
    return textHeading("variable", Tr::tr("Variable"));
}

ColumnHeading groupHeading() {
    return numberHeading("group", Tr::tr("Group"), 0);
}

ColumnHeading valueHeading(const QString& name, const QString& title) {
    return numberHeading(name, title, 3);
}

Table estimatesTable(const QString& name, const ColumnHeading& last) {
    return {name,
            {dmaHeading(), variableHeading(), valueHeading("predicted", Tr::tr("Predicted")),
             valueHeading("low", Tr::tr("Low")), valueHeading("high", Tr::tr("High")), last}};
}

Table membersTable(const Summary& summary) {
    const Groups& groups = summary.groups;
    Table table("groups", {dmaHeading(), groupHeading(), numberHeading("metered", Tr::tr("Metered"), 0),
                           valueHeading("distance", Tr::tr("Distance")),
                           numberHeading("leaf", Tr::tr("Leaf"), 0), valueHeading("cut", Tr::tr("Cut"))});
    for (size_t leaf = 0; leaf < groups.metered.size(); ++leaf)
        table.appendRow({groups.metered[leaf].dma, groups.groupOfLeaf[leaf] + 1.0, 1.0, blank,
                         countCell(leaf), groups.cut});
    for (const Assignment& assignment : groups.unmetered)
        table.appendRow(
            {summary.indexes.areas[assignment.area], assignment.group + 1.0, 0.0, assignment.distance});
    return table;
}

Table traitsTable(const Summary& summary) {
    Table table("traits", {groupHeading(), textHeading("index", Tr::tr("Index")),
                           numberHeading("mean", Tr::tr("Group mean"), 2),
                           numberHeading("overall", Tr::tr("Mean of all areas"), 2),
                           numberHeading("z", Tr::tr("Standard deviations"), 2)});
    std::vector<int> everyArea(summary.indexes.areas.size());
    std::iota(everyArea.begin(), everyArea.end(), 0);
    for (size_t group = 0; group < summary.groups.list.size(); ++group) {
        for (const AreaValues& index : summary.indexes.list) {
            const double overall = meanOver(index, everyArea);
            AreaValues squares = index;
            for (double& value : squares.values)
                value = std::pow(value - overall, 2);
            const double spread = std::sqrt(meanOver(squares, everyArea));
            const double mean = meanOver(index, summary.groups.list[group].areas);
            table.appendRow({countCell(group + 1), index.name, mean, overall,
                             spread > 1e-12 * std::abs(overall) ? (mean - overall) / spread : blank});
        }
    }
    return table;
}

Table areaPatternsTable(const Summary& summary) {
    const Groups& groups = summary.groups;
    Table table("patterns", {dmaHeading(), groupHeading(), numberHeading("metered", Tr::tr("Metered"), 0),
                             textHeading("time", Tr::tr("Time of day")),
                             valueHeading("multiplier", Tr::tr("Multiplier"))});
    const auto add = [&](const QString& area, int group, bool metered,
                         const std::vector<double>& multipliers) {
        const QStringList times = flows::timesOfDay(std::ssize(multipliers));
        for (qsizetype step = 0; step < times.size(); ++step)
            table.appendRow({area, group + 1.0, 1.0 * metered, times[step], multipliers[step]});
    };
    for (size_t leaf = 0; leaf < groups.metered.size(); ++leaf)
        add(groups.metered[leaf].dma, groups.groupOfLeaf[leaf], true, groups.metered[leaf].multipliers);
    for (const Assignment& assignment : groups.unmetered)
        add(summary.indexes.areas[assignment.area], assignment.group, false,
            groups.list[assignment.group].pattern);
    return table;
}

} // namespace

std::vector<Table> relationTables(const Summary& summary) {
    const ColumnHeading areas = numberHeading("areas", Tr::tr("Areas"), 0);
    Table correlations("correlations", {variableHeading(), textHeading("factor", Tr::tr("Factor")),
                                        valueHeading("r", "r"), areas});
    Table regressions("regressions", {variableHeading(), textHeading("term", Tr::tr("Term")),
                                      valueHeading("estimate", Tr::tr("Estimate")),
                                      valueHeading("std_error", Tr::tr("Standard error"))});
    Table fit("fit", {variableHeading(), areas, valueHeading("r_squared", "R²"),
                      valueHeading("residual_sd", Tr::tr("Residual SD")),
                      valueHeading("loo_error", Tr::tr("Leave-one-out error")),
                      valueHeading("loo_error_of_mean", Tr::tr("The same, of the mean"))});
    Table predictions =
        estimatesTable("predictions", numberHeading("extrapolated", Tr::tr("Extrapolated"), 0));
    Table validation = estimatesTable("validation", valueHeading("observed", Tr::tr("Observed")));
    for (const Relation& relation : summary.relations) {
        const QString& name = relation.variable.name;
        for (size_t factor = 0; factor < summary.scores.size(); ++factor)
            correlations.appendRow({name, summary.scores[factor].name, relation.correlations[factor].r,
                                    1.0 * relation.correlations[factor].areas});
        if (!relation.fit)
            continue;
        const stats::LeastSquares& found = *relation.fit;
        for (qsizetype term = 0; term < found.terms.size(); ++term)
            regressions.appendRow(
                {name, found.terms[term], found.estimates[term], found.standardErrors[term]});
        fit.appendRow({name, countCell(found.fitted.size()), found.rSquared, found.residualSd,
                       relation.leftOutError, relation.meanError});
        const auto add = [&](Table& table, const Estimate& estimate, double last) {
            table.appendRow({summary.indexes.areas[estimate.area], name, estimate.value, estimate.low,
                             estimate.high, last});
        };
        for (const Estimate& estimate : relation.predictions)
            add(predictions, estimate, estimate.extrapolated);
        for (const Estimate& estimate : relation.leftOut)
            add(validation, estimate, relation.variable.values[estimate.area]);
    }
    return {correlations, regressions, fit, predictions, validation};
}

std::vector<Table> groupTables(const Summary& summary) {
    Table linkage = linkageTable("linkage", {}, Tr::tr("Height"));
    appendLinkage(linkage, {}, summary.groups.linkage);
    return {linkage, membersTable(summary), traitsTable(summary), areaPatternsTable(summary)};
}

} // namespace tapcast::profiling
