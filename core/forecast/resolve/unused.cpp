#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"

#include <algorithm>

namespace tapcast {
namespace {

/// The scenario's own rows that no zone makes use of. An inherited row may well matter where it was set.
class UnusedRows {
public:
    explicit UnusedRows(const Settings& settings) : m_settings(settings) {}

    void judgeValue(const QString& key, const Where& where, bool used, const QString& remedy) {
        const Setting* given = m_settings.given(key, where);
        if (given && !given->cancels)
            judge(*given, m_settings.place(key, where), used, remedy);
    }

    void judgeSpread(const QString& key, const Where& where, bool used, const QString& remedy) {
        const Setting* spread = m_settings.spread(key, where);
        if (spread && spread->distribution != noneWord)
            judge(*spread, {.scenario = spread->scenario, .key = key, .zone = spread->where.zone}, used,
                  remedy);
    }

    void report(Problems& problems) const {
        for (const Verdict& each : m_verdicts) {
            if (!each.used)
                problems.warn(each.place, Tr::tr("This setting has no effect."), each.remedy);
        }
    }

private:
    struct Verdict {
        const Setting* setting = nullptr;
        Place place;
        QString remedy;
        bool used = false;
    };

    void judge(const Setting& setting, const Place& place, bool used, const QString& remedy) {
        if (setting.scenario != m_settings.scenario())
            return;
        const auto known = std::ranges::find(m_verdicts, &setting, &Verdict::setting);
        if (known == m_verdicts.end())
            m_verdicts.push_back({&setting, place, remedy, used});
        else
            known->used = known->used || used;
    }

    const Settings& m_settings;
    std::vector<Verdict> m_verdicts;
};

void checkZonesOwnHistory(const Settings& settings, const ZoneInputs& zone, UnusedRows& rows) {
    static const QStringList ofHistory = {"dry_year", "dry_years", "factor.method", "factor.terms",
                                          "factor.leave_out"};
    if (settings.text("factor.level", {zone.name}) != companyName)
        return;
    for (const QString& key : settings.keysOfZone(zone.name)) {
        const bool ofPeaks = key.startsWith("peak.") && key != u"peak.volume" && key != u"peak.measure";
        const Setting* given = settings.given(key, {zone.name});
        if (given && !given->where.zone.isEmpty() && settings.catalogue().find(key) &&
            (ofPeaks || ofHistory.contains(key) || key.startsWith("weather.")))
            rows.judgeValue(
                key, {zone.name}, false,
                Tr::tr(
                    "Factors are worked out for the company. Leave the zone out, or change factor.level."));
    }
}

void checkPeak(const Settings& settings, const ZoneInputs& zone, UnusedRows& rows) {
    if (!isBlank(settings.number("peak.volume", {zone.name})))
        rows.judgeValue("peak.volume", {zone.name}, zone.peakVolume.has_value(),
                        Tr::tr("It needs peak.measure=volume and factor.peak=auto."));
    if (settings.spread("factor.peak", {zone.name}))
        rows.judgeSpread("factor.peak", {zone.name}, !zone.peakVolume,
                         Tr::tr("The peak is a volume, so give peak.volume the distribution."));
}

void checkSavings(const Resolver& resolver, const ZoneInputs& zone, UnusedRows& rows) {
    for (size_t cohort = 0; cohort < zone.cohorts.size(); ++cohort) {
        const Where where{zone.name, resolver.inputs.cohorts[static_cast<qsizetype>(cohort)]};
        for (const char* key : {"meter_saving", "smart_saving"}) {
            const Setting* given = resolver.settings.given(key, where);
            if (given && !given->where.cohort.isEmpty())
                rows.judgeValue(key, where, zone.regression || zone.cohorts[cohort].calibratedAsSwitch,
                                Tr::tr("This cohort is calibrated to the annual return. For optants, set "
                                       "optant_calibration=unmeasured."));
        }
    }
}

} // namespace

void warnOfUnusedSettings(Resolver& resolver) {
    UnusedRows rows(resolver.settings);
    for (const ZoneInputs& zone : resolver.inputs.zones) {
        checkZonesOwnHistory(resolver.settings, zone, rows);
        checkPeak(resolver.settings, zone, rows);
        checkSavings(resolver, zone, rows);
    }
    for (const char* key : {"target_release", "target_planning"})
        rows.judgeValue(key, {}, resolver.inputs.target.keptFrom.isEmpty(),
                        Tr::tr("The scenario keeps its parent's target multiplier."));
    rows.report(resolver.problems);
}

} // namespace tapcast
