#include "core/project/regression.h"

#include "core/base/plain_word.h"
#include "core/base/regression_terms.h"
#include "core/base/tr.h"

namespace tapcast {

QString trendLabel(const QString& name) {
    const QStringList labels = {Tr::tr("Sustainable development"), Tr::tr("Incremental change"),
                                Tr::tr("Asymptote"), Tr::tr("Market forces")};
    return labels.value(trendScenarios.indexOf(name), Tr::tr("Observed trend"));
}

QStringList knownDrivers(const Project& project) {
    QStringList drivers;
    for (const regression::PublishedTerm& term : regression::publishedTerms)
        drivers << term.driver;
    drivers << regression::drivers::occupancy;
    for (const QString& name : project.studyNames(regression::studyKind)) {
        if (const Table fit = project.study(name)->result("drivers");
            fit.columnCount() > 0 && fit.column(0).isText())
            drivers << fit.column(0).distinct();
    }
    const Table& demographics = project.table(tables::demographics);
    for (auto index = static_cast<int>(findSchema(tables::demographics)->columns.size());
         index < demographics.columnCount(); ++index)
        drivers << plainWord(demographics.column(index).name());
    drivers.removeAll(QString());
    drivers.removeDuplicates();
    return drivers;
}

} // namespace tapcast
