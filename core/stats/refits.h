#pragma once

#include "core/stats/least_squares.h"

// Many least-squares fits to parts of one design, each far cheaper than a fit from scratch.
// Here a constant term is a column like any other.

namespace tapcast::stats {

/// The triangular factor of the columns' QR. A fit of one of them on any of the others has the same
/// estimates and residual sum of squares as before, on no more rows than there are columns.
std::vector<Regressor> compressed(std::span<const Regressor> columns);

/// A fit to rows that may not settle every term, as when they lack a level of a category.
struct PartialFit {
    std::vector<double> solution; ///< One of those that fit best.
    /// Changes to the solution that these rows cannot see.
    std::vector<std::vector<double>> blindSpots;

    /// Blank if the rows do not settle it.
    double estimate(size_t term) const;
    /// For a value of each column; blank if the rows do not settle it.
    double predict(std::span<const double> values) const;
};

/// Fits subsets of rows. One QR of the whole design turns the columns into an orthonormal basis, in which
/// a subset's problem is small and well conditioned. A subset for which it is not gets a QR of its own.
class RowRefitter {
public:
    /// `columns` are independent, and `whole` is their fit to every row.
    RowRefitter(std::vector<Regressor> columns, std::vector<double> response, const LeastSquares& whole);

    /// Safe to call from several threads.
    PartialFit fit(std::span<const int> rows) const;

private:
    PartialFit fitFromScratch(std::span<const int> rows) const;

    std::vector<Regressor> m_columns;
    std::vector<double> m_response;
    std::vector<double> m_estimates;
    std::vector<double> m_triangle;
    size_t m_width;
    std::vector<double> m_basis; ///< By row: the basis, the whole fit's residual, then zeros up to m_width.
};

/// The weights by which the other columns make `column`, which a fit has dropped as dependent on them.
/// Those that play no part get exactly 0.
std::vector<double> dependenceOf(std::span<const Regressor> columns, size_t column);

} // namespace tapcast::stats
