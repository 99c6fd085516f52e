#pragma once

#include "core/base/number.h"

#include <optional>
#include <span>
#include <vector>

// Principal components of the correlation matrix R, rotated by varimax with Kaiser's (1958) normalisation,
// as R's psych::principal gives them. KMO = Σr² / (Σr² + Σq²) over pairs of variables, where q is the
// partial correlation. Scores are by regression: standardised values × R⁻¹ × loadings.

namespace tapcast::stats {

/// A list of values for each variable or factor.
using Columns = std::vector<std::vector<double>>;

struct ComponentOptions {
    int factors = 0; ///< 0: those with an eigenvalue above 1. Never more than the rank of R.
};

/// Factors are in order of variance, each signed so that its largest loading is positive.
struct PrincipalComponents {
    std::vector<double> eigenvalues; ///< All of them, falling.
    Columns loadings;                ///< By factor, then variable.
    std::vector<double> explained;   ///< Each factor's share of all the variance.
    Columns scores;                  ///< By factor, then row.
    double kmo = blank;              ///< Blank when R is singular or diagonal.
    std::vector<double> adequacy;    ///< Each variable's own KMO.
};

/// Nothing with under two variables or three rows, or if a variable is constant or has a blank.
std::optional<PrincipalComponents> principalComponents(const Columns& variables,
                                                       const ComponentOptions& options = {});

} // namespace tapcast::stats
