#include "core/base/tr.h"
#include "core/forecast/stages/cohort_split.h"
#include "core/review/explain/explainer.h"

namespace tapcast {

Step Explainer::zoneCount(Count count, int zone, int year) const {
    const ZoneInputs& inputs = m_inputs.zones[zone];
    const bool ofHomes = count == Count::Homes;
    const QString column = ofHomes ? "properties" : "population";
    const QString unit = ofHomes ? Tr::tr("homes") : Tr::tr("people");
    const Slice all{zone, forecast.all()};
    Step base = withError(sumStep(Tr::tr("Reported"), unit,
                                  {reported(zone, Unmeasured, column), reported(zone, Measured, column)}),
                          ofHomes ? inputs.errors.baseProperties : inputs.errors.basePopulation, all);
    const int step = year - m_inputs.baseYear;
    if (step == 0)
        return base;

    const auto projected = [&](int when) {
        return givenStep(Tr::tr("Growth forecast for %1").arg(m_inputs.yearText(when)),
                         (ofHomes ? inputs.growthHomes : inputs.growthPeople)[when - m_inputs.baseYear], unit,
                         Tr::tr("growth table, straight between its years"),
                         {.table = tables::growth, .zone = inputs.name});
    };
    const Step now = projected(year);
    const Step then = projected(m_inputs.baseYear);
    const QString label = ofHomes ? Tr::tr("Homes in the zone") : Tr::tr("People in the zone");
    const QString option = m_settings.text("rebase", {inputs.name});
    const QString rebasing = m_settings.catalogue().spec("rebase").labelOf(option);
    const Step kept =
        givenStep(Tr::tr("Part of the gap kept"), (ofHomes ? inputs.homes : inputs.people)[step].weight,
                  Tr::tr("fraction"), rebasing, m_settings.place("rebase", {inputs.name}));
    Step rebased =
        option == u"full"
            ? Step{label,   now.value * base.value / then.value, unit, "{0} × {1} ÷ {2}", {now, base, then},
                   rebasing}
            : Step{label,
                   now.value + (base.value - then.value) * kept.value,
                   unit,
                   "{0} + ({1} − {2}) × {3}",
                   {now, base, then, kept}};

    const ParameterId error = ofHomes ? inputs.errors.properties : inputs.errors.population;
    if (m_values[error] == 0)
        return rebased;
    const ErrorSpreads& spreads = inputs.errors.spreads[step];
    const Step deviation =
        givenStep(Tr::tr("Standard deviation"), ofHomes ? spreads.properties : spreads.population,
                  Tr::tr("fraction"), Tr::tr("forecast errors table"));
    return {label,
            rebased.value * stages::errorFactor(m_values[error], deviation.value, stages::leastGrowthFactor),
            unit,
            "{0} × max(1 + {1} × {2}, 0.05)",
            {rebased, setting(error, all), deviation}};
}

Step Explainer::baseCount(Count count, const Slice& part) const {
    const ZoneInputs& zone = zoneOf(part);
    const bool ofHomes = count == Count::Homes;
    const Status status = part.cohort == unmeasuredCohort ? Unmeasured : Measured;
    Step whole = withError(reported(part.zone, status, ofHomes ? "properties" : "population"),
                           ofHomes ? zone.errors.baseProperties : zone.errors.basePopulation, part);
    const QString label = Tr::tr("In the base year");
    const Step optants = setting(zone.optantBaseShare, {part.zone, optantCohort});
    const Step newHomes = setting(zone.newBaseShare, {part.zone, newCohort});
    if (status == Unmeasured || (part.cohort == existingCohort && optants.value + newHomes.value == 0))
        return productStep(label, whole.unit, {whole});
    if (part.cohort == existingCohort)
        return {label,
                whole.value * (1 - optants.value - newHomes.value),
                whole.unit,
                "{0} × (1 − {1} − {2})",
                {whole, optants, newHomes}};
    if (part.cohort >= firstSwitchedCohort)
        return givenStep(label, 0, whole.unit, Tr::tr("this cohort starts empty"));
    return productStep(label, whole.unit, {whole, part.cohort == optantCohort ? optants : newHomes});
}

Step Explainer::shareOfZone(Count count, const Slice& part, int year) const {
    const auto member = count == Count::Homes ? &Totals::homes : &Totals::people;
    const Step zone = zoneCount(count, part.zone, year);
    const QString origin = Tr::tr("unmeasured homes stay as in the base year");
    return productStep(count == Count::Homes ? Tr::tr("Homes") : Tr::tr("People"), zone.unit,
                       {zone, givenStep(Tr::tr("The cohort's share"),
                                        forecast.at(part, year).*member /
                                            forecast.at({part.zone, forecast.all()}, year).*member,
                                        Tr::tr("fraction"), origin)});
}

Step Explainer::occupancy(const Slice& part, int year) const {
    if (forecast.at(part, year).isEmpty())
        return givenStep(Tr::tr("Occupancy"), 0, {}, Tr::tr("this cohort starts empty"));
    return ratioStep(Tr::tr("Occupancy"), Tr::tr("people per home"), people(part, year),
                     homes(part, year).brief());
}

} // namespace tapcast
