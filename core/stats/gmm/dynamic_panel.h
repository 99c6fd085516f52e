#pragma once

#include "core/base/number.h"
#include "core/base/progress.h"

#include <array>
#include <vector>

// y(i,t) = Σ α(l) y(i,t−l) + β′x(i,t) + η(i) + ε(i,t), by difference GMM (Arellano and Bond, 1991) or system
// GMM (Blundell and Bond, 1998). Earlier values of y instrument its lags, and each x instruments itself.
// Errors are robust, with Windmeijer's (2005) correction after two steps. The instruments, the first step's
// weights and the tests are those of R's plm::pgmm. Memory does not grow with the number of units.

namespace tapcast::stats {

struct Panel {
    int units = 0;
    int periods = 0;
    int regressors = 0;
    int deepestLag = 0; ///< Among regressors that are themselves lags.
    /// Writes what a unit has into `cells`, which come blank: for each period y, then each regressor.
    /// Called from several threads.
    std::function<void(int unit, double* cells)> fill;
};

struct GmmOptions {
    int lags = 1;
    int firstInstrumentLag = 2;
    int lastInstrumentLag = 99;
    int steps = 2;
    bool system = false;
    bool collapse = false;
    bool timeEffects = false;
    bool constant = false; ///< For the system's levels. Time effects bring one anyway.
    int threads = 0;       ///< It never changes a result.
    const Progress* progress = nullptr;
};

constexpr int mostInstruments = 1500;

struct TestResult {
    double statistic = blank;
    double degrees = blank;
    double p = blank;
    QString whyBlank;
};

enum class GmmFailure { None, TooFewPeriods, TooManyInstruments, NotIdentified, SingularWeights, Cancelled };

/// Terms are the lags of y, the regressors, any constant, then any time effects. One that the others
/// explain is dropped, and is blank; time effects and the constant are kept in preference to a regressor.
struct GmmFit {
    GmmFailure failure = GmmFailure::None;
    std::vector<double> estimates;
    std::vector<double> covariance; ///< Terms by terms.
    bool hasConstant = false;
    int firstPeriod = 0; ///< The first that has a differenced equation, and the first time effect's.

    int units = 0; ///< Those with an equation.
    qint64 observations = 0;
    int instruments = 0; ///< Without those that no unit has.
    int weightRank = 0;  ///< Below `instruments` where a generalised inverse stood in.
    TestResult hansen;
    std::array<TestResult, 2> serial; ///< Of the differenced residuals, at orders 1 and 2.

    bool ok() const { return failure == GmmFailure::None; }
    double covarianceOf(size_t one, size_t other) const { return covariance[one * estimates.size() + other]; }
    double standardError(size_t term) const { return std::sqrt(covarianceOf(term, term)); }
};

GmmFit fitDynamicPanel(const Panel& panel, const GmmOptions& options);

/// Wald's test that two terms are equal.
TestResult testEquality(const GmmFit& fit, size_t one, size_t other);

/// The chance of a standard normal at least this far from zero.
inline double twoSidedNormal(double z) {
    return std::erfc(std::abs(z) / std::sqrt(2.0));
}

} // namespace tapcast::stats
