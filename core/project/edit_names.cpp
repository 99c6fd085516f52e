#include "core/project/edit_names.h"

#include "core/base/plain_word.h"
#include "core/project/catalogue/entries.h"
#include "core/project/scenarios.h"
#include "core/project/setting_rows.h"
#include "core/project/whole_system.h"

namespace tapcast {
namespace {

/// The columns, in any table, that hold the keys of settings.
const QStringList keyColumns = {"key", "other_key"};

void editTablesWith(Project& project, const QString& column, const QString& name,
                    const std::function<void(Table&, int column)>& edit) {
    for (const TableSchema& schema : projectSchemas()) {
        Table table = project.table(schema.name);
        const int index = table.indexOf(column);
        if (index >= 0 && table.column(index).isText() && table.column(index).codeOf(name) > 0) {
            edit(table, index);
            project.setTable(table);
        }
    }
}

void replaceCells(Table& table, int index, const QString& name, const QString& replacement) {
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (table.column(index).text(row) == name)
            table.set(row, index, replacement);
    }
}

/// Stations too, since a study finds one by the name of its zone. True if the study has that name.
bool renameZoneIn(Study& study, const QString& zone, const QString& name) {
    static const QStringList headings = {"zone",    "wrz", "water_resource_zone", "resource_zone", "system",
                                         "station", "cell"};
    const QString chosen = plainWord(study.options.value("zone-column"));
    bool found = false;
    for (std::vector<Table>* tables : {&study.tables, &study.results}) {
        for (Table& table : *tables) {
            for (int index = 0; index < table.columnCount(); ++index) {
                const QString heading = plainWord(table.column(index).name());
                if (table.column(index).isText() && (headings.contains(heading) || heading == chosen) &&
                    table.column(index).distinct().contains(zone)) {
                    replaceCells(table, index, zone, name);
                    found = true;
                }
            }
        }
    }
    return found;
}

void appendTo(Project& project, const QString& name, const std::vector<Cell>& row) {
    Table table = project.table(name);
    table.appendRow(row);
    project.setTable(table);
}

} // namespace

void replaceName(Project& project, const QString& column, const QString& name, const QString& replacement) {
    editTablesWith(project, column, name,
                   [&](Table& table, int index) { replaceCells(table, index, name, replacement); });
}

void removeRowsNaming(Project& project, const QString& column, const QString& name) {
    editTablesWith(project, column, name, [&](Table& table, int index) {
        table = table.filtered([&](qsizetype row) { return table.column(index).text(row) != name; });
    });
}

void addZone(Project& project, const QString& zone, int baseYear, int finalYear) {
    for (const QString& status : findSchema(tables::annualReturn)->column("status")->choices)
        appendTo(project, tables::annualReturn, {zone, static_cast<double>(baseYear), status});
    const QStringList forecasts = project.table(tables::growth).column("forecast").distinct();
    for (const QString& forecast : forecasts.isEmpty() ? QStringList{defaultScenario} : forecasts) {
        for (const int year : {baseYear, finalYear})
            appendTo(project, tables::growth, {forecast, zone, static_cast<double>(year)});
    }
}

void renameZone(Project& project, const QString& zone, const QString& name) {
    replaceName(project, "zone", zone, name);
    // The forecast takes these studies' results by zone. A linked file would still have the old name.
    for (Study study : QList<Study>(project.studies())) {
        const auto isLinked = [&study](const StudySource& source) { return study.isLinked(source.table); };
        if ((study.kind != panelKind && study.kind != nonResidentialKind) ||
            std::ranges::any_of(study.sources, isLinked))
            continue;
        // Rows that a deleted zone left under the new name change places with it, and do not join it.
        const QString aside = QChar(QChar::ReplacementCharacter);
        if (!renameZoneIn(study, zone, aside))
            continue;
        renameZoneIn(study, name, zone);
        renameZoneIn(study, aside, name);
        project.setStudy(study);
    }
}

void renameStudy(Project& project, const QString& study, const QString& name) {
    Study renamed = *project.study(study);
    renamed.name = name;
    project.setStudy(renamed, study);
    std::vector<SettingRow> rows = settingRows(project);
    for (SettingRow& row : rows) {
        if (row.value == study &&
            QStringList{"coefficients", "panel.study", "non_household.study"}.contains(row.address.key))
            row.value = name;
    }
    setSettingRows(project, rows);
}

void removeZone(Project& project, const QString& zone) {
    removeRowsNaming(project, "zone", zone);
}

void addCohort(Project& project, const QString& cohort) {
    appendTo(project, tables::cohorts, {cohort});
    Table metering = project.table(tables::metering);
    if (metering.indexOf(cohort) < 0)
        metering.addColumn(Column({cohort, ColumnType::Number}, metering.rowCount()));
    project.setTable(metering);
}

void renameCohort(Project& project, const QString& cohort, const QString& name) {
    replaceName(project, "cohort", cohort, name);
    Table metering = project.table(tables::metering);
    if (const int index = metering.indexOf(cohort); index >= 0)
        metering.setHeading(index, {name, ColumnType::Number});
    project.setTable(metering);
}

void removeCohort(Project& project, const QString& cohort) {
    removeRowsNaming(project, "cohort", cohort);
    Table metering = project.table(tables::metering);
    if (const int index = metering.indexOf(cohort); index >= 0)
        metering.removeColumn(index);
    project.setTable(metering);
}

void addComponent(Project& project, const QString& component) {
    appendTo(project, tables::components, {component});
}

void renameComponent(Project& project, const QString& component, const QString& name) {
    const std::vector<SettingSpec> before = componentSettings(component);
    const std::vector<SettingSpec> after = componentSettings(name);
    for (size_t index = 0; index < before.size(); ++index) {
        for (const QString& column : keyColumns)
            replaceName(project, column, before[index].key, after[index].key);
    }
    replaceName(project, "component", component, name);
}

void removeComponent(Project& project, const QString& component) {
    for (const SettingSpec& spec : componentSettings(component)) {
        for (const QString& column : keyColumns)
            removeRowsNaming(project, column, spec.key);
    }
    removeRowsNaming(project, "component", component);
}

} // namespace tapcast
