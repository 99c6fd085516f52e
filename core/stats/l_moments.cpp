#include "core/stats/l_moments.h"

#include "core/stats/descriptive.h"

#include <boost/math/special_functions/erf.hpp>

#include <cmath>
#include <numbers>

namespace tapcast::stats {
namespace {

using std::numbers::ln2;
using std::numbers::sqrt2;
using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

/// Nearer to zero than this, the GEV's formulas lose more digits than taking it as a Gumbel does.
constexpr double negligibleShape = 1e-8;

double gevSkewness(double shape) {
    const double ln3 = std::log(3.0);
    return 2 * (shape == 0 ? ln3 / ln2 : std::expm1(-shape * ln3) / std::expm1(-shape * ln2)) - 3;
}

/// Hosking's approximation, polished by Newton's method. The curve is convex, so that always converges.
double gevShape(double skewness) {
    constexpr double nudge = 1e-5;
    const double c = 2 / (3 + skewness) - ln2 / std::log(3.0);
    double shape = 7.8590 * c + 2.9554 * c * c;
    for (int pass = 0; pass < 50; ++pass) {
        const double here = gevSkewness(shape);
        if (std::abs(here - skewness) < 1e-13)
            break;
        shape -= (here - skewness) * nudge / (gevSkewness(shape + nudge) - here);
    }
    return shape;
}

ExtremeDistribution fitGumbel(ExtremeFamily family, const LMoments& moments) {
    const double scale = moments.scale / ln2;
    return {family, moments.mean - std::numbers::egamma * scale, scale};
}

std::optional<ExtremeDistribution> fitGev(const LMoments& moments) {
    if (std::abs(moments.skewness) > 1 - 1e-6)
        return std::nullopt;
    const double shape = gevShape(moments.skewness);
    if (moments.scale == 0 || std::abs(shape) < negligibleShape)
        return fitGumbel(ExtremeFamily::Gev, moments);
    const double gamma = std::tgamma(1 + shape);
    const double scale = moments.scale * shape / (-std::expm1(-shape * ln2) * gamma);
    return ExtremeDistribution{ExtremeFamily::Gev, moments.mean - scale * (1 - gamma) / shape, scale, shape};
}

/// λ₁ = exp(μ + σ²/2) and λ₂ / λ₁ = erf(σ/2).
std::optional<ExtremeDistribution> fitLogNormal(const LMoments& moments) {
    if (!(moments.mean > moments.scale))
        return std::nullopt;
    const double sigma = 2 * boost::math::erf_inv(moments.scale / moments.mean, InDouble());
    return ExtremeDistribution{ExtremeFamily::LogNormal, std::log(moments.mean) - sigma * sigma / 2, sigma};
}

} // namespace

LMoments lMomentsOfSorted(std::span<const double> sorted) {
    const auto count = static_cast<double>(sorted.size());
    const double centre = mean(sorted);
    // Probability-weighted moments about the mean, which keeps the digits of values that are close together.
    double first = 0;
    double second = 0;
    double below = 0;
    for (const double value : sorted) {
        first += (value - centre) * below;
        second += (value - centre) * below * (below - 1);
        ++below;
    }
    first /= count * (count - 1);
    second /= count * (count - 1) * (count - 2);
    if (2 * first <= 1e-13 * std::abs(centre))
        return {centre};
    return {centre, 2 * first, 3 * (second - first) / first};
}

double ExtremeDistribution::quantile(double probability) const {
    if (family == ExtremeFamily::Normal || family == ExtremeFamily::LogNormal) {
        const double value = location - scale * sqrt2 * boost::math::erfc_inv(2 * probability, InDouble());
        return family == ExtremeFamily::Normal ? value : std::exp(value);
    }
    const double reduced = -std::log(-std::log(probability));
    return location + scale * (shape == 0 ? reduced : -std::expm1(-shape * reduced) / shape);
}

double ExtremeDistribution::probability(double value) const {
    if (family == ExtremeFamily::LogNormal && value <= 0)
        return 0;
    const double z = ((family == ExtremeFamily::LogNormal ? std::log(value) : value) - location) / scale;
    if (family == ExtremeFamily::Normal || family == ExtremeFamily::LogNormal)
        return std::erfc(-z / sqrt2) / 2;
    if (shape * z >= 1)
        return shape > 0 ? 1 : 0;
    return std::exp(-std::exp(shape == 0 ? -z : std::log1p(-shape * z) / shape));
}

std::optional<ExtremeDistribution> fitByLMoments(ExtremeFamily family, const LMoments& moments) {
    switch (family) {
    case ExtremeFamily::Gumbel:
        return fitGumbel(family, moments);
    case ExtremeFamily::Gev:
        return fitGev(moments);
    case ExtremeFamily::Normal:
        return ExtremeDistribution{family, moments.mean, moments.scale / std::numbers::inv_sqrtpi};
    case ExtremeFamily::LogNormal:
        return fitLogNormal(moments);
    }
    return std::nullopt;
}

} // namespace tapcast::stats
