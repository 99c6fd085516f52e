#pragma once

#include "core/forecast/stages/overlays.h"
#include "core/forecast/stages/zone_state.h"
#include "core/project/cohorts.h"

// Measured homes use (price ÷ base-year price) to the power of an elasticity: that for a rise while the price
// is above the base year's, and that for a fall while it is below.

namespace tapcast::stages {

template <class Real>
Real priceMultiplier(const PriceInputs& price, const Real* values, int step) {
    using std::exp;
    const Real change = log(Real(1.0) + overlayUplift(price.change, values, price.baseYear + step));
    const Real rise = max(change, Real(0.0));
    const Real fall = min(change, Real(0.0));
    if (price.fit)
        return Real(price.fit->timing[step]) *
               exp(values[price.fit->strength] *
                   (Real(price.fit->rise) * rise + Real(price.fit->fall) * fall));
    const auto response = [&](const Elasticities& of) {
        return exp(values[of.rise] * rise + values[of.fall] * fall);
    };
    const Real multi = response(price.multi);
    return multi + values[price.singleShare] * (response(price.single) - multi);
}

template <class Real>
void applyPrice(ZoneState<Real>& state, const PriceInputs& price, const Real* values, int step) {
    const Real multiplier = priceMultiplier(price, values, step);
    state.normalMlD = state.cohorts[unmeasuredCohort].normalMlD;
    for (CohortState<Real>& cohort : state.inUse().subspan(existingCohort)) {
        cohort.normalMlD = cohort.normalMlD * multiplier;
        state.normalMlD = state.normalMlD + cohort.normalMlD;
    }
}

} // namespace tapcast::stages
