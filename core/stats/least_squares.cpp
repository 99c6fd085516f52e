#include "core/stats/least_squares.h"

#include "core/stats/descriptive.h"

#include <Eigen/Core>
#include <Eigen/Householder>

#include <algorithm>

namespace tapcast::stats {
namespace {

using Eigen::Index;
using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;

/// A sum of products, as if in twice the working precision (Ogita, Rump and Oishi, 2005). `long double`
/// would do on some processors only.
class PreciseSum {
public:
    void add(double first, double second = 1) {
        const double product = first * second;
        const double sum = m_sum + product;
        const double taken = sum - m_sum;
        m_error += (m_sum - (sum - taken)) + (product - taken) + std::fma(first, second, -product);
        m_sum = sum;
    }
    double value() const { return m_sum + m_error; }

private:
    double m_sum = 0;
    double m_error = 0;
};

/// QR of the independent columns of a design, taken in their order.
class Decomposition {
public:
    Decomposition(const Matrix& design, double tolerance) : m_qr(design), m_tau(design.cols()) {
        for (Index column = 0; column < design.cols() && rank() < design.rows(); ++column) {
            const Index step = rank();
            Vector values = design.col(column);
            applyTransposedQ(values);
            auto rest = values.tail(design.rows() - step);
            if (rest.norm() <= tolerance * design.col(column).norm())
                continue;
            double diagonal = 0;
            rest.makeHouseholderInPlace(m_tau[step], diagonal);
            values[step] = diagonal;
            m_qr.col(step) = values;
            kept.push_back(column);
        }
    }

    Index rank() const { return std::ssize(kept); }

    void solveR(Vector& values) const {
        m_qr.topLeftCorner(rank(), rank()).triangularView<Eigen::Upper>().solveInPlace(values);
    }
    void solveTransposedR(Vector& values) const {
        m_qr.topLeftCorner(rank(), rank()).transpose().triangularView<Eigen::Lower>().solveInPlace(values);
    }
    void applyTransposedQ(Vector& values) const {
        for (Index step = 0; step < rank(); ++step)
            reflect(values, step);
    }
    void applyQ(Vector& values) const {
        for (Index step = rank() - 1; step >= 0; --step)
            reflect(values, step);
    }

    std::vector<Index> kept;

private:
    void reflect(Vector& values, Index step) const {
        const Index below = values.size() - step - 1;
        const auto direction = m_qr.col(step).tail(below);
        const double size = m_tau[step] * (values[step] + direction.dot(values.tail(below)));
        values[step] -= size;
        values.tail(below) -= size * direction;
    }

