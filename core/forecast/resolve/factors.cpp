#include "core/base/tr.h"
#include "core/forecast/factors/basins.h"
#include "core/forecast/factors/estimator.h"
#include "core/forecast/regression/resolve.h"
#include "core/forecast/resolve/resolver.h"

namespace tapcast {
namespace {

class FactorResolver {
public:
    explicit FactorResolver(Resolver& resolver)
        : m_resolver(resolver), m_settings(resolver.settings), m_estimator(resolver), m_basins(resolver) {}

    void resolveAll() {
        for (ZoneInputs& zone : m_resolver.inputs.zones) {
            resolveYearFactors(zone);
            resolvePeak(zone);
            resolveClimate(zone);
        }
        resolveTrendScenarios(m_resolver, m_estimator);
        m_estimator.findings.report(m_resolver.problems);
    }

private:
    bool isAuto(const QString& key, const ZoneInputs& zone) const {
        return m_settings.text(key, {zone.name}) == autoWord;
    }

    ParameterId listed(const ZoneInputs& zone, const QString& key, ParameterId id, const QString& origin) {
        m_resolver.inputs.factors.push_back({zone.name, key, m_resolver.valueOf(id), origin});
        return id;
    }

    ParameterId typed(const QString& key, const ZoneInputs& zone) {
        const Setting& setting = m_settings.value(key, {zone.name});
        return listed(zone, key, m_resolver.parameter(key, {zone.name}),
                      setting.isDefault() ? Tr::tr("default")
                                          : Tr::tr("typed in scenario %1").arg(setting.scenario));
    }

    /// For a value whose error is common to the zones: drawn for each alone, it would cancel in the total.
    ParameterId shared(const QString& key, const ZoneInputs& zone, double value,
                       const QString& distribution) {
        const Setting* spread = m_settings.spread(key, {zone.name});
        if (spread != m_settings.spread(key, {}))
            return m_resolver.derived(key, {zone.name}, value, distribution);
        const auto [entry, added] = m_shared.try_emplace({key, formatNumber(value) + distribution});
        if (added)
            entry->second = m_resolver.derived(key, {}, value, distribution);
        return entry->second;
    }

    ParameterId estimated(const WorkedFactor& worked, const ZoneInputs& zone) {
        const weather::Estimate& estimate = worked.estimate;
        // A perfect fit leaves only rounding, which is no spread.
        const bool uncertain = estimate.standardError > 1e-12;
        const QString error = QString::number(estimate.standardError, 'g', 4);
        const QString pattern = worked.key == dryFactorKey ? "truncnormal(sd=%1,min=1)" : "normal(sd=%1)";
        const QString spread = uncertain ? pattern.arg(error) : QString();
        return listed(zone, worked.key,
                      worked.companyWide
                          ? shared(worked.key, zone, estimate.value, spread)
                          : m_resolver.derived(worked.key, {zone.name}, estimate.value, spread),
                      uncertain ? Tr::tr("%1; standard error %2").arg(worked.origin, error) : worked.origin);
    }

    ParameterId estimatedOrOne(const WorkedFactor& worked, const ZoneInputs& zone, bool needed) {
        if (!isBlank(worked.estimate.value))
            return estimated(worked, zone);
        if (needed)
            m_estimator.findings.warn(
                zone.name, {.key = worked.key},
                Tr::tr("The factor is taken as 1, because %1.").arg(worked.origin),
                Tr::tr("Add history and weather, choose dry years, or type a factor in."));
        return listed(zone, worked.key, m_resolver.derived(worked.key, {zone.name}, 1),
                      Tr::tr("taken as 1, because %1").arg(worked.origin));
    }

    void resolveYearFactors(ZoneInputs& zone) {
        for (const Status status : {Measured, Unmeasured}) {
            const QString& key = normalFactorKeys.at(status);
            BaseReturn& base = zone.base.at(status);
            base.normalFactor = isAuto(key, zone) ? estimatedOrOne(m_estimator.normal(zone.name, status),
                                                                   zone, base.homes > 0 && !zone.panel)
                                                  : typed(key, zone);
        }
        zone.dryFactor = isAuto(dryFactorKey, zone) ? estimatedOrOne(m_estimator.dry(zone.name), zone, true)
                                                    : typed(dryFactorKey, zone);
    }

