#include "core/stats/covariance.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <numeric>

namespace tapcast::stats {
namespace {

Eigen::MatrixXd correlationOf(std::span<const double> covariance, size_t terms,
                              const std::vector<int>& chosen) {
    const auto at = [&](int first, int second) { return covariance[first * terms + second]; };
    Eigen::MatrixXd correlation = Eigen::MatrixXd::Identity(std::ssize(chosen), std::ssize(chosen));
    for (size_t down = 0; down < chosen.size(); ++down) {
        for (size_t across = 0; across < chosen.size(); ++across) {
            const int first = chosen[down];
            const int second = chosen[across];
            const double value = at(first, second) / std::sqrt(at(first, first) * at(second, second));
            if (down != across && !isBlank(value))
                correlation(down, across) = value;
        }
    }
    return correlation;
}

} // namespace

std::vector<double> clusteredCovariance(const LeastSquares& fit, std::span<const Regressor> columns,
                                        std::span<const int> clusterOfRow, int clusters) {
    const Eigen::Index terms = std::ssize(columns);
    Eigen::MatrixXd scores = Eigen::MatrixXd::Zero(terms, clusters);
    for (Eigen::Index term = 0; term < terms; ++term) {
        for (size_t row = 0; row < clusterOfRow.size(); ++row)
            scores(term, clusterOfRow[row]) += columns[term].values[row] * fit.residuals[row];
    }
    const Eigen::Map<const Eigen::MatrixXd> ordinary(fit.covariance.data(), terms, terms);
    const double variance = fit.residualSd * fit.residualSd;
    const Eigen::MatrixXd bread = ordinary.unaryExpr(
        [variance](double value) { return isBlank(value / variance) ? 0 : value / variance; });
    const Eigen::MatrixXd influence = bread.lazyProduct(scores);
    const double correction =
        clusters / (clusters - 1.0) * (std::ssize(clusterOfRow) - 1.0) / fit.degreesOfFreedom;
    // Adding nought times the ordinary covariance carries its blanks over.
    const Eigen::MatrixXd sandwich = correction * influence.lazyProduct(influence.transpose()) + 0 * ordinary;
    return {sandwich.data(), sandwich.data() + sandwich.size()};
}

std::vector<double> varianceInflation(const LeastSquares& fit, const std::vector<std::vector<int>>& groups) {
    const auto logDeterminant = [&fit](const std::vector<int>& chosen) {
        if (chosen.empty())
            return 0.0;
        const Eigen::LDLT<Eigen::MatrixXd> factor(correlationOf(fit.covariance, fit.terms.size(), chosen));
        return factor.vectorD().array().log().sum();
    };
    const auto allBut = [&groups](const std::vector<int>* left) {
        std::vector<int> rest;
        for (const std::vector<int>& group : groups) {
            if (&group != left)
                rest.insert(rest.end(), group.begin(), group.end());
        }
        return rest;
    };
    const double whole = fit.residualSd > 0 ? logDeterminant(allBut(nullptr)) : blank;
    std::vector<double> factors;
    factors.reserve(groups.size());
    for (const std::vector<int>& group : groups) {
        factors.push_back(
            group.empty() ? blank : std::exp(logDeterminant(group) + logDeterminant(allBut(&group)) - whole));
    }
    return factors;
}

std::vector<double> correlationRoot(std::span<const double> covariance, size_t terms) {
    std::vector<int> all(terms);
    std::iota(all.begin(), all.end(), 0);
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(correlationOf(covariance, terms, all));
    // With few clusters the matrix is singular, and rounding takes some eigenvalues below zero.
    const Eigen::MatrixXd scaled =
        solver.eigenvectors() * solver.eigenvalues().cwiseMax(0).cwiseSqrt().asDiagonal();
    const Eigen::MatrixXd root = scaled.lazyProduct(solver.eigenvectors().transpose());
    return {root.data(), root.data() + root.size()};
}

} // namespace tapcast::stats
