#pragma once

#include "core/base/units.h"
#include "core/forecast/stages/cohort_split.h"
#include "core/forecast/stages/model_year.h"

// The panel household model: homes × the study's use per home × overlays. It is not calibrated, and has no
// cohort split. Unmeasured homes stay as in the base year, or shrink with the zone, and use as much as
// measured ones; all other homes are `existing`.

namespace tapcast::stages {

/// Before price and overlays.
template <class Real>
Real panelLitres(const PanelInputs& model, const Real* values, int step) {
    return Real(model.litres[step]) * (Real(1.0) + values[model.error]);
}

template <class Real>
void advancePanel(ZoneState<Real>& state, const ZoneInputs& zone, const PanelInputs& model,
                  const Real* values, const ModelYear<Real>* models, int step) {
    if (step == 0)
        splitBaseYear(state, zone, values);
    const ErrorSpreads& spreads = zone.errors.spreads[step];
    const Real homes =
        grown(zone.homes[step], state.baseHomes, values[zone.errors.properties], spreads.properties);
    const Real people =
        grown(zone.people[step], state.basePeople, values[zone.errors.population], spreads.population);
    const BaseReturn& unmeasured = zone.base[Unmeasured];
    const BaseReturn& measured = zone.base[Measured];
    const Real kept = min(state.baseHomes / homes, Real(1.0));

    for (CohortState<Real>& cohort : state.inUse())
        cohort.homes = cohort.people = Real(0.0);
    CohortState<Real>& pool = state.cohorts[unmeasuredCohort];
    pool.homes = homes * kept * Real(unmeasured.homes / (unmeasured.homes + measured.homes));
    pool.people = people * kept * Real(unmeasured.people / (unmeasured.people + measured.people));
    state.cohorts[existingCohort].homes = homes - pool.homes;
    state.cohorts[existingCohort].people = people - pool.people;
    state.homes = homes;

    const Real mlD = panelLitres(model, values, step) * Real(1 / litresPerMegalitre);
    state.normalMlD = Real(0.0);
    for (int index = unmeasuredCohort; index <= existingCohort; ++index) {
        CohortState<Real>& cohort = state.cohorts[index];
        cohort.normalMlD = cohort.homes * mlD * models[zone.cohorts[index].model].overlay;
        state.normalMlD = state.normalMlD + cohort.normalMlD;
    }
}

} // namespace tapcast::stages
