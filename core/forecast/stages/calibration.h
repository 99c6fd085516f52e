#pragma once

#include "core/base/units.h"
#include "core/forecast/stages/model_year.h"
#include "core/forecast/stages/zone_state.h"
#include "core/project/cohorts.h"

// Scales each cohort's model so that the base year, with its overlays, equals the annual return times
// the normal-year factor. A zone that lacks one status takes the other's factor.

namespace tapcast::stages {

template <class Real>
Real normalLitres(const ZoneInputs& zone, Status status, const Real* values) {
    const Real reported = Real(zone.base[status].mlD * litresPerMegalitre) *
                          (Real(1.0) + values[zone.errors.baseDemand[status]]);
    return reported * values[zone.base[status].normalFactor];
}

/// `state` and `models` are those of the base year.
template <class Real>
void calibrate(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values,
               const ModelYear<Real>* models) {
    const auto modelLitres = [&](int index) {
        const CohortState<Real>& cohort = state.cohorts[index];
        const ModelYear<Real>& model = models[zone.cohorts[index].model];
        return cohort.homes * model.curve.litres(logOccupancy(cohort.people, cohort.homes)) * model.overlay;
    };
    const bool hasUnmeasured = zone.base[Unmeasured].homes > 0;
    const bool hasMeasured = zone.base[Measured].homes > 0;
    const auto isSwitch = [&](int index) { return hasUnmeasured && zone.cohorts[index].calibratedAsSwitch; };

    CohortState<Real>& pool = state.cohorts[unmeasuredCohort];
    pool.calibration = shareOf(normalLitres(zone, Unmeasured, values), modelLitres(unmeasuredCohort));
    const Real poolOccupancy = logOccupancy(pool.people, pool.homes);
    const Real poolPhc =
        pool.calibration * models[zone.cohorts[unmeasuredCohort].model].curve.litres(poolOccupancy);

    Real toMatch = normalLitres(zone, Measured, values);
    Real modelled(0.0);
    for (int index = existingCohort; index < std::ssize(zone.cohorts); ++index) {
        const CohortInputs& cohort = zone.cohorts[index];
        if (!isSwitch(index)) {
            modelled = modelled + modelLitres(index);
            continue;
        }
        const Real kept = (Real(1.0) - values[cohort.meterSaving]) * (Real(1.0) - values[cohort.smartSaving]);
        const Real factor = shareOf(poolPhc * kept, models[cohort.model].curve.litres(poolOccupancy));
        state.cohorts[index].calibration = factor;
        toMatch = toMatch - factor * modelLitres(index);
    }

    const Real measured = hasMeasured ? shareOf(max(toMatch, Real(0.0)), modelled) : pool.calibration;
    for (int index = hasUnmeasured ? existingCohort : unmeasuredCohort; index < std::ssize(zone.cohorts);
         ++index) {
        if (!isSwitch(index))
            state.cohorts[index].calibration = measured;
    }
}

} // namespace tapcast::stages
