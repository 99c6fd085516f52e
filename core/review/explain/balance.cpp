#include "core/forecast/system/balance.h"

#include "core/base/tr.h"
#include "core/forecast/headroom.h"
#include "core/forecast/system/system_inputs.h"
#include "core/project/cohorts.h"
#include "core/project/whole_system.h"
#include "core/review/explain/explainer.h"
#include "core/review/figures.h"

namespace tapcast {

std::vector<Step> Explainer::modelledNonHouseholds(const Slice& zone, int year, bool metered) const {
    const auto& model = m_inputs.system->zones[zone.zone].model;
    if (!model)
        return {};
    const NonHouseholdUse use = nonHouseholdUse(m_inputs, zone.zone, m_values, year);
    const QString factor = Tr::tr("factor");
    std::vector<Step> factors = {
        withError(givenStep(Tr::tr("Modelled use"), metered ? use.modelled : use.unmetered, Tr::tr("Ml/d"),
                            Tr::tr("the study's use per property × the properties"),
                            {.table = tables::nonHouseholdProperties}),
                  model->error, zone),
        {Tr::tr("Climate"), use.climate, factor, "1 + {0}", {setting(model->climate, zone)}},
        givenStep(Tr::tr("Densification"), use.densification, factor,
                  Tr::tr("population now forecast ÷ that at the fit"))};
    if (!metered)
        return {productStep(Tr::tr("Segments"), Tr::tr("Ml/d"), factors)};
    factors.push_back({Tr::tr("Price response"),
                       use.price,
                       factor,
                       {},
                       {setting(model->elasticity, zone)},
                       Tr::tr("1 + elasticity × the change in price")});
    return {productStep(Tr::tr("Segments"), Tr::tr("Ml/d"), factors), setting(model->bias, zone)};
}

Step Explainer::inPlanningYear(const Slice& zone, Step normalYear) const {
    const ZoneSystem& system = m_inputs.system->zones[zone.zone];
    std::vector<Step> factors = {std::move(normalYear)};
    if (zone.planning != Planning::Nyaa)
        factors.push_back(
            setting(zone.planning == Planning::Dyaa ? system.dryFactor : system.peakFactor, zone));
    return productStep({}, Tr::tr("Ml/d"), factors);
}

Step Explainer::meteredNonHouseholds(const Slice& zone, int year) const {
    const ZoneSystem& system = m_inputs.system->zones[zone.zone];
    const QString flow = Tr::tr("Ml/d");
    std::vector<Step> parts = modelledNonHouseholds(zone, year, true);
    parts.push_back(givenStep(Tr::tr("Largest users"), system.largeUsers[year - m_inputs.baseYear], flow,
                              findSchema(tables::largeUsers)->title, {.table = tables::largeUsers}));
    parts.push_back(setting(system.other, zone));
    Step demand = inPlanningYear(zone, sumStep(Tr::tr("Normal year"), flow, parts));
    if (m_inputs.options.bundle.isEmpty())
        return demand;
    demand.label = Tr::tr("Demand");
    const Step yield = givenStep(Tr::tr("Demand options"), yieldOf(forecast, zone.zone, year).nonHousehold,
                                 flow, m_inputs.options.bundle, {.table = tables::options});
    return {{}, std::max(demand.value - yield.value, 0.0), flow, "max({0} − {1}, 0)", {demand, yield}};
}

Step Explainer::zoneLine(BalanceLine line, const Slice& zone, int year) const {
    using enum BalanceLine;
    const ZoneSystem& system = m_inputs.system->zones[zone.zone];
    const QString flow = Tr::tr("Ml/d");
    const auto held = [&](const char* key, const DatedSeries& series) {
        const SettingSpec& spec = m_settings.catalogue().spec(key);
        return series.empty()
                   ? givenStep(spec.label, 0, spec.unit, Tr::tr("not given"), m_settings.place(key))
                   : onSeries(spec.label, heldValue(series, m_values, year), series, zone);
    };
    switch (line) {
    case MeteredNonHouseholds:
        return meteredNonHouseholds(zone, year);
    case UnmeteredNonHouseholds:
        return system.model
                   ? inPlanningYear(zone, modelledNonHouseholds(zone, year, false).front())
                   : givenStep({}, 0, flow, Tr::tr("not given"), m_settings.place("non_household.study"));
    case UnbilledMetered:
        return setting(system.unbilledMetered, zone);
    case UnbilledUnmetered:
        return setting(system.unbilledUnmetered, zone);
    case RecycledTopUp:
        return megalitresStep({}, held("balance.recycled_properties", system.recycledProperties),
                              setting(system.topUp, zone));
    default:
        return held("balance.real_losses", system.realLosses);
    }
}

Step Explainer::balanceLine(BalanceLine line, const Slice& slice, int year) const {
    using enum BalanceLine;
    const QString label = balanceLineLabel(static_cast<int>(line));
    const QString flow = Tr::tr("Ml/d");
    const Slice company{forecast.company(), forecast.all()};
    if (line == MeasuredHouseholds || line == UnmeasuredHouseholds) {
        const int cohort = line == MeasuredHouseholds ? forecast.measured() : unmeasuredCohort;
        return productStep(
            label, flow,
            {summed(*findFigure("ml_d"), {slice.zone, cohort, slice.planning}, year, &Explainer::demand)});
    }
    if (line == UnderRegistration) {
        const Step missed = setting(m_inputs.system->underRegistration, company);
        const Step homes = balanceLine(MeasuredHouseholds, slice, year);
        const Step others = balanceLine(MeteredNonHouseholds, slice, year);
        return {label,
                missed.value * (homes.value + others.value),
                flow,
                "{0} × ({1} + {2})",
                {missed, homes, others}};
    }
    if (line == Unauthorised)
        return productStep(label, flow,
                           {setting(m_inputs.system->unauthorised, company), distributionInput(slice, year)});
    std::vector<Step> zones;
    for (int zone = forecast.rangesOf(slice).firstZone; zone < forecast.rangesOf(slice).endZone; ++zone) {
        zones.push_back(zoneLine(line, {zone, forecast.all(), slice.planning}, year));
        zones.back().label = forecast.zones()[zone];
    }
    return zones.size() == 1 ? productStep(label, flow, zones) : sumStep(label, flow, zones);
}

Step Explainer::distributionInput(const Slice& slice, int year) const {
    using enum BalanceLine;
    const QString flow = Tr::tr("Ml/d");
    std::vector<Step> lines;
    for (const BalanceLine line :
         {MeasuredHouseholds, MeteredNonHouseholds, UnmeasuredHouseholds, UnmeteredNonHouseholds,
          UnbilledMetered, UnbilledUnmetered, RecycledTopUp, RealLosses, UnderRegistration})
        lines.push_back(balanceLine(line, slice, year));
    // Billed metered use has its working among the lines already.
    for (const size_t part : {1, 2})
        lines.back().parts[part] = lines.back().parts[part].brief();

    const Step rest = sumStep(Tr::tr("All but unauthorised use"), flow, std::move(lines));
    const Step share = setting(m_inputs.system->unauthorised, {forecast.company(), forecast.all()});
    return {
        Tr::tr("Distribution input"), rest.value / (1 - share.value), flow, "{0} ÷ (1 − {1})", {rest, share}};
}

Step Explainer::supplied(const Figure& figure, const Slice& slice, int year) const {
    return givenStep(figure.label, figure.of(forecast, slice, year), figure.unit,
                     Tr::tr("supply table, straight between its years"), {.table = tables::supply});
}

} // namespace tapcast
