#pragma once

#include "core/studies/regression/coefficients.h"
#include "core/studies/regression/meter_coefficient.h"

namespace tapcast::regression {

/// Tests a model on areas smaller than those it is calibrated to. `subzones` has a row for each sub-zone and
/// status: subzone, zone, status, properties, phc, and the mean of each driver. Each zone is calibrated on
/// the sum of its sub-zones, as a forecast's base year is, and that calibration is applied to every one of
/// them at its own meter penetration.
///
/// The result is subzone, zone, properties, penetration, observed, modelled, residual, residual_pct, with
/// the residual observed less modelled. A driver that the table lacks is an error.
std::optional<Table> validateSubzones(const Table& subzones, const Coefficients& coefficients,
                                      const MeterCurve<double>& meter, Problems& problems);

} // namespace tapcast::regression
