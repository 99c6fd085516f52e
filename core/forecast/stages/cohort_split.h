#pragma once

#include "core/forecast/stages/real.h"
#include "core/forecast/stages/rebase.h"
#include "core/forecast/stages/zone_state.h"
#include "core/project/cohorts.h"

// Divides a zone's homes and people between its cohorts, a year at a time. Always: the cohorts sum
// to the rebased totals, and none is negative. docs/method.md gives the steps.

namespace tapcast::stages {

template <class Real>
void splitBaseYear(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values) {
    const Real none(0.0);
    state.cohorts.assign(zone.cohorts.size(), {none, none, Real(1.0), none});
    const auto start = [&](int cohort, Status status, const Real& share) {
        state.cohorts[cohort].homes = share * Real(zone.base[status].homes);
        state.cohorts[cohort].people = share * Real(zone.base[status].people);
    };
    const Real optants = values[zone.optantBaseShare];
    const Real newHomes = min(values[zone.newBaseShare], Real(1.0) - optants);
    start(unmeasuredCohort, Unmeasured, Real(1.0));
    start(existingCohort, Measured, Real(1.0) - optants - newHomes);
    start(optantCohort, Measured, optants);
    start(newCohort, Measured, newHomes);

    state.baseHomes = state.homes = Real(zone.base[Unmeasured].homes + zone.base[Measured].homes);
    state.basePeople = Real(zone.base[Unmeasured].people + zone.base[Measured].people);
    state.spread = Real(1.0) - values[zone.optantOccupancyRatio];
    state.unmetered = none;
}

/// Moves the year's switches out of the unmeasured pool, all scaled alike to fit `room`.
template <class Real>
void switchHomes(ZoneState<Real>& state, const ZoneInputs& zone, int step, const Real& room) {
    double asked = 0;
    for (const CohortInputs& cohort : zone.cohorts)
        asked += cohort.switches.empty() ? 0 : cohort.switches[step];
    state.unmetered = max(Real(asked) - room, Real(0.0));
    if (asked == 0)
        return;
    const Real granted = min(room * Real(1 / asked), Real(1.0));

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
    const Real homes = rebased(zone.homes[step], state.baseHomes);
    const Real people = rebased(zone.people[step], state.basePeople);

    const Real standing = max(min(state.homes - Real(zone.demolitions[step]), homes), none);
    const Real survival = standing / state.homes;
    for (CohortState<Real>& cohort : state.cohorts) {
        cohort.homes = cohort.homes * survival;
        cohort.people = cohort.people * survival;
    }

    const Real unmeterable = (Real(1.0) - values[zone.meteringCeiling]) * homes;
    switchHomes(state, zone, step, max(state.cohorts[unmeasuredCohort].homes - unmeterable, none));

    CohortState<Real>& built = state.cohorts[newCohort];
    built.homes = built.homes + (homes - standing);
    built.people = built.people + (homes - standing) * people / homes;

    Real housed = none;
    for (const CohortState<Real>& cohort : state.cohorts)
        housed = housed + cohort.people;
    const Real scale = people / housed;
    for (CohortState<Real>& cohort : state.cohorts)
        cohort.people = cohort.people * scale;
    state.homes = homes;
}

} // namespace tapcast::stages
