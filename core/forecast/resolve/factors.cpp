#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"

#include <QMap>

namespace tapcast {
namespace {

/// The typed value, listed with its origin; nothing where the setting is `auto`.
std::optional<ParameterId> typed(Resolver& resolver, const QString& key, const ZoneInputs& zone) {
    const Setting& setting = resolver.settings.value(key, {zone.name});
    if (setting.text() == autoWord)
        return std::nullopt;
    const ParameterId id = resolver.parameter(key, {zone.name});
    const QString origin =
        setting.isDefault() ? Tr::tr("default") : Tr::tr("typed in scenario %1").arg(setting.scenario);
    resolver.inputs.factors.push_back({zone.name, key, resolver.valueOf(id), origin});
    return id;
}

void resolveClimate(Resolver& resolver, ZoneInputs& zone) {
    const Inputs& inputs = resolver.inputs;
    zone.climateAnnual = typed(resolver, "climate.annual", zone).value_or(0);
    zone.climatePeak = typed(resolver, "climate.peak", zone).value_or(0);
    zone.climateYear = resolver.settings.year("climate.year", {zone.name}).value_or(latestYear);
    if (zone.climateYear <= inputs.baseYear)
        resolver.problems.error(resolver.settings.place("climate.year", {zone.name}),
                                Tr::tr("The climate year is not after the base year."),
                                Tr::tr("Give it a year after %1.").arg(inputs.yearText(inputs.baseYear)),
                                inputs.yearText(zone.climateYear));
}

} // namespace

void resolveFactors(Resolver& resolver) {
    QMap<QString, QStringList> lacking;
    QStringList withoutPeak;
    for (ZoneInputs& zone : resolver.inputs.zones) {
        const auto factor = [&](const QString& key, bool needed) {
            if (const std::optional<ParameterId> id = typed(resolver, key, zone))
                return *id;
            if (needed)
                lacking[key] << zone.name;
            resolver.inputs.factors.push_back({zone.name, key, 1, Tr::tr("no data: taken as 1")});
            return resolver.derived(key, {zone.name}, 1);
        };
        zone.base[Measured].normalFactor = factor("factor.normal.measured", zone.base[Measured].homes > 0);
        zone.base[Unmeasured].normalFactor =
            factor("factor.normal.unmeasured", zone.base[Unmeasured].homes > 0);
        zone.dryFactor = factor("factor.dry", true);
        zone.peakFactor = typed(resolver, "factor.peak", zone);
        if (!zone.peakFactor)
            withoutPeak << zone.name;
        resolveClimate(resolver, zone);
    }
    for (auto each = lacking.cbegin(); each != lacking.cend(); ++each)
        resolver.problems.warn(
            {.key = each.key()},
            Tr::tr("There is no factor for %1, so 1 is used.").arg(listZones(each.value())),
            Tr::tr("Type one in."));
    if (!withoutPeak.isEmpty())
        resolver.problems.note({.key = "factor.peak"},
                               Tr::tr("There is no peak factor for %1, so the critical period is left out.")
                                   .arg(listZones(withoutPeak)),
                               Tr::tr("Type one in if you need it."));
}

} // namespace tapcast
