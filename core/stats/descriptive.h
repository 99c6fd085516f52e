#pragma once

#include <span>

namespace tapcast::stats {

/// Blank for no values.
double mean(std::span<const double> values);

/// With n − 1; blank for fewer than two values.
double variance(std::span<const double> values);

/// Of values in rising order, by linear interpolation (R's type 7). Blank for no values.
double quantileOfSorted(std::span<const double> sorted, double probability);

} // namespace tapcast::stats
