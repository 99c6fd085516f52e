#pragma once

#include "core/stats/least_squares.h"

// Covariance matrices are square, held flat, and blank in the row and column of a dropped term.

namespace tapcast::stats {

/// The sandwich estimate for rows whose errors are related within clusters, scaled by
/// G / (G − 1) × (n − 1) / (n − k) as in Stata and R's sandwich::vcovCL. `columns` are the fit's, with any
/// constant; `clusterOfRow` runs from 0 to `clusters` − 1, of which there are at least two.
std::vector<double> clusteredCovariance(const LeastSquares& fit, std::span<const Regressor> columns,
                                        std::span<const int> clusterOfRow, int clusters);

/// The generalised variance inflation factor (Fox and Monette, 1992) of each group of the fit's terms. For
/// a group of one it is the usual VIF. The groups leave out the constant and any dropped term.
std::vector<double> varianceInflation(const LeastSquares& fit, const std::vector<std::vector<int>>& groups);

/// The symmetric square root of the correlation matrix: it turns independent normal scores into ones with
/// that correlation, each staying as near as it can to its own. A term with no variance stays independent.
std::vector<double> correlationRoot(std::span<const double> covariance, size_t terms);

} // namespace tapcast::stats
