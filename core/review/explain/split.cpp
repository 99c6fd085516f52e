#include "core/base/tr.h"
#include "core/forecast/stages/real.h"
#include "core/review/explain/explainer.h"

namespace tapcast {
namespace {

/// One year of the cohort split in a zone, retraced from the counts on either side of it.
class SplitYear {
public:
    SplitYear(const Forecast& forecast, int zone, int year)
        : m_forecast(forecast), m_zone(zone), m_year(year) {}

    const Totals& before(int cohort) const { return m_forecast.at({m_zone, cohort}, m_year - 1); }
    const Totals& after(int cohort) const { return m_forecast.at({m_zone, cohort}, m_year); }

    double demolitions() const {
        return m_forecast.inputs().zones[m_zone].demolitions[m_year - m_forecast.inputs().baseYear];
    }

    double survival() const {
        const double homes = before(m_forecast.all()).homes;
        return std::clamp(homes - demolitions(), 0.0, after(m_forecast.all()).homes) / homes;
    }

    double lost(int cohort) const { return before(cohort).homes * (1 - survival()); }
    /// Below 0 for the unmeasured pool.
    double gained(int cohort) const { return after(cohort).homes - before(cohort).homes * survival(); }

    double optantShare() const {
        const double pool = before(unmeasuredCohort).homes * survival();
        return std::clamp(stages::shareOf(gained(optantCohort), pool), 0.0, 1.0);
    }

private:
    const Forecast& m_forecast;
    int m_zone;
    int m_year;
};

/// What the yearly split has done to a cohort since the base year.
struct Turnover {
    double gained = 0;
    double lost = 0;
    double lostInZone = 0;
};

Turnover turnoverOf(const Forecast& forecast, const Slice& part, int year) {
    Turnover turnover;
    for (int each = forecast.inputs().baseYear + 1; each <= year; ++each) {
        const SplitYear split(forecast, part.zone, each);
        turnover.lostInZone += split.lost(forecast.all());
        turnover.lost += split.lost(part.cohort);
        turnover.gained += split.gained(part.cohort);
    }
    return turnover;
}

Step yearEarlier(const QString& label, double value, const QString& unit) {
    return givenStep(label, value, unit, Tr::tr("the same working, a year earlier"));
}

Step survivalStep(const SplitYear& split, int all, const Place& plan) {
    const QString unit = Tr::tr("homes");
    return {Tr::tr("Share of homes left standing"),
            split.survival(),
            Tr::tr("fraction"),
            "max(min({0} − {1}, {2}), 0) ÷ {0}",
            {yearEarlier(Tr::tr("Homes in the zone a year earlier"), split.before(all).homes, unit),
             givenStep(Tr::tr("Demolitions"), split.demolitions(), unit, Tr::tr("Metering plan"), plan),
             {Tr::tr("Homes in the zone"), split.after(all).homes, unit}}};
}

} // namespace

Step Explainer::homes(const Slice& part, int year) const {
    const QString label = Tr::tr("Homes");
    const QString unit = Tr::tr("homes");
    if (zoneOf(part).panel)
        return shareOfZone(Count::Homes, part, year);
    const Step base = baseCount(Count::Homes, part);
    if (year == m_inputs.baseYear)
        return productStep(label, unit, {base});

    const Turnover turnover = turnoverOf(forecast, part, year);
    const Place plan{.table = tables::metering, .zone = zoneOf(part).name};
    const Step lost = givenStep(Tr::tr("Demolished"), turnover.lost, unit,
                                Tr::tr("its share of each year's demolitions and falls in homes"), plan);
    if (part.cohort == existingCohort)
        return {label, base.value - lost.value, unit, "{0} − {1}", {base, lost}};
    Step moved = givenStep(Tr::tr("Switched to a meter"), std::abs(turnover.gained), unit,
                           Tr::tr("metering plan summed over the years, as far as there was room"), plan);
    if (part.cohort == unmeasuredCohort)
        return {label, base.value - moved.value - lost.value, unit, "{0} − {1} − {2}", {base, moved, lost}};
    if (part.cohort == newCohort) {
        const Step now = zoneCount(Count::Homes, part.zone, year);
        const Step then = zoneCount(Count::Homes, part.zone, m_inputs.baseYear);
        moved = {Tr::tr("Built"),
                 now.value - then.value + turnover.lostInZone,
                 unit,
                 "{0} − {1} + {2}",
                 {now, then,
                  givenStep(Tr::tr("Replaced"), turnover.lostInZone, unit,
                            Tr::tr("the zone's demolitions and falls in homes"), plan)}};
    }
    return {label, base.value + moved.value - lost.value, unit, "{0} + {1} − {2}", {base, moved, lost}};
}

Step Explainer::optantOccupancy(int zone, int year, const Step& ofPool) const {
    const Step ratio = setting(m_inputs.zones[zone].optantOccupancyRatio, {zone, optantCohort});
    Step spread{Tr::tr("Spread of the pool's occupancy"),
                1 - ratio.value,
                Tr::tr("fraction"),
                {},
                {ratio},
                Tr::tr("1 − the ratio at first, and narrower after each year's optants")};
    for (int each = m_inputs.baseYear + 1; each < year; ++each) {
        const double share = SplitYear(forecast, zone, each).optantShare();
        spread.value *= (1 - share) / (1 + spread.value * share);
    }
    const Step share{Tr::tr("Optants' share of the pool"), SplitYear(forecast, zone, year).optantShare(),
                     Tr::tr("fraction")};
    return {Tr::tr("Their occupancy"),
            ofPool.value * (1 - spread.value * (1 - share.value)),
            ofPool.unit,
            "{0} × (1 − {1} × (1 − {2}))",
            {ofPool, spread, share}};
}

Step Explainer::peopleSwitched(const Slice& part, int year) const {
    const SplitYear split(forecast, part.zone, year);
    const Totals& pool = split.before(unmeasuredCohort);
    const QString label = cohortLabel(forecast.cohorts()[part.cohort]);
    const Step moved = givenStep(Tr::tr("Homes switched in the year"), split.gained(part.cohort),
                                 Tr::tr("homes"), Tr::tr("metering plan, as far as there was room"),
                                 {.table = tables::metering, .zone = zoneOf(part).name});
    const Step ofPool = yearEarlier(Tr::tr("Unmeasured occupancy a year earlier"),
                                    stages::shareOf(pool.people, pool.homes), Tr::tr("people per home"));
    const Step optants = optantOccupancy(part.zone, year, ofPool);
    const Step share = optants.parts.back();
    if (part.cohort == optantCohort || share.value == 1)
        return productStep(label, Tr::tr("people"), {moved, optants});
    Step ofLeavers = optants;
    ofLeavers.label = Tr::tr("Optants' occupancy");
    const Step ofRest{optants.label,
                      (ofPool.value - share.value * optants.value) / (1 - share.value),
                      ofPool.unit,
                      "({0} − {1} × {2}) ÷ (1 − {1})",
                      {ofPool, share, ofLeavers},
                      Tr::tr("the mean of those whom the optants leave behind")};
    return productStep(label, Tr::tr("people"), {moved, ofRest});
}

Step Explainer::people(const Slice& part, int year) const {
    if (zoneOf(part).panel)
        return shareOfZone(Count::People, part, year);
    const QString label = Tr::tr("People");
    if (year == m_inputs.baseYear)
        return productStep(label, {}, {baseCount(Count::People, part)});

    const QString unit = Tr::tr("people");
    const int all = forecast.all();
    const SplitYear split(forecast, part.zone, year);
    const Step survival = survivalStep(split, all, {.table = tables::metering, .zone = zoneOf(part).name});
    const Step inZone = zoneCount(Count::People, part.zone, year);
    const Step built = productStep(
        Tr::tr("In the year's new homes"), unit,
        {{Tr::tr("Built"), split.gained(all), Tr::tr("homes")},
         ratioStep(Tr::tr("Occupancy"), Tr::tr("people per home"), inZone.brief(), survival.parts.back())});
    const Step inZoneBefore =
        yearEarlier(Tr::tr("People in the zone a year earlier"), split.before(all).people, unit);
    const Step scale{Tr::tr("Scale to the zone's total"),
                     inZone.value / (inZoneBefore.value * survival.value + built.value),
                     Tr::tr("factor"),
                     "{0} ÷ ({1} × {2} + {3})",
                     {inZone, inZoneBefore, survival.brief(), built}};

    const bool isPool = part.cohort == unmeasuredCohort;
    std::vector<Step> movers;
    for (int cohort = optantCohort; cohort < std::ssize(zoneOf(part).cohorts); ++cohort) {
        const std::vector<double>& plan = zoneOf(part).cohorts[cohort].switches;
        if ((isPool || cohort == part.cohort) && !plan.empty() && plan[year - m_inputs.baseYear] > 0)
            movers.push_back(peopleSwitched({part.zone, cohort}, year));
    }
    const Step earlier = yearEarlier(Tr::tr("People a year earlier"), split.before(part.cohort).people, unit);
    if (movers.empty() && part.cohort != newCohort)
        return productStep(label, unit, {earlier, survival, scale});
    const QString switched = Tr::tr("Switched to a meter");
    const Step moved = part.cohort == newCohort ? built.brief()
                       : movers.size() == 1     ? productStep(switched, unit, movers)
                                                : sumStep(switched, unit, movers);
    return {label,
            (earlier.value * survival.value + (isPool ? -moved.value : moved.value)) * scale.value,
            unit,
            isPool ? "({0} × {1} − {2}) × {3}" : "({0} × {1} + {2}) × {3}",
            {earlier, survival, moved, scale}};
}

} // namespace tapcast
