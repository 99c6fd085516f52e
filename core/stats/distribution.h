#pragma once

#include <compare>

namespace tapcast::stats {

/// The standard normal distribution function and its inverse.
double normalProbability(double score);
double normalScore(double probability);

/// A distribution before it is shifted and scaled.
struct Shape {
    enum Kind {
        Normal,
        TruncatedNormal, ///< Between the scores `first` and `second`, which lie either side of 0.
        LogNormal,       ///< With median 1, and `first` the standard deviation of the logarithm.
        Gamma,           ///< With shape `first`.
        Beta,            ///< On 0 to 1, with α `first` and β `second`.
        Uniform,         ///< On 0 to 1.
        Triangular,      ///< On 0 to 1, with its mode at `first`.
    };
    Kind kind = Normal;
    double first = 0;
    double second = 0;

    /// The quantile at Φ(score). Samples are held as normal scores, which keep both tails' digits.
    double atScore(double score) const;
    double probability(double value) const;
    double density(double value) const;
    /// The ends of its support, which may be infinite.
    double lowest() const;
    double highest() const;

    auto operator<=>(const Shape&) const = default; // NOLINT(modernize-use-nullptr): it misreads <=>.
};

/// location + scale × shape. A scale of 0 is a fixed value.
struct Distribution {
    Shape shape;
    double location = 0;
    double scale = 0;

    bool isFixed() const { return scale == 0; }
    double atScore(double score) const { return at(shape.atScore(score)); }
    /// For probabilities strictly between 0 and 1.
    double quantile(double probability) const { return atScore(normalScore(probability)); }
    double lowest() const { return at(shape.lowest()); }
    double highest() const { return at(shape.highest()); }
    double at(double standard) const { return isFixed() ? location : location + scale * standard; }

    // Not for a fixed value.
    double probability(double value) const { return shape.probability((value - location) / scale); }
    double density(double value) const { return shape.density((value - location) / scale) / scale; }
};

} // namespace tapcast::stats
