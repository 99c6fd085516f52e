#include "core/project/edit_scenarios.h"

#include "core/project/edit_names.h"
#include "core/project/edit_settings.h"
#include "core/project/setting_rows.h"
#include "core/project/settings.h"

#include <algorithm>
#include <utility>

namespace tapcast {
namespace {

using Rows = std::vector<SettingRow>;
using Part = QString SettingRow::*;

/// The scenarios table, with the row that an empty one only implies.
Table writtenOut(const Project& project) {
    Table table = project.table(tables::scenarios);
    if (table.column("scenario").distinct().isEmpty())
        table.appendRow({defaultScenario});
    return table;
}

void setField(Project& project, const QString& scenario, const QString& column, const QString& text) {
    Table table = writtenOut(project);
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (table.column("scenario").text(row) == scenario)
            table.set(row, table.indexOf(column), text);
    }
    project.setTable(table);
}

Rows rowsGiving(const Rows& rows, const QString& scenario, Part part) {
    Rows found;
    std::ranges::copy_if(rows, std::back_inserter(found), [&](const SettingRow& row) {
        return row.address.scenario == scenario && !(row.*part).isEmpty();
    });
    return found;
}

void copyPart(Rows& rows, const SettingRow& from, const SettingAddress& to, Part part) {
    const auto found = std::ranges::find_if(
        rows, [&](const SettingRow& row) { return row.isAt(to) && row.year == from.year; });
    SettingRow& row = found != rows.end() ? *found : rows.emplace_back(SettingRow{to, from.year});
    row.*part = from.*part;
    if (row.note.isEmpty())
        row.note = from.note;
}

/// Gives `child` the values, or the distributions, that it was inheriting from `parent`.
void handDown(Rows& rows, const QString& parent, const QString& child, Part part) {
    Rows own = rowsGiving(rows, child, part);
    for (const SettingRow& row : rowsGiving(rows, child, &SettingRow::value)) {
        if (part == &SettingRow::distribution && row.value == unsetWord)
            own.push_back(row);
    }
    const auto overridden = [&own](const QString& key, const Where& where, int leastRank) {
        return std::ranges::any_of(own, [&](const SettingRow& row) {
            return row.address.key == key && row.address.where.covers(where) &&
                   row.address.where.rank() >= leastRank;
        });
    };
    for (const SettingRow& inherited : rowsGiving(rows, parent, part)) {
        const QString& key = inherited.address.key;
        const Where& where = inherited.address.where;
        if (overridden(key, where, 0))
            continue;
        copyPart(rows, inherited, {child, key, where}, part);
        // Side by side in one scenario, a row for a cohort would beat the child's row for a zone.
        for (const SettingRow& row : own) {
            const Where both{row.address.where.zone, where.cohort};
            if (row.address.key == key && row.address.where.rank() == 1 && where.rank() == 2 &&
                !overridden(key, both, both.rank()))
                copyPart(rows, row, {child, key, both}, part);
        }
    }
}

/// Where an `unset` meets a spread, handing rows down can uncover or bury it. This writes out what applied.
void restoreSpreads(Project& project, const Settings& before, const Rows& rows) {
    const QString& scenario = before.scenario();
    for (const SettingRow& cancelling : rows) {
        const SettingSpec* spec = before.catalogue().find(cancelling.address.key);
        if (cancelling.value != unsetWord || !spec || !spec->takesDistribution())
            continue;
        QStringList zones = {QString()};
        QStringList cohorts = {QString()};
        for (const SettingRow& row : rows) {
            if (row.address.key == spec->key) {
                zones << row.address.where.zone;
                cohorts << row.address.where.cohort;
            }
        }
        zones.removeDuplicates();
        cohorts.removeDuplicates();
        const auto spreadOf = [spec](const Settings& settings, const Where& where) {
            const Setting* given = settings.spread(spec->key, where);
            return given ? given->distribution : spec->distribution.isEmpty() ? noneWord : spec->distribution;
        };
        // Wider places come first, since what is written for them reaches the narrower.
        for (const QString& cohort : std::as_const(cohorts)) {
            for (const QString& zone : std::as_const(zones)) {
                const Where where{zone, cohort};
                if (spreadOf(Settings(project, scenario), where) != spreadOf(before, where))
                    setDistribution(project, {scenario, spec->key, where}, spreadOf(before, where));
            }
        }
    }
}

} // namespace

void addScenario(Project& project, const Scenario& scenario) {
    Table table = writtenOut(project);
    table.appendRow({scenario.name, scenario.parent, scenario.description});
    project.setTable(table);
}

void duplicateScenario(Project& project, const QString& scenario, const QString& copy) {
    for (const Scenario& each : scenariosOf(project)) {
        if (each.name == scenario)
            addScenario(project, {copy, each.parent, each.description});
    }
    Rows rows = settingRows(project);
    for (SettingRow row : settingRows(project)) {
        if (row.address.scenario == scenario) {
            row.address.scenario = copy;
            rows.push_back(row);
        }
    }
    setSettingRows(project, rows);
}

void renameScenario(Project& project, const QString& scenario, const QString& name) {
    project.setTable(writtenOut(project));
    replaceName(project, "scenario", scenario, name);
    replaceName(project, "parent", scenario, name);
}

void setParent(Project& project, const QString& scenario, const QString& parent) {
    setField(project, scenario, "parent", parent);
}

void setDescription(Project& project, const QString& scenario, const QString& description) {
    setField(project, scenario, "description", description);
}

void removeScenario(Project& project, const QString& scenario) {
    const Project before = project;
    Rows rows = settingRows(project);
    const bool solvesTarget = Settings(project, scenario).text("target_solve") != u"parent";
    for (const Scenario& child : scenariosOf(project)) {
        if (child.parent != scenario || child.name == scenario)
            continue;
        for (const Part part : {&SettingRow::value, &SettingRow::distribution})
            handDown(rows, scenario, child.name, part);
        // The multiplier that it kept goes with its parent, but the target must not.
        for (SettingRow& row : rows) {
            if (solvesTarget && row.isAt({child.name, "target_solve"}))
                row.value = "own";
        }
    }
    setSettingRows(project, rows);
    replaceName(project, "parent", scenario, parentOf(project, scenario));
    removeRowsNaming(project, "scenario", scenario);
    for (const Scenario& child : scenariosOf(before)) {
        if (child.parent == scenario && child.name != scenario)
            restoreSpreads(project, Settings(before, child.name), rows);
    }
}

} // namespace tapcast
