#include "core/forecast/regression/backcast.h"

#include "core/forecast/stages/regression.h"

namespace tapcast {
namespace {

int cohortOfStatus(Status status) {
    return status == Measured ? existingCohort : unmeasuredCohort;
}

} // namespace

double basePenetration(const ZoneInputs& zone) {
    return zone.base[Measured].homes / (zone.base[Measured].homes + zone.base[Unmeasured].homes);
}

Backcast::Backcast(const Resolver& resolver)
    : m_inputs(resolver.inputs), m_returns(resolver.project.table(tables::annualReturn)),
      m_values(m_inputs.centralValues()), m_rows(rowsByZone(m_returns, m_inputs)) {}

double Backcast::modelled(int zone, Status status, int year, double occupancy) const {
    const ZoneInputs& inputs = m_inputs.zones[zone];
    const int cohort = cohortOfStatus(status);
    if (!inputs.regression)
        return stages::modelCurve(m_inputs.models[inputs.cohorts[cohort].model], m_values.data(),
                                  m_inputs.baseYear, m_inputs.baseYear)
            .litres(stages::logOccupancy(occupancy, 1.0));
    std::vector<double> estimates;
    for (const RegressionTerm& term : inputs.regression->terms)
        estimates.push_back(term.estimate);
    return stages::linearUse(*inputs.regression, cohort, std::min(year, m_inputs.horizon), estimates.data(),
                             m_values.data())
        .litres(occupancy);
}

double Backcast::baseRatio(int zone, Status status) const {
    const ZoneInputs& inputs = m_inputs.zones[zone];
    const BaseReturn& base = inputs.base.at(status);
    const double overlay = stages::overlayMultiplier(
        m_inputs.models[inputs.cohorts[cohortOfStatus(status)].model], m_values.data(), m_inputs.baseYear);
    return base.mlD * litresPerMegalitre /
           (base.homes * overlay * modelled(zone, status, m_inputs.baseYear, base.people / base.homes));
}

double Backcast::neededMeterCoefficient(int zone) const {
    const BaseReturn& base = m_inputs.zones[zone].base[Measured];
    return modelled(zone, Measured, m_inputs.baseYear, base.people / base.homes) *
           (1 - baseRatio(zone, Measured) / baseRatio(zone, Unmeasured));
}

double Backcast::calibrated(int zone, Status status, int year, double occupancy, double penetration) const {
    const ZoneInputs& inputs = m_inputs.zones[zone];
    const double litres = modelled(zone, status, year, occupancy);
    const double needed = inputs.regression && status == Measured ? neededMeterCoefficient(zone) : blank;
    if (isBlank(needed))
        return litres * baseRatio(zone, status);
    const regression::MeterCurve<double> curve = stages::meterCurveOf(*inputs.regression, m_values.data());
    return baseRatio(zone, Unmeasured) *
           (litres - needed - curve.at(penetration) + curve.at(basePenetration(inputs)));
}

std::map<int, double> Backcast::pccOf(const std::vector<int>& zones) const {
    std::map<int, double> litres;
    std::map<int, double> people;
    for (const int zone : zones) {
        std::map<int, std::array<BaseReturn, 2>> returns;
        for (const qsizetype row : m_rows[zone]) {
            const double year = m_returns.column("year").number(row);
            const BaseReturn counts{m_returns.column("properties").number(row),
                                    m_returns.column("population").number(row)};
            if (!isBlank(year + counts.homes + counts.people))
                returns[static_cast<int>(year)]
                       [m_returns.column("status").text(row) == u"measured" ? Measured : Unmeasured] = counts;
        }
        for (const auto& [year, both] : returns) {
            const double penetration = both[Measured].homes / (both[Measured].homes + both[Unmeasured].homes);
            for (const Status status : {Unmeasured, Measured}) {
                const BaseReturn& own = both[status];
                litres[year] += own.homes > 0 ? own.homes * calibrated(zone, status, year,
                                                                       own.people / own.homes, penetration)
                                              : 0;
                people[year] += own.people;
            }
        }
    }
    for (auto& [year, total] : litres)
        total /= people[year];
    return litres;
}

} // namespace tapcast
