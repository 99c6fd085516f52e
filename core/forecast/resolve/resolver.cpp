#include "core/forecast/resolve/resolver.h"

#include "core/base/tr.h"
#include "core/project/cohorts.h"

namespace tapcast {
namespace {

void takeTypedSpread(Parameter& parameter, const Setting* spread) {
    if (!spread)
        return;
    // Points without a distribution of their own keep the default, but are drawn with the rest.
    parameter.spreadWhere = spread->where;
    if (parameter.year && spread->distributionIn(parameter.year).isEmpty())
        return;
    parameter.distribution = parameter.year ? spread->distributionIn(parameter.year) : spread->distribution;
    parameter.spreadOrigin = SpreadOrigin::Typed;
    parameter.spreadScenario = spread->scenario;
}

} // namespace

Resolver::Resolver(const Project& source, const QString& scenario, Problems& found)
    : project(source), settings(source, scenario), problems(found) {
    inputs.scenario = scenario;
    inputs.yearStyle = project.yearStyle();
    inputs.cohorts = cohortsOf(project);
    inputs.components = componentsOf(project);
    for (const QString& name : project.zones())
        inputs.zones.push_back({.name = name, .cohorts = std::vector<CohortInputs>(inputs.cohorts.size())});
}

ParameterId Resolver::intern(const QString& key, const Where& where, const Setting& setting,
                             const SettingValue& value) {
    const Setting* spread = settings.spread(key, where);
    const auto [entry, added] = m_ids.try_emplace({&value, spread}, inputs.parameters.size());
    if (added) {
        const SettingSpec& spec = settings.catalogue().spec(key);
        Parameter& parameter = inputs.parameters.emplace_back(
            Parameter{key, setting.where, value.year, value.number(), spec.distribution});
        parameter.range = spec.range;
        takeTypedSpread(parameter, spread);
    }
    return entry->second;
}

ParameterId Resolver::parameter(const QString& key, const Where& where) {
    const Setting& setting = settings.value(key, where);
    return intern(key, where, setting, setting.values.at(0));
}

DatedSeries Resolver::series(const QString& key, const Where& where, int after) {
    const Setting& setting = settings.value(key, where);
    DatedSeries points;
    for (const SettingValue& value : setting.values) {
        if (value.year > after)
            points.push_back({*value.year, intern(key, where, setting, value)});
    }
    return points;
}

ParameterId Resolver::derived(const QString& key, const Where& where, double value,
                              const QString& distribution, std::optional<int> year) {
    Parameter& parameter = inputs.parameters.emplace_back(
        Parameter{key, where, year, value, distribution, where, SpreadOrigin::Estimated});
    if (const SettingSpec* spec = settings.catalogue().find(key); spec && spec->range.holds(value))
        parameter.range = spec->range;
    takeTypedSpread(parameter, settings.spread(key, where));
    return static_cast<ParameterId>(inputs.parameters.size() - 1);
}

QString Resolver::chosenName(const QString& key, const Where& where) {
    const QString name = settings.text(key, where);
    const SettingSpec& spec = settings.catalogue().spec(key);
    const Column& column = project.table(spec.namesTable).column(spec.namesColumn);
    if (name != autoWord)
        return name;
    if (!m_firstNames.contains(key)) {
        const QStringList names = column.distinct();
        m_firstNames.insert(key, names.value(0));
        if (names.size() > 1)
            problems.warn(settings.place(key, where),
                          Tr::tr("The %1 table offers several and none is chosen, so \"%2\" is used.")
                              .arg(spec.namesTable, names.front()),
                          Tr::tr("Set %1 to the one that you mean.").arg(key));
    }
    return m_firstNames.value(key);
}

std::vector<std::vector<qsizetype>> rowsByZone(const Table& table, const Inputs& inputs) {
    const Column& zones = table.column("zone");
    std::vector<int> zoneOfCode(zones.levels().size(), -1);
    for (int index = 0; index < std::ssize(inputs.zones); ++index) {
        if (const int code = zones.codeOf(inputs.zones[index].name); code > 0)
            zoneOfCode[code] = index;
    }
    std::vector<std::vector<qsizetype>> rows(inputs.zones.size());
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (const int index = zoneOfCode[zones.code(row)]; index >= 0)
            rows[index].push_back(row);
    }
    return rows;
}

QString listZones(const QStringList& zones) {
    if (zones.size() <= 1)
        return zones.value(0);
    if (zones.size() <= 3)
        return Tr::tr("%1 and %2").arg(zones.first(zones.size() - 1).join(", "), zones.back());
    return Tr::tr("%1 and %2 other zones").arg(zones.first(2).join(", "), QString::number(zones.size() - 2));
}

} // namespace tapcast
