#include "core/project/edit_settings.h"

#include "core/project/setting_rows.h"

#include <algorithm>

namespace tapcast {
namespace {

using Rows = std::vector<SettingRow>;

/// Lets `edit` rework one setting's rows, which keep their position in the table.
void editRows(Project& project, const SettingAddress& address, const std::function<void(Rows&)>& edit) {
    Rows all = settingRows(project);
    const auto isOwn = [&address](const SettingRow& row) { return row.isAt(address); };
    const auto position = std::ranges::find_if(all, isOwn) - all.begin();
    Rows own;
    std::ranges::copy_if(all, std::back_inserter(own), isOwn);
    std::erase_if(all, isOwn);

    edit(own);
    std::erase_if(own, [](const SettingRow& row) { return row.saysNothing(); });
    std::ranges::stable_sort(own, {}, &SettingRow::year);
    all.insert(all.begin() + position, own.begin(), own.end());
    setSettingRows(project, all);
}

SettingRow& rowFor(Rows& rows, const SettingAddress& address, std::optional<int> year) {
    const auto found = std::ranges::find(rows, year, &SettingRow::year);
    return found != rows.end() ? *found : rows.emplace_back(SettingRow{address, year});
}

void writeValue(Rows& rows, const SettingAddress& address, const QString& value, std::optional<int> year) {
    if (value == unsetWord) {
        std::erase_if(rows, [](const SettingRow& row) { return row.year.has_value(); });
        year.reset();
    }
    for (SettingRow& row : rows) {
        if (row.value == unsetWord)
            row.value.clear();
    }
    rowFor(rows, address, year).value = value;
}

} // namespace

void setValue(Project& project, const SettingAddress& address, const QString& value,
              std::optional<int> year) {
    editRows(project, address, [&](Rows& rows) { writeValue(rows, address, value, year); });
}

void setSeries(Project& project, const SettingAddress& address, const std::vector<SettingValue>& points) {
    if (points.empty())
        return setValue(project, address, unsetWord);
    editRows(project, address, [&](Rows& rows) {
        Rows dated;
        std::ranges::copy_if(rows, std::back_inserter(dated),
                             [](const SettingRow& row) { return !!row.year; });
        // With as many points as before, a point whose year was changed keeps its note and spread.
        for (size_t index = 0; dated.size() == points.size() && index < points.size(); ++index) {
            const std::optional<int> year = points[index].year;
            const auto stays = std::ranges::find(points, dated[index].year, &SettingValue::year);
            if (stays == points.end() && std::ranges::find(dated, year, &SettingRow::year) == dated.end())
                rowFor(rows, address, dated[index].year).year = year;
        }
        QString note;
        std::erase_if(rows, [&](const SettingRow& row) {
            const bool gone =
                row.year && std::ranges::find(points, row.year, &SettingValue::year) == points.end();
            if (gone && note.isEmpty())
                note = row.note;
            return gone;
        });
        for (const SettingValue& point : points)
            writeValue(rows, address, point.text, point.year);
        // The window shows one note for the whole series, whichever point holds it.
        if (std::ranges::all_of(rows, &QString::isEmpty, &SettingRow::note))
            rows.front().note = note;
    });
}

void setDistribution(Project& project, const SettingAddress& address, const QString& distribution,
                     std::optional<int> year) {
    editRows(project, address, [&](Rows& rows) {
        for (SettingRow& row : rows)
            row.distribution = year ? row.distribution : QString();
        rowFor(rows, address, year).distribution = distribution;
    });
}

void setNote(Project& project, const SettingAddress& address, const QString& note, std::optional<int> year) {
    editRows(project, address, [&](Rows& rows) {
        const auto noted =
            std::ranges::find_if(rows, [](const SettingRow& row) { return !row.note.isEmpty(); });
        if (year || rows.empty())
            rowFor(rows, address, year).note = note;
        else
            (noted == rows.end() ? rows.front() : *noted).note = note;
    });
}

void revertSetting(Project& project, const SettingAddress& address) {
    editRows(project, address, [](Rows& rows) { rows.clear(); });
}

} // namespace tapcast
