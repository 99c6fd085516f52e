#pragma once

#include "core/stats/gmm/equations.h"

// The three passes over a panel's units. With Z a unit's instruments, X its terms and e its residuals, each
// gives sums over units. Matrices are stored a row at a time.

namespace tapcast::stats::gmm {

using Sums = std::vector<double>;

struct DesignSums {
    Sums zhz; ///< Z′HZ, where H is the covariance that independent errors would have.
    Sums zx;
    Sums zy;
    Sums xx;
    int units = 0;
    qint64 observations = 0;
    qint64 differences = 0;
};

DesignSums sumDesign(const Layout& layout);

/// Z′ee′Z.
Sums sumScores(const Layout& layout, std::span<const double> estimates);

/// With d the differenced residuals and w the same some periods earlier.
struct SerialSums {
    Sums wx;
    Sums zdw; ///< Z′d × d′w.
    double dw = 0;
    double dwSquared = 0;
    double pairs = 0;
};

struct ResidualSums {
    /// Instruments by terms: minus the slope of Z′ee′Z × `direction` in each term, at the first step.
    Sums slopes;
    std::array<SerialSums, 2> serial;
};

/// Without a `direction` the slopes are left at zero.
ResidualSums sumResiduals(const Layout& layout, std::span<const double> firstStep,
                          std::span<const double> estimates, std::span<const double> direction);

} // namespace tapcast::stats::gmm
