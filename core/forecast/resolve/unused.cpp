#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"

namespace tapcast {
namespace {

void warnOfUnused(Resolver& resolver, const QString& key, const Where& where, const QString& why) {
    resolver.problems.warn(resolver.settings.place(key, where), Tr::tr("This setting has no effect."), why);
}

void checkZonesOwnHistory(Resolver& resolver, const ZoneInputs& zone) {
    static const QStringList ofHistory = {"dry_year", "dry_years", "factor.method", "factor.terms",
                                          "factor.leave_out"};
    const Settings& settings = resolver.settings;
    if (settings.text("factor.level", {zone.name}) != companyName)
        return;
    for (const QString& key : settings.keysOfZone(zone.name)) {
        const bool ofPeaks = key.startsWith("peak.") && key != u"peak.volume" && key != u"peak.measure";
        const Setting* given = settings.given(key, {zone.name});
        if (given && !given->where.zone.isEmpty() && settings.catalogue().find(key) &&
            (ofPeaks || ofHistory.contains(key) || key.startsWith("weather.")))
            warnOfUnused(
                resolver, key, {zone.name},
                Tr::tr(
                    "Factors are worked out for the company. Leave the zone out, or change factor.level."));
    }
}

void checkPeak(Resolver& resolver, const ZoneInputs& zone) {
    const Settings& settings = resolver.settings;
    if (!zone.peakVolume && !isBlank(settings.number("peak.volume", {zone.name})))
        warnOfUnused(resolver, "peak.volume", {zone.name},
                     Tr::tr("It needs peak.measure=volume and factor.peak=auto."));
    if (zone.peakVolume && settings.spread("factor.peak", {zone.name}))
        warnOfUnused(resolver, "factor.peak", {zone.name},
                     Tr::tr("The peak is a volume, so give peak.volume the distribution."));
}

void checkSavings(Resolver& resolver, const ZoneInputs& zone) {
    for (size_t cohort = 0; !zone.regression && cohort < zone.cohorts.size(); ++cohort) {
        const Where where{zone.name, resolver.inputs.cohorts[static_cast<qsizetype>(cohort)]};
        for (const char* key : {"meter_saving", "smart_saving"}) {
            const Setting* given = resolver.settings.given(key, where);
            if (given && !given->where.cohort.isEmpty() && !zone.cohorts[cohort].calibratedAsSwitch)
                warnOfUnused(resolver, key, where,
                             Tr::tr("This cohort is calibrated to the annual return. For optants, set "
                                    "optant_calibration=unmeasured."));
        }
    }
}

} // namespace

void warnOfUnusedSettings(Resolver& resolver) {
    for (const ZoneInputs& zone : resolver.inputs.zones) {
        checkZonesOwnHistory(resolver, zone);
        checkPeak(resolver, zone);
        checkSavings(resolver, zone);
    }
    for (const char* key : {"target_release", "target_planning"}) {
        if (!resolver.inputs.target.keptFrom.isEmpty() && resolver.settings.own(key))
            warnOfUnused(resolver, key, {}, Tr::tr("The scenario keeps its parent's target multiplier."));
    }
}

} // namespace tapcast
