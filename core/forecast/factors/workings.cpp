#include "core/forecast/factors/workings.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/factors/estimator.h"
#include "core/project/scenarios.h"

namespace tapcast {
namespace {

FactorWorkings workingsOf(const QString& zone, FactorEstimator& estimator, const Resolver& resolver) {
    FactorWorkings workings{zone,
                            resolver.inputs.yearStyle,
                            estimator.years(zone),
                            estimator.peaks(zone),
                            {estimator.normal(zone, Unmeasured), estimator.normal(zone, Measured),
                             estimator.dry(zone), estimator.peak(zone)}};
    if (workings.peak.record)
        workings.peak.curves = workings.peak.record->curves(workings.peak.options);
    const Where where = whereOf(zone);
    const auto isAuto = [&](const QString& key) { return resolver.settings.text(key, where) == autoWord; };
    for (WorkedFactor& factor : workings.factors)
        factor.inUse = !isBlank(factor.estimate.value) && isAuto(factor.key) &&
                       (factor.key != peakVolumeKey || isAuto(peakFactorKey)) &&
                       (zone != companyName || resolver.settings.text("factor.level") == companyName);
    return workings;
}

} // namespace

const weather::YearPeak* PeakWorkings::referenceYear(int baseYear) const {
    const weather::YearPeak* latest = nullptr;
    for (const weather::YearPeak& year : summary->years) {
        if (year.used() && (!latest || latest->year != baseYear))
            latest = &year;
    }
    return latest;
}

QStringList zonesWithWorkings(const Project& project) {
    QStringList zones = project.zones() + project.table(tables::distributionInput).column("zone").distinct();
    zones << companyName;
    zones.removeDuplicates();
    return zones;
}

std::vector<FactorWorkings> factorWorkings(const Project& project, const QString& scenario,
                                           const QStringList& zones, Problems& problems) {
    Problems found;
    const auto expect = [&found](const QString& name, const QStringList& known, const QString& message) {
        if (!known.contains(name))
            found.error({}, message.arg(name), suggest(name, known), name);
    };
    expect(scenario, scenarioNames(project), Tr::tr("There is no scenario \"%1\"."));
    const QStringList known = zonesWithWorkings(project);
    for (const QString& zone : zones)
        expect(zone, known, Tr::tr("There is no zone \"%1\"."));
    if (found.hasErrors()) {
        problems.add(found);
        return {};
    }

    Resolver resolver(project, scenario, found);
    if (resolveYears(resolver)) {
        resolveBaseReturns(resolver);
        resolveModels(resolver);
        resolveRegressions(resolver);
    }
    found = {}; // Those concern the forecast, which reports them itself.
    FactorEstimator estimator(resolver);
    std::vector<FactorWorkings> all;
    all.reserve(zones.size());
    for (const QString& zone : zones)
        all.push_back(workingsOf(zone, estimator, resolver));
    estimator.findings.report(found);
    problems.add(found);
    return all;
}

} // namespace tapcast
