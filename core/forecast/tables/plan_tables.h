#pragma once

#include "core/forecast/tables/selection.h"

namespace tapcast {

/// The waterfall of each selected slice that both forecasts have, from one year to another. The two must be
/// of one project, and cover their years.
Table driversTable(const Forecast& from, int fromYear, const Forecast& to, int toYear,
                   const Selection& selection = {});

/// Each option of a final plan's bundle, year by year.
Table yieldsTable(const Forecast& forecast, const Selection& selection = {});
/// A final plan's yields and their D4 bands, by zone and year. No rows for a baseline forecast.
Table d4Table(const Forecast& forecast, const Selection& selection = {});

} // namespace tapcast
