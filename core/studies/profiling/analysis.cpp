#include "core/studies/profiling/analysis.h"

#include "core/base/tr.h"

namespace tapcast::profiling {

Summary analyse(const Table& data, const SideTables& tables, const Options& options) {
    Summary summary;
    Problems& problems = summary.problems;
    summary.indexes = buildIndexes(data, tables, options, problems);
    if (problems.hasErrors())
        return summary;
    if (summary.indexes.list.empty())
        problems.warn(data.place(), Tr::tr("There are no indexes."),
                      isRegister(data) ? Tr::tr("Add the clients, the census or the pipes.")
                                       : Tr::tr("Give a column of numbers for each index."));
    for (const QString& kind : summary.indexes.kinds()) {
        const Factors& factors =
            summary.kinds.emplace_back(findFactors(summary.indexes, kind, options, problems));
        summary.scores.insert(summary.scores.end(), factors.scores.begin(), factors.scores.end());
    }
    QStringList unrelated;
    for (const AreaValues& variable :
         consumptionVariables(tables.consumption, summary.indexes.areas, options, problems)) {
        if (!summary.relations.emplace_back(relate(variable, summary.scores, options)).fit)
            unrelated << variable.name;
    }
    if (!unrelated.empty())
        problems.note({},
                      Tr::tr("No factor correlates strongly enough to predict: %1.").arg(someOf(unrelated)));
    summary.groups = groupPatterns(tables.patterns, summary.indexes.areas, summary.scores, options, problems);
    return summary;
}

} // namespace tapcast::profiling
