#pragma once

#include "core/forecast/stages/real.h"
#include "core/forecast/stages/rebase.h"
#include "core/forecast/stages/zone_state.h"
#include "core/project/cohorts.h"

// Divides a zone's homes and people between its cohorts, a year at a time. Always: the cohorts sum
// to the rebased totals, and none is negative. docs/method.md gives the steps.

namespace tapcast::stages {

/// The least that an error can leave of a zone's homes or people.
constexpr double leastGrowthFactor = 0.05;

/// 1 + z × sd, for an error of `score` standard deviations.
template <class Real>
Real errorFactor(const Real& score, double deviation, double least) {
    return max(Real(1.0) + score * Real(deviation), Real(least));
}

template <class Real>
Real grown(const RebasedCount& count, const Real& baseCount, const Real& score, double deviation) {
    // An error in the base year could take a shrinking zone's rebased count below nothing.
    const Real least(1e-3);
    return max(rebased(count, baseCount), least) * errorFactor(score, deviation, leastGrowthFactor);
}

template <class Real>
void splitBaseYear(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values) {
    const Real none(0.0);
    state.cohorts.assign(zone.cohorts.size(), {none, none, Real(1.0), none});
    state.regression.coefficients.resize(zone.regression ? zone.regression->terms.size() : 0, none);
    state.cohortsInUse = zone.cohorts.size();
    while (state.cohortsInUse > firstSwitchedCohort && zone.cohorts[state.cohortsInUse - 1].switches.empty())
        --state.cohortsInUse;
    const Real homesError = Real(1.0) + values[zone.errors.baseProperties];
    const Real peopleError = Real(1.0) + values[zone.errors.basePopulation];
    const auto start = [&](int cohort, Status status, const Real& share) {
        state.cohorts[cohort].homes = share * Real(zone.base[status].homes) * homesError;
        state.cohorts[cohort].people = share * Real(zone.base[status].people) * peopleError;
    };
    const Real optants = values[zone.optantBaseShare];
    const Real newHomes = min(values[zone.newBaseShare], Real(1.0) - optants);
    start(unmeasuredCohort, Unmeasured, Real(1.0));
    start(existingCohort, Measured, Real(1.0) - optants - newHomes);
    start(optantCohort, Measured, optants);
    start(newCohort, Measured, newHomes);

    state.baseHomes = state.homes =
        Real(zone.base[Unmeasured].homes + zone.base[Measured].homes) * homesError;
    state.basePeople = Real(zone.base[Unmeasured].people + zone.base[Measured].people) * peopleError;
    state.spread = Real(1.0) - values[zone.optantOccupancyRatio];
    state.unmetered = none;
}

/// Moves the year's switches out of the unmeasured pool, all scaled alike to fit `room`.
template <class Real>
void switchHomes(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values, int step,
                 const Real& room) {
    double asked = 0;
    for (const CohortInputs& cohort : zone.cohorts)
        asked += cohort.switches.empty() ? 0 : cohort.switches[step];
    const Real pace = errorFactor(values[zone.errors.metering], zone.errors.spreads[step].metering, 0);
    state.unmetered = max(Real(asked) * pace - room, Real(0.0));
    if (asked == 0)
        return;
    const Real granted = min(room * Real(1 / asked), pace);

    CohortState<Real>& pool = state.cohorts[unmeasuredCohort];
    for (int index = optantCohort; index < std::ssize(zone.cohorts); ++index) {
        const std::vector<double>& plan = zone.cohorts[index].switches;
        if (plan.empty() || plan[step] == 0)
            continue;
        const Real homes = min(granted * Real(plan[step]), pool.homes);
        const Real share = shareOf(homes, pool.homes);
        Real people = share * pool.people;
        if (index == optantCohort) {
            // Optants are the pool's smallest households, so those who stay differ less.
            const Real narrowed = state.spread * (Real(1.0) - share);
            people = people * (Real(1.0) - narrowed);
            state.spread = narrowed / (Real(1.0) + state.spread * share);
        }
        pool.homes = pool.homes - homes;
        pool.people = pool.people - people;
        state.cohorts[index].homes = state.cohorts[index].homes + homes;
        state.cohorts[index].people = state.cohorts[index].people + people;
    }
}

/// Takes the state from the year before to `step` years after the base year.
template <class Real>
void splitYear(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values, int step) {
    const Real none(0.0);
    const ErrorSpreads& spreads = zone.errors.spreads[step];
    const Real homes =
        grown(zone.homes[step], state.baseHomes, values[zone.errors.properties], spreads.properties);
    const Real people =
        grown(zone.people[step], state.basePeople, values[zone.errors.population], spreads.population);

    const Real standing = max(min(state.homes - Real(zone.demolitions[step]), homes), none);
    const Real survival = standing / state.homes;
    for (CohortState<Real>& cohort : state.inUse()) {
        cohort.homes = cohort.homes * survival;
        cohort.people = cohort.people * survival;
    }

    const Real unmeterable = (Real(1.0) - values[zone.meteringCeiling]) * homes;
    switchHomes(state, zone, values, step, max(state.cohorts[unmeasuredCohort].homes - unmeterable, none));

    CohortState<Real>& built = state.cohorts[newCohort];
    built.homes = built.homes + (homes - standing);
    built.people = built.people + (homes - standing) * people / homes;

    Real housed = none;
    for (const CohortState<Real>& cohort : state.inUse())
        housed = housed + cohort.people;
    const Real scale = people / housed;
    for (CohortState<Real>& cohort : state.inUse())
        cohort.people = cohort.people * scale;
    state.homes = homes;
}

} // namespace tapcast::stages
