#pragma once

#include <array>
#include <optional>
#include <span>

// Distributions of yearly maxima, fitted by matching their L-moments to a sample's (Hosking, 1990).

namespace tapcast::stats {

struct LMoments {
    double mean = 0;     ///< λ₁
    double scale = 0;    ///< λ₂; exactly zero where the values differ only by rounding.
    double skewness = 0; ///< τ₃ = λ₃ / λ₂
};

/// The unbiased estimates, from three or more values in rising order.
LMoments lMomentsOfSorted(std::span<const double> sorted);

enum class ExtremeFamily { Gumbel, Gev, Normal, LogNormal };
inline constexpr std::array<ExtremeFamily, 4> extremeFamilies = {
    ExtremeFamily::Gumbel, ExtremeFamily::Gev, ExtremeFamily::Normal, ExtremeFamily::LogNormal};

struct ExtremeDistribution {
    ExtremeFamily family = ExtremeFamily::Gumbel;
    double location = 0; ///< For the log-normal, this and the scale are those of the logarithm.
    double scale = 0;
    double shape = 0; ///< The GEV's k, as Hosking and SciPy sign it: positive has an upper bound.

    /// For a probability strictly between 0 and 1.
    double quantile(double probability) const;
    /// Of a value no greater than this. Needs a positive scale.
    double probability(double value) const;
};

/// Nothing where the family has no such member: a GEV needs |τ₃| < 1, and a log-normal λ₁ > λ₂.
std::optional<ExtremeDistribution> fitByLMoments(ExtremeFamily family, const LMoments& moments);

} // namespace tapcast::stats
