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

/// Brings `models`, one for each of Inputs::models, from the year before to `year`. Start with the base year.
template <class Real>
void advanceModels(ModelYear<Real>* models, const Inputs& inputs, const Real* values, int year) {
    for (size_t index = 0; index < inputs.models.size(); ++index) {
        const HouseholdModel& model = inputs.models[index];
        if (year == trendYear(model, inputs.baseYear, year))
            models[index].curve = modelCurve(model, values, inputs.baseYear, year);
        models[index].overlay = overlayMultiplier(model, values, year);
    }
}

} // namespace tapcast::stages