    Matrix m_qr;
    Vector m_tau;
};

/// Scales by powers of two, which round nothing, and returns the multipliers.
Vector scaleColumns(Matrix& design) {
    Vector scales(design.cols());
    for (Index column = 0; column < design.cols(); ++column) {
        const double largest = design.col(column).cwiseAbs().maxCoeff();
        scales[column] = std::isnormal(largest) ? std::ldexp(1.0, -std::ilogb(largest)) : 0;
        design.col(column) *= scales[column];
    }
    return scales;
}

struct Solution {
    Vector estimates;
    Vector residuals;
};

/// One correction to r + Xb = y and Xᵀr = 0. Refining both equations helps even when residuals are large.
void refine(Solution& solution, const Matrix& design, const Decomposition& qr,
            std::span<const double> response) {
    Vector misfit(design.rows());
    for (Index row = 0; row < design.rows(); ++row) {
        PreciseSum sum;
        sum.add(response[row]);
        sum.add(-solution.residuals[row]);
        for (Index term = 0; term < qr.rank(); ++term)
            sum.add(-design(row, qr.kept[term]), solution.estimates[term]);
        misfit[row] = sum.value();
    }
    Vector slope(qr.rank());
    for (Index term = 0; term < qr.rank(); ++term) {
        PreciseSum sum;
        for (Index row = 0; row < design.rows(); ++row)
            sum.add(-design(row, qr.kept[term]), solution.residuals[row]);
        slope[term] = sum.value();
    }
    qr.solveTransposedR(slope);
    qr.applyTransposedQ(misfit);
    Vector correction = misfit.head(qr.rank()) - slope;
    qr.solveR(correction);
    solution.estimates += correction;
    misfit.head(qr.rank()) = slope;
    qr.applyQ(misfit);
    solution.residuals += misfit;
}

void addGoodness(LeastSquares& fit, std::span<const double> response, bool intercept) {
    const double centre = intercept ? mean(response) : 0;
    double explained = 0;
    for (const double value : fit.fitted)
        explained += (value - centre) * (value - centre);
    const bool varies = std::ranges::any_of(
        response, [&](double value) { return value != (intercept ? response.front() : 0); });
    if (varies)
        fit.rSquared = explained / (explained + fit.residualSquares);
    if (fit.degreesOfFreedom == 0)
        return;
    const int slopes = fit.rank - (intercept ? 1 : 0);
    const double variance = fit.residualSquares / fit.degreesOfFreedom;
    fit.residualSd = std::sqrt(variance);
    fit.adjustedRSquared = 1 - (1 - fit.rSquared) * (slopes + fit.degreesOfFreedom) / fit.degreesOfFreedom;
    if (varies && slopes > 0 && variance > 0)
        fit.f = explained / slopes / variance;
}

void addCovariance(LeastSquares& fit, const Decomposition& qr, const Vector& scales) {
    std::vector<Vector> inverseRows; // Of R⁻¹, scaled back.
    for (Index term = 0; term < qr.rank(); ++term) {
        Vector row = Vector::Unit(qr.rank(), term);
        qr.solveTransposedR(row);
        inverseRows.emplace_back(row * (scales[qr.kept[term]] * fit.residualSd));
    }
    const Index terms = scales.size();
    fit.covariance.assign(terms * terms, blank);
    for (Index first = 0; first < qr.rank(); ++first) {
        for (Index second = 0; second < qr.rank(); ++second)
            fit.covariance[qr.kept[first] * terms + qr.kept[second]] =
                inverseRows[first].dot(inverseRows[second]);
    }
    for (Index term = 0; term < terms; ++term)
        fit.standardErrors.push_back(std::sqrt(fit.covariance[term * terms + term]));
}

std::vector<double> leverageOf(const Decomposition& qr, Index rows) {
    Vector squares = Vector::Zero(rows);
    for (Index term = 0; term < qr.rank(); ++term) {
        Vector column = Vector::Unit(rows, term);
        qr.applyQ(column);
        squares += column.cwiseAbs2();
    }
    return {squares.begin(), squares.end()};
}

} // namespace

double LeastSquares::predict(std::span<const double> weights) const {
    double sum = 0;
    for (size_t term = 0; term < estimates.size(); ++term)
        sum += isBlank(estimates[term]) ? 0 : weights[term] * estimates[term];
    return sum;
}

double LeastSquares::predictionError(std::span<const double> weights) const {
    const size_t count = estimates.size();
    double sum = 0;
    for (size_t first = 0; first < count; ++first) {
        for (size_t second = 0; second < count; ++second) {
            if (!isBlank(estimates[first]) && !isBlank(estimates[second]))
                sum += weights[first] * weights[second] * covariance[first * count + second];
        }
    }
    return isBlank(sum) ? blank : std::sqrt(std::max(sum, 0.0));
}

std::optional<LeastSquares> leastSquares(std::span<const Regressor> regressors,
                                         std::span<const double> response,
                                         const LeastSquaresOptions& options) {
    const auto unusable = [&response](const Regressor& each) {
        return each.values.size() != response.size() || std::ranges::any_of(each.values, isBlank);
    };
    if (response.empty() || std::ranges::any_of(response, isBlank) ||
        std::ranges::any_of(regressors, unusable))
        return std::nullopt;

    LeastSquares fit;
    const Index rows = std::ssize(response);
    if (options.intercept)
        fit.terms << interceptTerm;
    Matrix design = Matrix::Ones(rows, fit.terms.size() + std::ssize(regressors));
    for (const Regressor& regressor : regressors) {
        std::ranges::copy(regressor.values, design.col(fit.terms.size()).data());
        fit.terms << regressor.name;
    }
    const Vector scales = scaleColumns(design);
    const Decomposition qr(design, options.tolerance);
    Solution solution{Vector::Zero(qr.rank()), Vector::Zero(rows)};
    for (int pass = 0; pass < 3; ++pass) // From zero, the first pass is the plain QR solution.
        refine(solution, design, qr, response);

    fit.estimates.assign(fit.terms.size(), blank);
    for (Index term = 0; term < qr.rank(); ++term)
        fit.estimates[qr.kept[term]] = solution.estimates[term] * scales[qr.kept[term]];
    for (Index term = 0; term < design.cols(); ++term) {
        if (!std::ranges::binary_search(qr.kept, term))
            fit.dropped << fit.terms[term];
    }
    fit.rank = static_cast<int>(qr.rank());
    fit.degreesOfFreedom = static_cast<int>(rows - qr.rank());
    fit.residuals.assign(solution.residuals.begin(), solution.residuals.end());
    for (Index row = 0; row < rows; ++row)
        fit.fitted.push_back(response[row] - fit.residuals[row]);
    fit.residualSquares = solution.residuals.squaredNorm();
    addGoodness(fit, response, options.intercept);
    addCovariance(fit, qr, scales);
    if (options.leverage)
        fit.leverage = leverageOf(qr, rows);
    return fit;
}

} // namespace tapcast::stats