    void resolvePeak(ZoneInputs& zone) {
        if (!isAuto(peakFactorKey, zone)) {
            zone.peakFactor = typed(peakFactorKey, zone);
            return;
        }
        if (m_settings.text("peak.measure", {zone.name}) == u"volume" && !isAuto(peakVolumeKey, zone)) {
            zone.peakVolume = typed(peakVolumeKey, zone);
        } else if (const WorkedFactor worked = m_estimator.peak(zone.name); !isBlank(worked.estimate.value)) {
            (worked.key == peakVolumeKey ? zone.peakVolume : zone.peakFactor) = estimated(worked, zone);
        } else {
            // Many companies have no critical period, so it is only worth a warning if there is some data.
            m_estimator.findings.add(
                zone.name,
                {m_estimator.peaks(zone.name).record ? Severity::Warning : Severity::Note,
                 {.key = peakFactorKey},
                 Tr::tr("The critical period is left out, because %1.").arg(worked.origin),
                 Tr::tr("If you need it, import daily distribution input or type a peak factor in.")});
        }
        // The volume has the spread, so this takes none.
        if (zone.peakVolume) {
            zone.peakFactor = static_cast<ParameterId>(m_resolver.inputs.parameters.size());
            m_resolver.inputs.parameters.push_back({peakFactorKey, {zone.name}, {}, 1});
        }
    }

    ParameterId fromBasins(const QString& key, const ZoneInputs& zone, const BasinUplift& uplift,
                           const QString& origin) {
        const QString spread = uplift.halfWidth > 0
                                   ? "uniform(" + QString::number(uplift.value - uplift.halfWidth, 'g', 12) +
                                         ',' + QString::number(uplift.value + uplift.halfWidth, 'g', 12) + ')'
                                   : m_settings.catalogue().spec(key).distribution;
        return listed(zone, key, shared(key, zone, uplift.value, spread), origin);
    }

    void resolveClimate(ZoneInputs& zone) {
        const bool annualTyped = !m_settings.value("climate.annual", {zone.name}).isDefault();
        const bool peakTyped = !m_settings.value("climate.peak", {zone.name}).isDefault();
        const std::optional<ZoneClimate> basins =
            annualTyped && peakTyped ? std::nullopt : m_basins.of(zone.name, m_estimator.findings);
        const auto uplift = [&](const QString& key, bool isTyped, BasinUplift ZoneClimate::*part) {
            if (!isTyped && zone.panel && zone.panel->hasEnsemble)
                return listed(zone, key, shared(key, zone, 0, {}),
                              Tr::tr("replaced by the climate ensemble"));
            return basins && !isTyped ? fromBasins(key, zone, (*basins).*part, basins->origin)
                                      : typed(key, zone);
        };
        zone.climateAnnual = uplift("climate.annual", annualTyped, &ZoneClimate::annual);
        zone.climatePeak = uplift("climate.peak", peakTyped, &ZoneClimate::peak);

        const Inputs& inputs = m_resolver.inputs;
        zone.climateYear = m_settings.year("climate.year", {zone.name}).value_or(latestYear);
        if (zone.climateYear <= inputs.baseYear)
            m_resolver.problems.error(
                m_settings.place("climate.year", {zone.name}),
                Tr::tr("The climate year is not after the base year."),
                Tr::tr("Give it a year after %1.").arg(inputs.yearText(inputs.baseYear)),
                inputs.yearText(zone.climateYear));
    }

    Resolver& m_resolver;
    const Settings& m_settings;
    FactorEstimator m_estimator;
    ClimateBasins m_basins;
    std::map<std::pair<QString, QString>, ParameterId> m_shared;
};

} // namespace

void resolveFactors(Resolver& resolver) {
    FactorResolver(resolver).resolveAll();
}

} // namespace tapcast
