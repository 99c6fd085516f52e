#pragma once

#include "core/forecast/stages/calibration.h"
#include "core/forecast/stages/cohort_split.h"
#include "core/forecast/stages/panel.h"
#include "core/forecast/stages/price.h"
#include "core/forecast/stages/regression.h"

namespace tapcast::stages {

template <class Real>
void advanceCohorts(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values,
                    const ModelYear<Real>* models, int step) {
    if (step == 0)
        splitBaseYear(state, zone, values);
    else
        splitYear(state, zone, values, step);
    if (zone.regression)
        return advanceRegression(state, zone, values, models, step);
    if (step == 0)
        calibrate(state, zone, values, models);

    state.normalMlD = Real(0.0);
    for (int index = 0; index < std::ssize(zone.cohorts); ++index) {
        const CohortInputs& inputs = zone.cohorts[index];
        if (index >= firstSwitchedCohort && inputs.switches.empty())
            continue;
        CohortState<Real>& cohort = state.cohorts[index];
        const ModelYear<Real>& model = models[inputs.model];
        const Real phc = model.curve.litres(logOccupancy(cohort.people, cohort.homes)) * cohort.calibration;
        cohort.normalMlD = cohort.homes * phc * model.overlay * Real(1 / litresPerMegalitre);
        state.normalMlD = state.normalMlD + cohort.normalMlD;
    }
}

/// Brings a zone from the year before to `step` years after the base year: rebase, split, household
/// model, calibration, price and overlays. Step 0 starts it, and is the only one that allocates.
/// `models` must already be at that year.
template <class Real>
void advanceZone(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values,
                 const ModelYear<Real>* models, int step) {
    if (zone.panel)
        advancePanel(state, zone, *zone.panel, values, models, step);
    else
        advanceCohorts(state, zone, values, models, step);
    if (zone.price)
        applyPrice(state, *zone.price, values, step);
}

} // namespace tapcast::stages
