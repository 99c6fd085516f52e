#include "core/stats/refits.h"

#include <Eigen/Cholesky>
#include <Eigen/QR>

#include <algorithm>
#include <array>

namespace tapcast::stats {
namespace {

constexpr size_t tileSide = 4;
/// Relative to its neighbours, anything smaller is rounding.
constexpr double negligible = 1e-7;

Eigen::Map<const Eigen::VectorXd> mapped(const std::vector<double>& values) {
    return {values.data(), std::ssize(values)};
}

Eigen::MatrixXd sideBySide(std::span<const Regressor> columns) {
    Eigen::MatrixXd matrix(columns.empty() ? 0 : columns.front().values.size(), columns.size());
    for (Eigen::Index column = 0; column < matrix.cols(); ++column)
        matrix.col(column) = mapped(columns[column].values);
    return matrix;
}

Eigen::MatrixXd triangleOf(const Eigen::MatrixXd& matrix) {
    const Eigen::HouseholderQR<Eigen::MatrixXd> qr(matrix);
    return qr.matrixQR().topRows(std::min(matrix.rows(), matrix.cols())).triangularView<Eigen::Upper>();
}

/// The lower triangle of the chosen rows' cross products. A tile stays in registers while a batch of rows
/// stays in the first cache.
Eigen::MatrixXd crossProducts(const std::vector<double>& byRow, size_t width, std::span<const int> rows) {
    constexpr size_t batch = 128;
    using Piece = Eigen::Map<const Eigen::Vector4d>;
    Eigen::MatrixXd sums = Eigen::MatrixXd::Zero(width, width);
    for (size_t first = 0; first < rows.size(); first += batch) {
        const std::span<const int> some = rows.subspan(first, std::min(batch, rows.size() - first));
        for (size_t down = 0; down < width; down += tileSide) {
            for (size_t across = 0; across <= down; across += tileSide) {
                std::array<Eigen::Vector4d, tileSide> tile;
                tile.fill(Eigen::Vector4d::Zero());
                for (const int row : some) {
                    const double* values = &byRow[row * width];
                    const Eigen::Vector4d piece = Piece(values + down);
                    tile[0] += piece * values[across];
                    tile[1] += piece * values[across + 1];
                    tile[2] += piece * values[across + 2];
                    tile[3] += piece * values[across + 3];
                }
                for (size_t column = 0; column < tileSide; ++column)
                    sums.col(across + column).segment<tileSide>(down) += tile[column];
            }
        }
    }
    return sums;
}

} // namespace

std::vector<Regressor> compressed(std::span<const Regressor> columns) {
    const Eigen::MatrixXd triangle = triangleOf(sideBySide(columns));
    std::vector<Regressor> result;
    for (Eigen::Index column = 0; column < triangle.cols(); ++column)
        result.push_back({columns[column].name, {triangle.col(column).begin(), triangle.col(column).end()}});
    return result;
}

std::vector<double> dependenceOf(std::span<const Regressor> columns, size_t column) {
    const std::vector<double>& values = columns[column].values;
    const double length = mapped(values).norm();
    std::vector<double> weights;
    if (length > 0)
        weights = leastSquares(columns.first(column), values, {false, false}).value().estimates;
    for (size_t other = 0; other < weights.size(); ++other) {
        if (!(std::abs(weights[other]) * mapped(columns[other].values).norm() > negligible * length))
            weights[other] = 0;
    }
    weights.resize(columns.size());
    return weights;
}

double PartialFit::estimate(size_t term) const {
    const bool open = std::ranges::any_of(blindSpots, [term](const auto& spot) { return spot[term] != 0; });
    return open ? blank : solution[term];
}

double PartialFit::predict(std::span<const double> values) const {
    const Eigen::Map<const Eigen::VectorXd> row(values.data(), std::ssize(values));
    for (const std::vector<double>& spot : blindSpots) {
        if (std::abs(row.dot(mapped(spot))) > negligible * row.cwiseAbs().dot(mapped(spot).cwiseAbs()))
            return blank;
    }
    return row.dot(mapped(solution));
}

RowRefitter::RowRefitter(std::vector<Regressor> columns, std::vector<double> response,
                         const LeastSquares& whole)
    : m_columns(std::move(columns)), m_response(std::move(response)),
      m_width((m_columns.size() / tileSide + 1) * tileSide), m_basis(m_width * m_response.size()) {
    std::ranges::remove_copy_if(whole.estimates, std::back_inserter(m_estimates), isBlank);
    const Eigen::MatrixXd design = sideBySide(m_columns);
    const Eigen::MatrixXd triangle = triangleOf(design);
    m_triangle.assign(triangle.data(), triangle.data() + triangle.size());

    Eigen::Map<Eigen::MatrixXd> basis(m_basis.data(), m_width, design.rows());
    for (Eigen::Index row = 0; row < design.rows(); ++row) {
        Eigen::VectorXd values = design.row(row);
        triangle.triangularView<Eigen::Upper>().transpose().solveInPlace(values);
        basis.col(row).head(design.cols()) = values;
        basis(design.cols(), row) = whole.residuals[row];
    }
}

PartialFit RowRefitter::fit(std::span<const int> rows) const {
    const Eigen::Index terms = std::ssize(m_columns);
    const Eigen::MatrixXd sums = crossProducts(m_basis, m_width, rows);
    const Eigen::LDLT<Eigen::MatrixXd> factor(sums.topLeftCorner(terms, terms));
    if (!(factor.vectorD().minCoeff() > 1e-4 * factor.vectorD().maxCoeff()))
        return fitFromScratch(rows);
    Eigen::VectorXd change = factor.solve(Eigen::VectorXd(sums.row(terms).head(terms)));
    const Eigen::Map<const Eigen::MatrixXd> triangle(m_triangle.data(), terms, terms);
    triangle.triangularView<Eigen::Upper>().solveInPlace(change);
    change += mapped(m_estimates);
    return {{change.begin(), change.end()}};
}

PartialFit RowRefitter::fitFromScratch(std::span<const int> rows) const {
    const auto picked = [rows](const std::vector<double>& all) {
        // A row of zeros changes no fit, and makes one possible when there are no others.
        std::vector<double> some(rows.size() + 1);
        std::ranges::transform(rows, some.begin(), [&all](int row) { return all[row]; });
        return some;
    };
    std::vector<Regressor> columns;
    columns.reserve(m_columns.size() + 1);
    for (const Regressor& column : m_columns)
        columns.push_back({column.name, picked(column.values)});
    columns.push_back({{}, picked(m_response)});
    columns = compressed(columns);

    const std::span<const Regressor> terms = std::span(columns).first(m_columns.size());
    PartialFit result{leastSquares(terms, columns.back().values, {false, false}).value().estimates};
    for (size_t term = 0; term < terms.size(); ++term) {
        if (!isBlank(result.solution[term]))
            continue;
        result.solution[term] = 0;
        result.blindSpots.push_back(dependenceOf(terms, term));
        result.blindSpots.back()[term] = -1;
    }
    return result;
}

} // namespace tapcast::stats
