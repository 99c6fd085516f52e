#pragma once

#include "core/forecast/stages/micro_components.h"
#include "core/forecast/stages/overlays.h"

namespace tapcast::stages {

/// A household model in one year: all that a zone needs of it.
template <class Real>
struct ModelYear {
    UseCurve<Real> curve;
    Real overlay;
};

/// Brings `state` to `year`: from the year before, unless it is the base year or `afresh`.
template <class Real>
void advanceModel(ModelYear<Real>& state, const HouseholdModel& model, const Real* values, int baseYear,
                  int year, bool afresh = false) {
    if (afresh || year == trendYear(model, baseYear, year))
        state.curve = modelCurve(model, values, baseYear, year);
    state.overlay = overlayMultiplier(model, values, year);
}

} // namespace tapcast::stages
