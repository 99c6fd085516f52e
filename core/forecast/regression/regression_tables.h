#pragma once

#include "core/forecast/tables/selection.h"

// The workings of the zones that have a regression. Other zones have no rows.

namespace tapcast {

/// scenario, zone, year, penetration, meter_coefficient, meter_saving, trend. The saving is penetration ×
/// coefficient: litres a day for each of the zone's homes, before its calibration factor.
Table regressionTable(const Forecast& forecast, const Selection& selection);

/// scenario, zone, year, residual, line, weather_variable, weather, weather_effect: reported ÷ modelled use,
/// less 1.
Table residualsTable(const Forecast& forecast, const Selection& selection);

} // namespace tapcast
