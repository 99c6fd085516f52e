#include "core/review/departures.h"

#include "core/base/tr.h"
#include "core/project/defaults.h"
#include "core/project/scenarios.h"
#include "core/project/setting_rows.h"
#include "core/project/settings.h"

#include <algorithm>

namespace tapcast {
namespace {

void takeFrom(Project& project, const Project& other, const Departure& departure) {
    if (departure.kind == Departure::OfTable)
        project.setTable(other.table(departure.name));
    else if (const Study* study = other.study(departure.name))
        project.setStudy(*study);
    else
        project.removeStudy(departure.name);
}

void addIfChanged(std::vector<Departure>& departures, const Project& from, const Project& to,
                  Departure departure) {
    Project changed = from;
    takeFrom(changed, to, departure);
    if (changed == from)
        return;
    const std::vector<Change> cells = changesBetween(from, changed);
    departure.change = cells.size() == 1 ? cells.front()
                       : cells.empty()
                           ? Change{departure.name}
                           : Change{departure.name, {}, Tr::tr("%1 cells changed").arg(cells.size())};
    departures.push_back(departure);
}

/// The rows that a version's scenario can see.
std::vector<SettingRow> visibleRows(const Version& version) {
    const QStringList ancestry = ancestryOf(version.project, version.scenario);
    std::vector<SettingRow> rows = settingRows(version.project);
    std::erase_if(rows, [&](const SettingRow& row) { return !ancestry.contains(row.address.scenario); });
    return rows;
}

QString textInForce(const Settings& settings, const QString& key, const Where& where, YearStyle style) {
    const Setting* spread = settings.spread(key, where);
    const QString value =
        settings.catalogue().find(key) ? describeValue(settings.value(key, where), style) : QString();
    return (value.isEmpty() ? noneWord : value) + (spread ? ' ' + describeSpread(*spread, style) : QString());
}

/// Every zone and cohort that the key's rows or defaults single out, the widest first.
std::vector<Where> placesOf(const SettingSpec& spec, const std::vector<SettingRow>& rows) {
    QStringList zones = {QString()};
    QStringList cohorts = {QString()};
    for (const SettingRow& row : rows) {
        if (row.address.key == spec.key) {
            zones << row.address.where.zone;
            cohorts << row.address.where.cohort;
        }
    }
    for (const Setting& usual : spec.defaults)
        cohorts << usual.where.cohort;
    zones.removeDuplicates();
    cohorts.removeDuplicates();
    std::vector<Where> places;
    for (const QString& zone : std::as_const(zones)) {
        for (const QString& cohort : std::as_const(cohorts))
            places.push_back({zone, cohort});
    }
    return places;
}

std::optional<Change> changeOf(const SettingSpec& spec, const std::vector<SettingRow>& rows,
                               const Settings& from, const Settings& to, YearStyle style) {
    std::vector<std::pair<Where, QStringList>> listed;
    QStringList was;
    QStringList is;
    for (const Where& where : placesOf(spec, rows)) {
        const QStringList texts = {textInForce(from, spec.key, where, style),
                                   textInForce(to, spec.key, where, style)};
        const auto saysIt = [&](const auto& wider) {
            return wider.first.covers(where) && wider.second == texts;
        };
        // A default that differs is a change in the defaults table.
        const bool given = from.given(spec.key, where) || to.given(spec.key, where) ||
                           from.spread(spec.key, where) || to.spread(spec.key, where);
        if (!given || texts[0] == texts[1] || std::ranges::any_of(listed, saysIt))
            continue;
        listed.emplace_back(where, texts);
        const QString place = QString(where.zone + ' ' + where.cohort).trimmed();
        was << (place.isEmpty() ? "" : place + ": ") + texts[0];
        is << (place.isEmpty() ? "" : place + ": ") + texts[1];
    }
    return listed.empty() ? std::nullopt : std::optional(Change{spec.key, was.join("; "), is.join("; ")});
}

} // namespace

std::vector<Departure> departuresBetween(const Version& from, const Version& to) {
    std::vector<Departure> departures;
    for (const TableSchema& schema : projectSchemas()) {
        if ((schema.role == TableRole::Input || schema.name == tables::defaults) &&
            schema.name != tables::scenarios && schema.name != tables::settings)
            addIfChanged(departures, from.project, to.project,
                         {Departure::OfTable, schema.name, schema.title});
    }
    QStringList studies = from.project.studyNames() + to.project.studyNames();
    studies.removeDuplicates();
    for (const QString& name : std::as_const(studies))
        addIfChanged(departures, from.project, to.project, {Departure::OfStudy, name, name});

    std::vector<SettingRow> rows = visibleRows(from);
    std::ranges::copy(visibleRows(to), std::back_inserter(rows));
    const Settings before(from.project, from.scenario);
    const Settings after(to.project, to.scenario);
    QStringList keys = after.catalogue().keys() + before.catalogue().keys();
    keys.removeDuplicates();
    for (const QString& key : std::as_const(keys)) {
        const SettingSpec& spec = (after.catalogue().find(key) ? after : before).catalogue().spec(key);
        if (const std::optional<Change> change = changeOf(spec, rows, before, after, to.project.yearStyle()))
            departures.push_back({Departure::OfSetting, key, spec.label, *change});
    }
    return departures;
}

Version blend(const Version& from, const Version& to, const std::vector<const Departure*>& taken) {
    Project project = from.project;
    QStringList keys;
    for (const Departure* departure : taken) {
        if (departure->kind == Departure::OfSetting)
            keys << departure->name;
        else
            takeFrom(project, to.project, *departure);
    }
    // The two lines of descent are laid side by side from their roots, so that each key inherits as it did.
    std::vector<SettingRow> rows;
    qsizetype generations = 0;
    for (const Version* version : {&from, &to}) {
        const QStringList ancestry = ancestryOf(version->project, version->scenario);
        generations = std::max(generations, ancestry.size());
        for (SettingRow row : visibleRows(*version)) {
            row.address.scenario = QString::number(ancestry.size() - ancestry.indexOf(row.address.scenario));
            row.index = -1;
            if (keys.contains(row.address.key) == (version == &to))
                rows.push_back(row);
        }
    }
    Table scenarios = findSchema(tables::scenarios)->emptyTable();
    for (qsizetype generation = 1; generation <= generations; ++generation)
        scenarios.appendRow(
            {QString::number(generation), generation > 1 ? QString::number(generation - 1) : QString()});
    project.setTable(scenarios);
    setSettingRows(project, rows);
    return {project, QString::number(generations)};
}

} // namespace tapcast
