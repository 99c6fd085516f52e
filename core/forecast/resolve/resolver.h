#pragma once

#include "core/forecast/inputs.h"
#include "core/project/settings.h"

#include <map>

namespace tapcast {

/// What the steps of resolving a scenario share: its settings, the inputs being filled, and problems.
class Resolver {
public:
    Resolver(const Project& source, const QString& scenario, Problems& found);

    /// The parameter for a numeric setting. Places that get it from the same rows share one.
    ParameterId parameter(const QString& key, const Where& where = {});
    /// A dated series' points after the year `after`.
    DatedSeries series(const QString& key, const Where& where = {}, int after = 0);
    /// A parameter whose value was worked out and not typed. It has `distribution` unless a scenario
    /// gives the key one.
    ParameterId derived(const QString& key, const Where& where, double value,
                        const QString& distribution = {}, std::optional<int> year = {});
    double valueOf(ParameterId id) const { return inputs.parameters[id].value; }

    /// The name that a SettingKind::Name setting picks: `auto` is the first in its table.
    QString chosenName(const QString& key, const Where& where);

    const Project& project;
    const Settings settings;
    Problems& problems;
    Inputs inputs;

private:
    ParameterId intern(const QString& key, const Where& where, const Setting& setting,
                       const SettingValue& value);

    std::map<std::pair<const SettingValue*, const Setting*>, ParameterId> m_ids;
    QHash<QString, QString> m_firstNames;
};

// The steps, in order, a file each. Those from resolveBaseReturns() on go on past errors, so that one
// pass finds them all.
bool resolveYears(Resolver& resolver);
void resolveBaseReturns(Resolver& resolver);
void resolveGrowth(Resolver& resolver);
void resolveMetering(Resolver& resolver);
void resolveModels(Resolver& resolver);
void resolveRegressions(Resolver& resolver);
void resolveSystem(Resolver& resolver);
void resolveFactors(Resolver& resolver);
void resolveOptions(Resolver& resolver);
void resolveErrors(Resolver& resolver);
void resolveSpreads(Resolver& resolver);
/// Of values that were typed in, but that another choice makes moot.
void warnOfUnusedSettings(Resolver& resolver);

bool usesRegression(const Settings& settings, const QString& zone);
bool usesPanel(const Settings& settings, const QString& zone);
/// Where no zone has micro-components they still share use out among categories, but no draw of theirs would
/// move the total.
void fixUnusedComponents(Inputs& inputs);

/// For each zone of `inputs`, the rows of `table` that name it.
std::vector<std::vector<qsizetype>> rowsByZone(const Table& table, const Inputs& inputs);

/// "North", "North and South", or "North, South and 4 other zones".
QString listZones(const QStringList& zones);

} // namespace tapcast
