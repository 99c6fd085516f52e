#include "core/stats/principal_components.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <numeric>

namespace tapcast::stats {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;
using SymmetricSolver = Eigen::SelfAdjointEigenSolver<MatrixXd>;

constexpr double nilEigenvalue = 1e-11;

std::vector<double> listed(const VectorXd& values) {
    return {values.begin(), values.end()};
}

/// Every product goes through here, so that Eigen's large kernels are not compiled for small matrices.
MatrixXd times(const MatrixXd& left, const MatrixXd& right) {
    return left.lazyProduct(right);
}

/// A power of a symmetric matrix, taking its nil directions as nil.
MatrixXd symmetricPower(const MatrixXd& matrix, double power) {
    const SymmetricSolver solver(matrix);
    MatrixXd scaled = solver.eigenvectors();
    const double nil = 1e-15 * solver.eigenvalues().maxCoeff();
    for (Eigen::Index index = 0; index < scaled.cols(); ++index) {
        const double value = solver.eigenvalues()[index];
        scaled.col(index) *= value > nil ? std::pow(value, power) : 0;
    }
    return times(scaled, solver.eigenvectors().transpose());
}

/// Stops where R's varimax does, so that published loadings can be reproduced digit for digit.
MatrixXd varimax(const MatrixXd& loadings) {
    constexpr double tolerance = 1e-5;
    MatrixXd normalised = loadings;
    for (Eigen::Index row = 0; row < normalised.rows(); ++row)
        normalised.row(row).normalize();
    MatrixXd rotation = MatrixXd::Identity(loadings.cols(), loadings.cols());
    double criterion = 0;
    for (int round = 0; round < 1000; ++round) {
        MatrixXd slope = times(normalised, rotation);
        for (Eigen::Index factor = 0; factor < slope.cols(); ++factor) {
            const double meanSquare = slope.col(factor).squaredNorm() / static_cast<double>(slope.rows());
            for (double& loading : slope.col(factor))
                loading *= loading * loading - meanSquare;
        }
        const MatrixXd gradient = times(normalised.transpose(), slope);
        const MatrixXd next = times(gradient, symmetricPower(times(gradient.transpose(), gradient), -0.5));
        // A singular gradient gives no rotation, and none would raise the criterion.
        if (std::abs(next.squaredNorm() - static_cast<double>(next.cols())) > 1e-6)
            break;
        rotation = next;
        const double before = std::exchange(criterion, rotation.cwiseProduct(gradient).sum());
        if (criterion < before * (1 + tolerance))
            break;
    }
    return times(loadings, rotation);
}

MatrixXd orderedAndSigned(const MatrixXd& loadings) {
    std::vector<int> order(loadings.cols());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](int factor) { return loadings.col(factor).squaredNorm(); });
    MatrixXd result = loadings;
    for (Eigen::Index factor = 0; factor < loadings.cols(); ++factor) {
        const VectorXd column = loadings.col(order[factor]);
        result.col(factor) = column * (column.maxCoeff() >= -column.minCoeff() ? 1.0 : -1.0);
    }
    return result;
}

void measureAdequacy(const MatrixXd& correlations, PrincipalComponents& result) {
    const MatrixXd inverse = symmetricPower(correlations, -1);
    double allPlain = 0;
    double allPartial = 0;
    for (Eigen::Index row = 0; row < inverse.rows(); ++row) {
        double plain = 0;
        double partial = 0;
        for (Eigen::Index other = 0; other < inverse.rows(); ++other) {
            if (other == row)
                continue;
            plain += std::pow(correlations(row, other), 2);
            partial += std::pow(inverse(row, other), 2) / (inverse(row, row) * inverse(other, other));
        }
        result.adequacy[row] = plain / (plain + partial);
        allPlain += plain;
        allPartial += partial;
    }
    result.kmo = allPlain / (allPlain + allPartial);
}

} // namespace

std::optional<PrincipalComponents> principalComponents(const Columns& variables,
                                                       const ComponentOptions& options) {
    const int count = static_cast<int>(variables.size());
    if (count < 2 || variables.front().size() < 3)
        return std::nullopt;
    const auto rows = std::ssize(variables.front());
    MatrixXd unit(rows, count); // Centred, and of length 1.
    for (int index = 0; index < count; ++index) {
        VectorXd values = VectorXd::Map(variables[index].data(), rows);
        if (!values.allFinite() || values.minCoeff() == values.maxCoeff())
            return std::nullopt;
        values /= values.cwiseAbs().maxCoeff();
        values.array() -= values.mean();
        unit.col(index) = values.normalized();
    }
    const MatrixXd correlations = times(unit.transpose(), unit);
    const SymmetricSolver solver(correlations);

    PrincipalComponents result;
    result.eigenvalues = listed(solver.eigenvalues().reverse().cwiseMax(0));
    const auto above = [&](double floor) {
        return static_cast<int>(
            std::ranges::count_if(result.eigenvalues, [&](double value) { return value > floor; }));
    };
    const int factors = std::clamp(options.factors > 0 ? options.factors : above(1), 1, above(nilEigenvalue));
    MatrixXd loadings(count, factors);
    for (int factor = 0; factor < factors; ++factor)
        loadings.col(factor) =
            solver.eigenvectors().col(count - 1 - factor) * std::sqrt(result.eigenvalues[factor]);
    loadings = orderedAndSigned(factors > 1 ? varimax(loadings) : loadings);

    // L(LᵀL)⁻¹ equals R⁻¹L for components, and exists when R is singular too.
    const MatrixXd weights = times(loadings, symmetricPower(times(loadings.transpose(), loadings), -1));
    const MatrixXd scores = times(unit, weights) * std::sqrt(static_cast<double>(rows - 1));
    for (int factor = 0; factor < factors; ++factor) {
        result.loadings.push_back(listed(loadings.col(factor)));
        result.explained.push_back(loadings.col(factor).squaredNorm() / count);
        result.scores.push_back(listed(scores.col(factor)));
    }
    result.adequacy.assign(count, blank);
    if (above(nilEigenvalue) == count)
        measureAdequacy(correlations, result);
    return result;
}

} // namespace tapcast::stats
