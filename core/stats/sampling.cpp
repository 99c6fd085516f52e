#include "core/stats/sampling.h"

#include "core/stats/descriptive.h"
#include "core/stats/distribution.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <optional>

namespace tapcast::stats {
namespace {

using Columns = std::vector<std::vector<double>>;

constexpr double roundingError = 1e-9;

double dot(const std::vector<double>& a, const std::vector<double>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void addScaled(std::vector<double>& sum, double weight, const std::vector<double>& part) {
    for (size_t index = 0; index < sum.size(); ++index)
        sum[index] += weight * part[index];
}

/// The lower Cholesky factor. Unlike Eigen's it takes correlations of exactly ±1, without pivoting, so
/// that the first variable is left alone.
std::optional<Correlations> lowerFactor(const Correlations& matrix) {
    Correlations lower(matrix.size(), std::vector<double>(matrix.size()));
    for (size_t row = 0; row < matrix.size(); ++row) {
        for (size_t column = 0; column < row; ++column) {
            const double left = matrix[row][column] - dot(lower[row], lower[column]);
            if (lower[column][column] > 0)
                lower[row][column] = left / lower[column][column];
            else if (std::abs(left) > roundingError)
                return std::nullopt;
        }
        const double left = 1 - dot(lower[row], lower[row]);
        if (left < -roundingError)
            return std::nullopt;
        lower[row][row] = left > roundingError ? std::sqrt(left) : 0;
    }
    return lower;
}

/// Normal scores need a slightly stronger correlation than their ranks are to have.
Correlations factorForRanks(const Correlations& target) {
    Correlations adjusted = target;
    for (std::vector<double>& row : adjusted) {
        for (double& value : row)
            value = 2 * std::sin(std::numbers::pi * value / 6);
    }
    const std::optional<Correlations> lower = lowerFactor(adjusted);
    return lower ? *lower : lowerFactor(target).value();
}

/// Takes out the correlations that the columns have by chance, where there are draws enough to.
Columns uncorrelated(Columns columns) {
    const bool enough = columns.front().size() > columns.size();
    for (size_t index = 0; enough && index < columns.size(); ++index) {
        std::vector<double>& column = columns[index];
        const double centre = mean(column);
        for (double& value : column)
            value -= centre;
        for (size_t earlier = 0; earlier < index; ++earlier)
            addScaled(column, -dot(column, columns[earlier]), columns[earlier]);
        const double length = std::sqrt(dot(column, column));
        for (double& value : column)
            value /= length;
    }
    return columns;
}

void reorderLike(std::vector<double>& column, const std::vector<double>& pattern) {
    std::vector<std::pair<double, size_t>> order(pattern.size());
    for (size_t index = 0; index < order.size(); ++index)
        order[index] = {pattern[index], index};
    std::ranges::sort(order);
    std::vector<double> sorted = column;
    std::ranges::sort(sorted);
    for (size_t rank = 0; rank < order.size(); ++rank)
        column[order[rank].second] = sorted[rank];
}

} // namespace

std::uint64_t streamOf(std::string_view name) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char letter : name)
        hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
    return hash;
}

ScoreSampler::ScoreSampler(int count, Sampling method) : m_count(count) {
    m_middles.resize(method == Sampling::Hypercube ? count : 0);
    for (int slice = 0; slice < std::ssize(m_middles); ++slice) {
        const double score = normalScore((slice + 0.5) / count);
        m_middles[slice] = {score, 1 / (count * Shape().density(score))};
    }
}

std::vector<double> ScoreSampler::operator()(Random random) const {
    constexpr double belowOne = 1 - 0x1p-53;
    // Within so thin a slice, the cubic Taylor series about its middle is right to 10⁻¹¹.
    constexpr double thinSlice = 2e-3;
    std::vector<double> scores(m_count);
    if (m_middles.empty()) {
        std::ranges::generate(scores, [&random] { return normalScore(random.uniform()); });
        return scores;
    }
    for (int slice = 0; slice < m_count; ++slice) {
        const auto [middle, width] = m_middles[slice];
        const double within = random.uniform();
        const double step = (within - 0.5) * width;
        scores[slice] =
            width < thinSlice
                ? middle + step * (1 + step * (middle / 2 + step * (1 + 2 * middle * middle) * (1.0 / 6)))
                : normalScore(std::min((slice + within) / m_count, belowOne));
    }
    random.shuffle(std::span(scores));
    return scores;
}

bool arePossible(const Correlations& correlations) {
    return lowerFactor(correlations).has_value();
}

void correlateRanks(Columns& columns, const Correlations& target) {
    if (columns.size() < 2)
        return;
    const Correlations lower = factorForRanks(target);
    const Columns independent = uncorrelated(columns);
    for (size_t index = 1; index < columns.size(); ++index) {
        std::vector<double> pattern(columns[index].size());
        for (size_t part = 0; part <= index; ++part)
            addScaled(pattern, lower[index][part], independent[part]);
        reorderLike(columns[index], pattern);
    }
}

} // namespace tapcast::stats
