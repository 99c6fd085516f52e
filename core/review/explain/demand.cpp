#include "core/base/tr.h"
#include "core/forecast/stages/overlays.h"
#include "core/forecast/stages/planning_factors.h"
#include "core/project/cohorts.h"
#include "core/review/explain/explainer.h"

#include <algorithm>

namespace tapcast {

Step Explainer::usePerHome(const Slice& part, int year) const {
    const ZoneInputs& zone = zoneOf(part);
    if (!zone.panel)
        return zone.regression ? regressionUse(part, year) : microComponentUse(part, year);
    return withError(
        givenStep(Tr::tr("Use per home"), zone.panel->litres[year - m_inputs.baseYear], Tr::tr("l/home/day"),
                  Tr::tr("the study %1, at the base year's price in average weather").arg(zone.panel->study),
                  m_settings.place("model", {zone.name})),
        zone.panel->error, part);
}

Step Explainer::priceResponse(const PriceInputs& price, const Slice& part, int year) const {
    const Step change = onSeries(Tr::tr("Change in price"),
                                 stages::overlayUplift(price.change, m_values, year), price.change, part);
    const QString label = Tr::tr("Price response");
    const QString unit = Tr::tr("factor");
    const bool rose = change.value >= 0;
    if (price.fit) {
        const QString origin = Tr::tr("fitted in the study %1").arg(price.fit->study);
        const Step elasticity =
            givenStep(Tr::tr("Long-run elasticity"), rose ? price.fit->rise : price.fit->fall, {}, origin);
        const Step strength = setting(price.fit->strength, part);
        const Step timing = givenStep(Tr::tr("Lag behind the long run"),
                                      price.fit->timing[year - m_inputs.baseYear], unit, origin);
        return {label,
                std::pow(1 + change.value, elasticity.value * strength.value) * timing.value,
                unit,
                "(1 + {0})^({1} × {2}) × {3}",
                {change, elasticity, strength, timing}};
    }
    const Step share = setting(price.singleShare, part);
    const Step single = setting(rose ? price.single.rise : price.single.fall, part);
    const Step multi = setting(rose ? price.multi.rise : price.multi.fall, part);
    return {label,
            share.value * std::pow(1 + change.value, single.value) +
                (1 - share.value) * std::pow(1 + change.value, multi.value),
            unit,
            "{1} × (1 + {0})^{2} + (1 − {1}) × (1 + {0})^{3}",
            {change, share, single, multi}};
}

Step Explainer::overlays(const Slice& part, int year) const {
    Step product{Tr::tr("Overlays"), 1, Tr::tr("factor")};
    for (const DatedSeries& overlay : modelOf(part).overlays) {
        const Step uplift = onSeries(m_inputs.parameters[overlay.front().value].key.mid(overlayPrefix.size()),
                                     stages::overlayUplift(overlay, m_values, year), overlay, part);
        product.value *= 1 + uplift.value;
        product.pattern +=
            QString(product.parts.empty() ? "(1 + {%1})" : " × (1 + {%1})").arg(product.parts.size());
        product.parts.push_back(uplift);
    }
    return product;
}

Step Explainer::planningFactor(const Slice& part, int year) const {
    const ZoneInputs& zone = zoneOf(part);
    if (part.planning == Planning::Dyaa || !zone.peakFactor)
        return setting(zone.dryFactor, part);
    Step factor = setting(*zone.peakFactor, part);
    if (!zone.peakVolume)
        return factor;
    const Totals& totals = forecast.at({part.zone, forecast.all()}, year);
    const double later = stages::climateMultiplier(zone, m_values, Planning::Nyaa, m_inputs.baseYear, year) *
                         forecast.target.multiplier(year);
    const Step normal =
        givenStep(Tr::tr("The zone's normal year"), (totals.mlD + totals.optionsMlD) / later, Tr::tr("Ml/d"),
                  Tr::tr("before climate change, the target and demand options"));
    return {factor.label,
            factor.value + m_values[*zone.peakVolume] / normal.value,
            factor.unit,
            "{0} + {1} ÷ {2}",
            {factor, setting(*zone.peakVolume, part), normal}};
}

Step Explainer::climate(const Slice& part, int year) const {
    const ZoneInputs& zone = zoneOf(part);
    const Step uplift =
        setting(part.planning == Planning::Dycp ? zone.climatePeak : zone.climateAnnual, part);
    const Step elapsed{Tr::tr("Years since the base year"), static_cast<double>(year - m_inputs.baseYear),
                       Tr::tr("years")};
    const Step span = givenStep(Tr::tr("Years to %1").arg(m_inputs.yearText(zone.climateYear)),
                                zone.climateYear - m_inputs.baseYear, Tr::tr("years"),
                                m_settings.catalogue().spec("climate.year").label,
                                m_settings.place("climate.year", {zone.name}));
    Step step{Tr::tr("Climate"),
              std::max(1 + uplift.value * elapsed.value / span.value, 0.0),
              Tr::tr("factor"),
              "1 + {0} × {1} ÷ {2}",
              {uplift, elapsed, span}};
    if (zone.panel) {
        step.parts.push_back(setting(zone.panel->climate, part));
        step.value *= 1 + step.parts.back().value;
        step.pattern = '(' + step.pattern + ") × (1 + {3})";
    }
    return step;
}

Step Explainer::target(int year) const {
    Step step = givenStep(Tr::tr("Target multiplier"), forecast.target.multiplier(year), Tr::tr("factor"),
                          Tr::tr("straight between these points, and level after the last"),
                          m_settings.place("target_pcc"));
    const Slice company{forecast.company(), forecast.all(), m_inputs.target.planning};
    for (const TargetPath::Knot& knot : forecast.target.knots) {
        const QString label = m_inputs.yearText(knot.year);
        const auto point = std::ranges::find(m_inputs.target.pcc, knot.year, &DatedPoint::year);
        if (point == m_inputs.target.pcc.end()) {
            step.parts.push_back(givenStep(
                label, knot.multiplier, step.unit,
                knot.multiplier == 1 ? QString()
                                     : Tr::tr("kept from scenario %1").arg(m_inputs.target.keptFrom)));
            continue;
        }
        const Totals& totals = forecast.at(company, knot.year);
        step.parts.push_back(ratioStep(label, step.unit, setting(point->value, company),
                                       givenStep(Tr::tr("The company's PCC without it"),
                                                 (totals.mlD + totals.optionsMlD + totals.targetMlD) *
                                                     litresPerMegalitre / totals.people,
                                                 Tr::tr("l/head/day"), planningLabel(company.planning))));
    }
    return step;
}

Step Explainer::options(const Slice& part, int year) const {
    const Totals& zone = forecast.at({part.zone, forecast.all(), part.planning}, year);
    const Step saved = givenStep(
        Tr::tr("Household yields in the zone"), zone.optionsMlD, Tr::tr("Ml/d"),
        Tr::tr("bundle %1, with the zone's share of the company's options").arg(m_inputs.options.bundle),
        {.table = tables::options});
    return {Tr::tr("Left by demand options"),
            zone.keptByOptions(),
            Tr::tr("factor"),
            "1 − {0} ÷ {1}",
            {saved, {Tr::tr("The zone's demand before them"), zone.mlD + zone.optionsMlD, saved.unit}}};
}

std::vector<Step> Explainer::beforeClimate(const Slice& part, int year) const {
    const Step count = homes(part, year);
    const Step use = usePerHome(part, year);
    std::vector<Step> factors = {{Tr::tr("Normal year"),
                                  count.value * use.value / litresPerMegalitre,
                                  Tr::tr("Ml/d"),
                                  "{0} × {1} ÷ 1000000",
                                  {count, use}}};
    if (const std::optional<PriceInputs>& price = zoneOf(part).price;
        price && part.cohort != unmeasuredCohort)
        factors.push_back(priceResponse(*price, part, year));
    if (!modelOf(part).overlays.empty())
        factors.push_back(overlays(part, year));
    if (part.planning != Planning::Nyaa)
        factors.push_back(planningFactor(part, year));
    return factors;
}

Step Explainer::demand(const Slice& part, int year) const {
    std::vector<Step> factors = beforeClimate(part, year);
    factors.push_back(climate(part, year));
    if (!forecast.target.knots.empty())
        factors.push_back(target(year));
    if (!m_inputs.options.bundle.isEmpty())
        factors.push_back(options(part, year));
    return productStep({}, Tr::tr("Ml/d"), std::move(factors));
}

Step Explainer::dueToClimate(const Slice& part, int year) const {
    const Step without =
        productStep(Tr::tr("Without climate change"), Tr::tr("Ml/d"), beforeClimate(part, year));
    const Step uplift = climate(part, year);
    const Step bent = target(year);
    return {{},
            without.value * (uplift.value - 1) * bent.value,
            without.unit,
            "{0} × ({1} − 1) × {2}",
            {without, uplift, bent}};
}

Step Explainer::removedByTarget(const Slice& part, int year) const {
    std::vector<Step> factors = beforeClimate(part, year);
    factors.push_back(climate(part, year));
    const Step without = productStep(Tr::tr("Without the target"), Tr::tr("Ml/d"), std::move(factors));
    const Step bent = target(year);
    return {{}, without.value * (1 - bent.value), without.unit, "{0} × (1 − {1})", {without, bent}};
}

} // namespace tapcast
