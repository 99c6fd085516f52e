#pragma once

#include "core/project/project.h"
#include "core/project/setting.h"

namespace tapcast {

/// One row of the settings table.
struct SettingRow {
    SettingAddress address;
    std::optional<int> year;
    QString value;
    QString distribution;
    QString note;
    qsizetype index = -1; ///< In the table that it came from.

    bool isAt(const SettingAddress& other) const {
        return address.scenario == other.scenario && address.key == other.key && address.where == other.where;
    }
    bool saysNothing() const { return value.isEmpty() && distribution.isEmpty() && note.isEmpty(); }
};

std::vector<SettingRow> settingRows(const Project& project);
/// Replaces the settings table. Rows that keep their `index` keep their place in the source file.
void setSettingRows(Project& project, const std::vector<SettingRow>& rows);

} // namespace tapcast
