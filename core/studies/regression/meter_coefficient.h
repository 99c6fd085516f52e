#pragma once

#include "core/base/regression_terms.h"

namespace tapcast::regression {

/// The curve's value, raised under double-dynamic so that the total saving, p × coefficient, is the most
/// that it has been at any penetration from `start` up to this one. `added` is a calibration's constant.
double heldCoefficient(const MeterCurve<double>& curve, double penetration, double added = 0,
                       double start = 0);

} // namespace tapcast::regression
