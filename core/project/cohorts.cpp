#include "core/project/cohorts.h"

#include "core/base/tr.h"

namespace tapcast {

const QStringList& builtInCohorts() {
    static const QStringList names = {"unmeasured", "existing", "optant", "new", "compulsory", "progressive"};
    return names;
}

QStringList extraMeteringColumns(const Project& project) {
    const Table& metering = project.table(tables::metering);
    QStringList names;
    for (auto index = static_cast<int>(findSchema(tables::metering)->columns.size());
         index < metering.columnCount(); ++index)
        names << metering.column(index).name();
    return names;
}

QStringList cohortsOf(const Project& project) {
    QStringList names = builtInCohorts();
    const QStringList declared = project.table(tables::cohorts).column("cohort").distinct();
    for (const QString& name : declared + extraMeteringColumns(project)) {
        if (!names.contains(name, Qt::CaseInsensitive))
            names << name;
    }
    return names;
}

QString cohortLabel(const QString& cohort) {
    static const QStringList names = builtInCohorts() + QStringList{measuredGroup, allGroup};
    static const QStringList labels = {
        Tr::tr("Unmeasured"), Tr::tr("Existing measured"), Tr::tr("Optants"),      Tr::tr("New homes"),
        Tr::tr("Compulsory"), Tr::tr("Progressive"),       Tr::tr("All measured"), Tr::tr("All households")};
    return labels.value(names.indexOf(cohort), cohort);
}

} // namespace tapcast
