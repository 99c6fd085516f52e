#pragma once

#include "core/forecast/forecast.h"
#include "core/stats/percentiles.h"

namespace tapcast {

/// What a final plan's options save in a zone, or in the company. Options that name no zone are shared out by
/// dry-year household demand. The water balance takes `nonHousehold` off its own line.
Yield yieldOf(const Forecast& forecast, int zone, int year);

/// Headroom component D4: the triangular distribution of lost yield in Ml/d, whose mode is 0. Yields of 5,
/// 7.5 and 11.5 give −4, 0 and 2.5.
struct LostYield {
    double minimum = 0; ///< Central less upper yield.
    double maximum = 0; ///< Central less lower yield.
    stats::DrawSummary summary;
};

LostYield lostYieldOf(const Yield& yield);

} // namespace tapcast
