#include "core/stats/sobol.h"

#include "core/stats/descriptive.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace tapcast::stats {
namespace {

struct Estimate {
    double value = 0;
    double error = 0;

    Estimate complement() const { return {1 - value, error}; }
};

/// The mean of `term` over the mean of `variances`, with its standard error.
template <class Term>
Estimate ratioTo(const std::vector<double>& variances, Term term) {
    std::vector<double> terms(variances.size());
    for (size_t draw = 0; draw < terms.size(); ++draw)
        terms[draw] = term(draw);
    const double whole = mean(variances);
    const double ratio = mean(terms) / whole;
    for (size_t draw = 0; draw < terms.size(); ++draw)
        terms[draw] -= ratio * variances[draw];
    return {ratio, std::sqrt(variance(terms) / static_cast<double>(terms.size())) / whole};
}

Estimate steadier(const Estimate& one, const Estimate& other) {
    return other.error < one.error ? other : one;
}

VarianceShare shareOf(const Estimate& estimate) {
    const auto at = [&](double errors) {
        return std::clamp(estimate.value + errors * estimate.error, 0.0, 1.0);
    };
    return {at(0), at(-1.96), at(1.96)};
}

} // namespace

SobolIndices sobolIndices(std::span<const double> a, std::span<const double> b,
                          std::span<const double> mixed) {
    if (a.size() < 2)
        return {};
    const double centre = (mean(a) + mean(b)) / 2;
    std::vector<double> variances(a.size());
    for (size_t draw = 0; draw < a.size(); ++draw)
        variances[draw] = (std::pow(a[draw] - centre, 2) + std::pow(b[draw] - centre, 2)) / 2;
    // What is left of a constant output is rounding, and shares of that would mean nothing.
    if (!(std::sqrt(mean(variances)) > 1e-11 * std::abs(centre)))
        return {};

    const auto saltelli = [&](std::span<const double> sharing, std::span<const double> other) {
        return ratioTo(variances,
                       [&](size_t draw) { return (sharing[draw] - centre) * (mixed[draw] - other[draw]); });
    };
    const auto jansen = [&](std::span<const double> from) {
        return ratioTo(variances, [&](size_t draw) { return std::pow(from[draw] - mixed[draw], 2) / 2; });
    };
    Estimate firstOrder = steadier(saltelli(b, a), jansen(b).complement());
    Estimate total = steadier(jansen(a), saltelli(a, b).complement());
    // A first-order index cannot exceed the total, so where noise says it does the two are pooled.
    if (const double errors = std::hypot(firstOrder.error, total.error);
        firstOrder.value > total.value && errors > 0) {
        total.value += (firstOrder.value - total.value) * std::pow(total.error / errors, 2);
        firstOrder.value = total.value;
    }
    return {shareOf(firstOrder), shareOf(total)};
}

} // namespace tapcast::stats
