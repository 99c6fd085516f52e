#include "core/project/setting_rows.h"

namespace tapcast {
namespace {

enum SettingsColumn { Owner, Key, Zone, Cohort, Year, Value, Distribution, Note };

} // namespace

std::vector<SettingRow> settingRows(const Project& project) {
    const Table& table = project.table(tables::settings);
    std::vector<SettingRow> rows;
    rows.reserve(table.rowCount());
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const auto text = [&](SettingsColumn column) { return table.column(column).text(row); };
        const double year = table.column(Year).number(row);
        rows.push_back({{text(Owner), text(Key), {text(Zone), text(Cohort)}},
                        isBlank(year) ? std::nullopt : std::optional(static_cast<int>(year)),
                        text(Value),
                        text(Distribution),
                        text(Note),
                        row});
    }
    return rows;
}

void setSettingRows(Project& project, const std::vector<SettingRow>& rows) {
    const TableOrigin before = project.table(tables::settings).origin();
    TableOrigin origin{before.file, before.sheet};
    Table table = findSchema(tables::settings)->emptyTable();
    for (const SettingRow& row : rows) {
        const SettingAddress& at = row.address;
        if (origin.lines.size() == table.rowCount() && row.index >= 0 && row.index < before.lines.size())
            origin.lines << before.lines[row.index];
        table.appendRow({at.scenario, at.key, at.where.zone, at.where.cohort,
                         row.year ? static_cast<double>(*row.year) : blank, row.value, row.distribution,
                         row.note});
    }
    table.setOrigin(origin);
    project.setTable(table);
}

} // namespace tapcast
