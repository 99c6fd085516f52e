#include "core/project/settings.h"

#include "core/base/tr.h"
#include "core/project/scenarios.h"
#include "core/project/setting_rows.h"

#include <algorithm>

namespace tapcast {
namespace {

void absorb(Setting& setting, const SettingRow& row) {
    if (row.value == unsetWord) {
        setting.cancels = true;
    } else if (!row.value.isEmpty()) {
        const auto later = std::ranges::upper_bound(setting.values, row.year, {}, &SettingValue::year);
        setting.values.insert(later, {row.value, row.year, row.index});
    }
    if (!row.distribution.isEmpty()) {
        setting.distributions.insert(row.year.value_or(0), row.distribution);
        setting.distribution = setting.distributions.first();
    }
    if (setting.note.isEmpty())
        setting.note = row.note;
}

} // namespace

Settings::Settings(const Project& project, const QString& scenario)
    : m_scenario(scenario), m_table(project.table(tables::settings)), m_catalogue(project) {
    const QStringList ancestry = ancestryOf(project, scenario);
    for (const SettingRow& row : settingRows(project)) {
        const auto depth = static_cast<int>(ancestry.indexOf(row.address.scenario));
        if (depth >= 0)
            absorb(settingFor(depth, row.address), row);
    }
}

Setting& Settings::settingFor(int depth, const SettingAddress& address) {
    std::vector<Candidate>& candidates = m_byKeyAndZone[address.key][address.where.zone];
    if (candidates.empty())
        m_zoneKeys[address.where.zone] << address.key;
    for (Candidate& candidate : candidates) {
        if (candidate.depth == depth && candidate.setting.where == address.where)
            return candidate.setting;
    }
    candidates.push_back({depth, {address.scenario, address.where}});
    return candidates.back().setting;
}

template <class Wanted>
const Setting* Settings::best(const QString& key, const Where& where, Wanted wanted) const {
    const auto byZone = m_byKeyAndZone.constFind(key);
    if (byZone == m_byKeyAndZone.constEnd())
        return nullptr;
    const auto order = [](const Candidate& each) {
        return std::pair(each.depth, -each.setting.where.rank());
    };
    const Candidate* winner = nullptr;
    for (const QString& zone : {where.zone, QString()}) {
        const auto candidates = byZone->constFind(zone);
        if (candidates == byZone->constEnd())
            continue;
        for (const Candidate& each : *candidates) {
            if (each.setting.where.covers(where) && wanted(each.setting) &&
                (!winner || order(each) < order(*winner)))
                winner = &each;
        }
    }
    return winner ? &winner->setting : nullptr;
}

const Setting* Settings::given(const QString& key, const Where& where) const {
    return best(key, where, [](const Setting& each) { return each.givesValue(); });
}

const Setting& Settings::value(const QString& key, const Where& where) const {
    const SettingSpec& spec = m_catalogue.spec(key);
    const Setting* found = given(key, where);
    return found && (spec.dated || !found->cancels) ? *found : spec.defaultFor(where.cohort);
}

const Setting* Settings::spread(const QString& key, const Where& where) const {
    const Setting* found =
        best(key, where, [](const Setting& each) { return each.cancels || !each.distribution.isEmpty(); });
    return found && !found->distribution.isEmpty() ? found : nullptr;
}

const Setting* Settings::own(const QString& key, const Where& where) const {
    return best(key, where,
                [&](const Setting& each) { return each.scenario == m_scenario && each.where == where; });
}

std::optional<int> Settings::year(const QString& key, const Where& where) const {
    return parseYear(text(key, where));
}

QStringList Settings::zonesSingledOut(const QString& key) const {
    QStringList zones = m_byKeyAndZone.value(key).keys();
    zones.removeAll({});
    zones.sort();
    return zones;
}

Place Settings::place(const QString& key, const Where& where) const {
    const Setting& setting = value(key, where);
    const bool hasRow = !setting.values.empty() && setting.values.front().row >= 0;
    Place place = hasRow ? m_table.place(setting.values.front().row) : Place();
    place.scenario = setting.scenario;
    place.key = key;
    place.zone = setting.where.zone;
    return place;
}

QString describeValue(const Setting& setting, YearStyle style) {
    QStringList points;
    for (const SettingValue& value : setting.values)
        points << (value.year ? Tr::tr("%1 in %2").arg(value.text, formatYear(*value.year, style))
                              : value.text);
    return points.join("; ");
}

QString describeSpread(const Setting& setting, YearStyle style) {
    QStringList spreads;
    for (const auto& [year, text] : setting.distributions.toStdMap())
        spreads << (year == 0 ? text : Tr::tr("%1 in %2").arg(text, formatYear(year, style)));
    return spreads.join("; ");
}

QString describeOrigin(const Setting& setting, const QString& scenario) {
    if (setting.isDefault())
        return Tr::tr("default");
    return setting.scenario == scenario ? Tr::tr("this scenario")
                                        : Tr::tr("inherited from %1").arg(setting.scenario);
}

} // namespace tapcast
