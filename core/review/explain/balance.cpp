#include "core/forecast/system/balance.h"

#include "core/base/tr.h"
#include "core/forecast/headroom.h"
#include "core/forecast/system/system_inputs.h"
#include "core/project/cohorts.h"
#include "core/project/whole_system.h"
#include "core/review/explain/explainer.h"
#include "core/review/figures.h"

namespace tapcast {

Step Explainer::meteredNonHouseholds(const Slice& zone, int year) const {
    const ZoneSystem& system = m_inputs.system->zones[zone.zone];
    const NonHouseholdUse use = nonHouseholdUse(m_inputs, zone.zone, m_values, year);
    const QString flow = Tr::tr("Ml/d");
    const QString factor = Tr::tr("factor");
    std::vector<Step> parts = {givenStep(Tr::tr("Largest users"), use.largeUsers, flow,
                                         findSchema(tables::largeUsers)->title,
                                         {.table = tables::largeUsers}),
                               setting(system.other, zone)};
    if (system.model) {
        const Step modelled = withError(givenStep(Tr::tr("Modelled use"), use.modelled, flow,
                                                  Tr::tr("the study's use per property × the properties")),
                                        system.model->error, zone);
        const Step weather{
            Tr::tr("Climate"), use.climate, factor, "1 + {0}", {setting(system.model->climate, zone)}};
        const Step price{Tr::tr("Price response"),
                         use.price,
                         factor,
                         {},
                         {setting(system.model->elasticity, zone)},
                         Tr::tr("1 + elasticity × the change in price")};
        parts.insert(parts.begin(),
                     productStep(Tr::tr("Segments"), flow,
                                 {modelled, weather,
                                  givenStep(Tr::tr("Densification"), use.densification, factor,
                                            Tr::tr("population now forecast ÷ that at the fit")),
                                  price}));
        parts.push_back(setting(system.model->bias, zone));
    }
    std::vector<Step> factors = {sumStep(Tr::tr("Normal year"), flow, parts)};
    if (zone.planning != Planning::Nyaa)
        factors.push_back(
            setting(zone.planning == Planning::Dyaa ? system.dryFactor : system.peakFactor, zone));
    Step demand = productStep(forecast.zones()[zone.zone], flow, factors);
    if (m_inputs.options.bundle.isEmpty())
        return demand;
    const Step yield = givenStep(Tr::tr("Demand options"), yieldOf(forecast, zone.zone, year).nonHousehold,
                                 flow, m_inputs.options.bundle, {.table = tables::options});
    return {
        demand.label, std::max(demand.value - yield.value, 0.0), flow, "max({0} − {1}, 0)", {demand, yield}};
}

Step Explainer::distributionInput(const Slice& slice, int year) const {
    using enum BalanceLine;
    const Balance balance = balanceOf(forecast, slice, year);
    const QString flow = Tr::tr("Ml/d");
    const auto labelOf = [](BalanceLine line) { return balanceLineLabel(static_cast<int>(line)); };
    const auto households = [&](BalanceLine line, int cohort) {
        return productStep(
            labelOf(line), flow,
            {summed(*findFigure("ml_d"), {slice.zone, cohort, slice.planning}, year, &Explainer::demand)});
    };
    std::vector<Step> zones;
    for (int zone = forecast.rangesOf(slice).firstZone; zone < forecast.rangesOf(slice).endZone; ++zone)
        zones.push_back(meteredNonHouseholds({zone, forecast.all(), slice.planning}, year));
    std::vector<Step> lines = {households(MeasuredHouseholds, forecast.measured()),
                               sumStep(labelOf(MeteredNonHouseholds), flow, zones),
                               households(UnmeasuredHouseholds, unmeasuredCohort),
                               givenStep(labelOf(UnmeteredNonHouseholds), balance[UnmeteredNonHouseholds],
                                         flow, Tr::tr("the metered model on the unmetered properties"))};
    for (const BalanceLine line : {UnbilledMetered, UnbilledUnmetered, RecycledTopUp, RealLosses})
        lines.push_back(givenStep(labelOf(line), balance[line], flow, Tr::tr("the water balance's settings"),
                                  m_settings.place("balance.real_losses")));
    const Slice company{forecast.company(), forecast.all()};
    const Step missed = setting(m_inputs.system->underRegistration, company);
    lines.push_back({labelOf(UnderRegistration),
                     missed.value * (lines[0].value + lines[1].value),
                     flow,
                     "{0} × ({1} + {2})",
                     {missed, lines[0].brief(), lines[1].brief()}});
    const Step rest = sumStep(Tr::tr("All but unauthorised use"), flow, std::move(lines));
    const Step share = setting(m_inputs.system->unauthorised, company);
    return {{}, rest.value / (1 - share.value), flow, "{0} ÷ (1 − {1})", {rest, share}};
}

} // namespace tapcast
