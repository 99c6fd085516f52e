#pragma once

#include "core/base/number.h"

#include <QStringList>

#include <optional>
#include <span>
#include <vector>

// Ordinary least squares: the b that minimises |y − Xb|², with covariance s²(XᵀX)⁻¹. Householder QR on
// scaled columns, refined with residuals in twice the working precision (Björck, 1967). As in R, a column
// that the earlier ones explain is pivoted out, so of dependent terms it is the later that is dropped.

namespace tapcast::stats {

inline const QString interceptTerm = QStringLiteral("(Intercept)");

struct Regressor {
    QString name;
    std::vector<double> values;
};

struct LeastSquaresOptions {
    bool intercept = true; ///< As the first term.
    bool leverage = true;  ///< Resampling can save the time.
    /// A column is dependent when less than this share of its length is left. R's 1e-7 would drop a
    /// term of NIST's Filip polynomial.
    double tolerance = 1e-10;
};

/// Whatever needs a residual degree of freedom is blank without one.
struct LeastSquares {
    QStringList terms;
    QStringList dropped;
    std::vector<double> estimates;      ///< By term; blank for a dropped one.
    std::vector<double> standardErrors; ///< The same.
    std::vector<double> covariance;     ///< Terms by terms; blank for a dropped one.

    std::vector<double> fitted; ///< By row.
    std::vector<double> residuals;
    std::vector<double> leverage;

    int rank = 0;
    int degreesOfFreedom = 0;
    double residualSquares = 0;
    double residualSd = blank;
    double rSquared = blank; ///< About zero, not the mean, when there is no intercept.
    double adjustedRSquared = blank;
    double f = blank;

    /// The sum of weight × estimate, with a weight for each term (1 for the intercept, to predict).
    /// Dropped terms count for nothing.
    double predict(std::span<const double> weights) const;
    /// The standard error of that sum.
    double predictionError(std::span<const double> weights) const;
};

/// Nothing if there are no rows, the lengths differ, or any value is blank.
std::optional<LeastSquares> leastSquares(std::span<const Regressor> regressors,
                                         std::span<const double> response,
                                         const LeastSquaresOptions& options = {});

} // namespace tapcast::stats
