#include "core/project/check.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/check_settings.h"
#include "core/project/check_table.h"
#include "core/project/cohorts.h"
#include "core/project/components.h"
#include "core/project/defaults.h"
#include "core/project/scenarios.h"

#include <QRegularExpression>

namespace tapcast {
namespace {

QString objectionToSpelling(NameKind kind, const QString& name) {
    static const QRegularExpression keyPart("^[\\w-]+$", QRegularExpression::UseUnicodePropertiesOption);
    static const QStringList meteringWords = {measuredGroup, allGroup,  "total",       "strategy",
                                              "zone",        "year",    "demolitions", "new",
                                              "unmeasured",  "existing"};
    if (kind == NameKind::Zone && name.compare(companyName, Qt::CaseInsensitive) == 0)
        return Tr::tr("\"%1\" is the name of the total of all zones.").arg(name);
    if (kind == NameKind::Cohort && meteringWords.contains(name, Qt::CaseInsensitive))
        return Tr::tr("\"%1\" cannot be a cohort that unmeasured homes switch to.").arg(name);
    if (kind == NameKind::Component && !keyPart.match(name).hasMatch())
        return Tr::tr("A component's name can hold only letters, digits, - and _; \"%1\" has more.")
            .arg(name);
    return {};
}

void checkSpelling(const Table& table, const QString& column, NameKind kind, Problems& problems) {
    const Column& names = table.column(column);
    std::vector<bool> seen(names.levels().size());
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (names.isBlank(row) || seen[names.code(row)])
            continue;
        seen[names.code(row)] = true;
        const QString& name = names.text(row);
        const bool builtIn = kind == NameKind::Cohort && builtInCohorts().contains(name);
        if (const QString objection = objectionToSpelling(kind, name); !objection.isEmpty() && !builtIn)
            problems.error(table.place(row, column), objection, Tr::tr("Rename it, or remove its rows."),
                           name);
    }
}

void checkMeteringColumns(const Project& project, Problems& problems) {
    const QStringList declared = project.table(tables::cohorts).column("cohort").distinct();
    const QStringList known = QStringList{"optant", "compulsory", "progressive", "demolitions"} + declared;
    for (const QString& name : extraMeteringColumns(project)) {
        if (declared.contains(name, Qt::CaseInsensitive))
            continue;
        Place place = project.table(tables::metering).place();
        place.column = name;
        const QString objection = objectionToSpelling(NameKind::Cohort, name);
        if (!objection.isEmpty())
            problems.error(place, objection, Tr::tr("Rename or remove the column."), name);
        else if (editDistance(name, nearest(name, known)) <= 2)
            problems.error(place, Tr::tr("\"%1\" looks like a mistyped cohort.").arg(name),
                           suggest(name, known) + ' ' + Tr::tr("If not, add it to the cohorts table."), name);
        else
            problems.warn(place, Tr::tr("\"%1\" is taken as a cohort of newly metered homes.").arg(name),
                          Tr::tr("Add it to the cohorts table to confirm that."), name);
    }
}

void checkScenarioTree(const Project& project, Problems& problems) {
    const Table& table = project.table(tables::scenarios);
    const QStringList names = scenarioNames(project);
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const QString& name = table.column("scenario").text(row);
        const QString& parent = table.column("parent").text(row);
        if (parent.isEmpty())
            continue;
        const QStringList above = ancestryOf(project, parent);
        if (!names.contains(parent)) {
            problems.error(table.place(row, "parent"), Tr::tr("There is no scenario \"%1\".").arg(parent),
                           suggest(parent, names), parent);
        } else if (above.contains(name)) {
            const QString loop = (QStringList{name} + above).join(" → ");
            problems.error(table.place(row, "parent"),
                           Tr::tr("Scenario \"%1\" is its own ancestor: %2.").arg(name, loop),
                           Tr::tr("Clear the parent of one of them."), parent);
        }
    }
}

} // namespace

Problems checkProject(const Project& project) {
    Problems problems;
    for (const TableSchema& schema : projectSchemas()) {
        // A half-typed row of a table that only presents results must not stop them.
        if (schema.role != TableRole::Presentation)
            checkTable(project.table(schema.name), problems);
    }
    for (const QString& name : {tables::annualReturn, tables::growth, tables::metering})
        checkSpelling(project.table(name), "zone", NameKind::Zone, problems);
    checkSpelling(project.table(tables::cohorts), "cohort", NameKind::Cohort, problems);
    checkSpelling(project.table(tables::components), "component", NameKind::Component, problems);
    checkMeteringColumns(project, problems);
    checkScenarioTree(project, problems);
    checkSettings(project, problems);
    checkDefaults(project, problems);
    return problems;
}

QString objectionToName(const Project& project, NameKind kind, const QString& name) {
    if (name.trimmed().isEmpty())
        return Tr::tr("Type a name.");
    const std::array taken = {project.zones(), cohortsOf(project), componentsOf(project),
                              scenarioNames(project)};
    if (taken.at(static_cast<size_t>(kind)).contains(name, Qt::CaseInsensitive))
        return Tr::tr("The name \"%1\" is already in use.").arg(name);
    return objectionToSpelling(kind, name);
}

} // namespace tapcast
