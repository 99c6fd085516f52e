#include "core/stats/distribution.h"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tapcast::stats {
namespace {

namespace math = boost::math;
using namespace math::policies;

/// Long doubles would cost several times the time, and differ between processors.
constexpr policy<promote_double<false>, overflow_error<ignore_error>, evaluation_error<ignore_error>> quick;
constexpr double infinity = std::numeric_limits<double>::infinity();

double normalDensity(double score) {
    return std::exp(-score * score / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

double massBetween(double low, double high) {
    return normalProbability(high) - normalProbability(low);
}

double truncatedAtScore(double low, double high, double score) {
    if (score > 0)
        return -truncatedAtScore(-high, -low, -score);
    const double below = normalProbability(low) + normalProbability(score) * massBetween(low, high);
    return std::clamp(normalScore(below), low, high);
}

double betaQuantile(double alpha, double beta, double probability) {
    try {
        if (const double value = math::ibeta_inv(alpha, beta, probability, quick); value >= 0 && value <= 1)
            return value;
    } catch (const math::evaluation_error&) {
        // Boost's root finder can lose its way in the tails of lopsided shapes; halving cannot.
    }
    double value = 0.5;
    for (int halving = 2; halving < 64; ++halving)
        value += std::ldexp(math::ibeta(alpha, beta, value, quick) < probability ? 1 : -1, -halving);
    return value;
}

} // namespace

double normalProbability(double score) {
    return std::erfc(-score / std::numbers::sqrt2) / 2;
}

double normalScore(double probability) {
    return -std::numbers::sqrt2 * math::erfc_inv(2 * probability, quick);
}

double Shape::atScore(double score) const {
    const auto tail = [score] { return normalProbability(-std::abs(score)); };
    switch (kind) {
    case Normal:
        break;
    case TruncatedNormal:
        return truncatedAtScore(first, second, score);
    case LogNormal:
        return std::exp(first * score);
    case Gamma:
        return score > 0 ? math::gamma_q_inv(first, tail(), quick) : math::gamma_p_inv(first, tail(), quick);
    case Beta:
        return betaQuantile(first, second, normalProbability(score));
    case Uniform:
        return normalProbability(score);
    case Triangular: {
        const double below = normalProbability(score);
        return below < first ? std::sqrt(below * first)
                             : 1 - std::sqrt(normalProbability(-score) * (1 - first));
    }
    }
    return score;
}

double Shape::probability(double value) const {
    if (value <= lowest() || value >= highest())
        return value <= lowest() ? 0 : 1;
    switch (kind) {
    case Normal:
        break;
    case TruncatedNormal:
        return massBetween(first, value) / massBetween(first, second);
    case LogNormal:
        return normalProbability(std::log(value) / first);
    case Gamma:
        return math::gamma_p(first, value, quick);
    case Beta:
        return math::ibeta(first, second, value, quick);
    case Uniform:
        return value;
    case Triangular:
        return value < first ? value * value / first : 1 - (1 - value) * (1 - value) / (1 - first);
    }
    return normalProbability(value);
}

double Shape::density(double value) const {
    if (value <= lowest() || value >= highest())
        return 0;
    switch (kind) {
    case Normal:
        break;
    case TruncatedNormal:
        return normalDensity(value) / massBetween(first, second);
    case LogNormal:
        return normalDensity(std::log(value) / first) / (value * first);
    case Gamma:
        return math::gamma_p_derivative(first, value, quick);
    case Beta:
        return math::ibeta_derivative(first, second, value, quick);
    case Uniform:
        return 1;
    case Triangular:
        return value < first ? 2 * value / first : 2 * (1 - value) / (1 - first);
    }
    return normalDensity(value);
}

double Shape::lowest() const {
    return kind == Normal ? -infinity : (kind == TruncatedNormal ? first : 0);
}

double Shape::highest() const {
    if (kind == TruncatedNormal)
        return second;
    return kind == Normal || kind == LogNormal || kind == Gamma ? infinity : 1;
}

} // namespace tapcast::stats
