#pragma once

#include "core/forecast/inputs.h"
#include "core/forecast/stages/real.h"

namespace tapcast::stages {

/// Zero before the first point, straight between points, and held after the last.
template <class Real>
Real overlayUplift(const DatedSeries& overlay, const Real* values, int year) {
    if (overlay.empty() || year < overlay.front().year)
        return Real(0.0);
    for (size_t next = 1; next < overlay.size(); ++next) {
        const DatedPoint& from = overlay[next - 1];
        const DatedPoint& to = overlay[next];
        if (year < to.year)
            return between(values[from.value], values[to.value], from.year, to.year, year);
    }
    return values[overlay.back().value];
}

/// The product of 1 + uplift over all of a model's overlays.
template <class Real>
Real overlayMultiplier(const HouseholdModel& model, const Real* values, int year) {
    Real product(1.0);
    for (const DatedSeries& overlay : model.overlays)
        product = product * (Real(1.0) + overlayUplift(overlay, values, year));
    return product;
}

} // namespace tapcast::stages
