#pragma once

#include "core/base/number.h"
#include "core/stats/l_moments.h"

#include <cstdint>
#include <vector>

// The level that a yearly maximum passes once in T years on average: the fitted quantile at 1 − 1/T.
// Intervals, standard errors and the p-value come from a parametric bootstrap, which draws records of the
// same length from the fit and fits each again. Resampling so few maxima themselves would understate the
// tail.

namespace tapcast::stats {

struct ReturnLevelOptions {
    ExtremeFamily family = ExtremeFamily::Gumbel;
    std::vector<double> periods; ///< In years, each above 1.
    bool testFit = false;
    double coverage = 0.9; ///< Of the interval.
    int resamples = 1000;
    std::uint64_t seed = 1;
};

struct ReturnLevel {
    double period = blank;
    double value = blank;
    double lower = blank;
    double upper = blank;
    double standardError = blank;
};

/// Blank unless asked for, and where all the maxima are equal.
struct GoodnessOfFit {
    double kolmogorovSmirnov = blank;
    double andersonDarling = blank;
    double p = blank; ///< Of an Anderson–Darling statistic so large, were the family right.
};

struct ReturnCurve {
    ExtremeDistribution distribution;
    std::vector<ReturnLevel> levels; ///< As the periods.
    GoodnessOfFit goodness;
};

/// Nothing for fewer than three maxima, or where fitByLMoments() fails.
std::optional<ReturnCurve> returnLevels(std::vector<double> maxima, const ReturnLevelOptions& options);

/// Where to plot the `rank`th largest of `count` maxima, from 1 (Gringorten, 1963).
inline double observedReturnPeriod(int rank, int count) {
    return (count + 0.12) / (rank - 0.44);
}

} // namespace tapcast::stats
