#include "core/base/number.h"
#include "core/base/tr.h"
#include "core/stats/distribution_spec.h"

#include <algorithm>

namespace tapcast::stats {
namespace {

/// Past this shape a gamma or beta differs from a normal by under 10⁻³ of its standard deviation.
constexpr double nearlyNormalShape = 1e8;
/// Below this one nearly every draw rounds to an end.
constexpr double smallestShape = 1e-3;
constexpr double unbounded = std::numeric_limits<double>::infinity();

Shape pertShape(double mode) {
    return {Shape::Beta, 1 + 4 * mode, 5 - 4 * mode};
}

/// Builds one spec's distribution, or else says why it cannot.
class Builder {
public:
    Builder(const DistributionSpec& spec, double value)
        : m_spec(spec), m_centre(given("mean", given("median", given("mode", value)))),
          m_sd(given("sd", given("cv", 0) * std::abs(m_centre))) {}

    Distribution build() {
        if ((has("sd") || has("cv")) && m_sd == 0 && m_centre >= given("min", -unbounded) &&
            m_centre <= given("max", unbounded))
            return fixed();
        switch (m_spec.family) {
        case Family::Fixed:
            break;
        case Family::Normal:
            return {{}, m_centre, m_sd};
        case Family::TruncatedNormal:
            return truncatedNormal();
        case Family::LogNormal:
            return logNormal();
        case Family::Gamma:
            return gamma();
        case Family::Beta:
            return beta();
        case Family::Uniform:
            return has("min") ? Distribution{{Shape::Uniform}, given("min"), given("max") - given("min")}
                              : symmetric({Shape::Uniform}, 12);
        case Family::Triangular:
            return has("min") ? byEnds([](double mode) {
                return Shape{Shape::Triangular, mode};
            })
                              : symmetric({Shape::Triangular, 0.5}, 24);
        case Family::Pert:
            if (has("p10"))
                return pertByPercentiles();
            return has("min") ? byEnds(pertShape) : symmetric(pertShape(0.5), 28);
        }
        return fixed();
    }

    double centre() const { return m_centre; }
    QString objection;

private:
    bool has(const QString& name) const { return m_spec.arguments.contains(name); }
    double given(const QString& name, double otherwise = blank) const {
        return m_spec.arguments.value(name, otherwise);
    }
    Distribution fixed() const { return {{}, m_centre, 0}; }

    bool require(bool holds, const QString& why) {
        if (!holds)
            objection = why;
        return holds;
    }
    bool requireBetween(double low, double high) {
        return require(m_centre >= low && m_centre <= high, Tr::tr("that lies outside its limits"));
    }
    bool requireNarrow(bool narrow) { return require(narrow, Tr::tr("it would be too wide to sample")); }
    bool requirePositive() { return require(m_centre > 0, Tr::tr("it needs a centre above 0")); }

    /// `precision` is 1 ÷ the variance of the shape, which runs from 0 to 1.
    Distribution symmetric(const Shape& shape, double precision) const {
        const double width = m_sd * std::sqrt(precision);
        return {shape, m_centre - width / 2, width};
    }

    Distribution truncatedNormal() {
        const double low = given("min", -unbounded);
        const double high = given("max", unbounded);
        if (!requireBetween(low, high) || low == high)
            return fixed();
        // So thin a slice of a normal is flat, and its mass would be lost in rounding.
        if (high - low < 1e-6 * m_sd)
            return {{Shape::Uniform}, low, high - low};
        return {{Shape::TruncatedNormal, (low - m_centre) / m_sd, (high - m_centre) / m_sd}, m_centre, m_sd};
    }

    Distribution logNormal() {
        if (!requirePositive())
            return fixed();
        const double ratio = m_sd / m_centre;
        const double sigma = given("sigma", std::sqrt(std::log1p(ratio * ratio)));
        return sigma == 0 || !requireNarrow(sigma <= 10)
                   ? fixed()
                   : Distribution{{Shape::LogNormal, sigma}, 0, m_centre / std::hypot(1, ratio)};
    }

    Distribution gamma() {
        if (!has("scale") && !requirePositive())
            return fixed();
        const double ratio = given("cv", m_sd / m_centre);
        const double shape = given("shape", 1 / (ratio * ratio));
        const double scale = given("scale", m_centre / shape);
        if (!requireNarrow(shape >= smallestShape))
            return fixed();
        if (shape > nearlyNormalShape)
            return has("shape") ? Distribution{{}, shape * scale, std::sqrt(shape) * scale}
                                : Distribution{{}, m_centre, m_sd};
        return {{Shape::Gamma, shape}, 0, scale};
    }

    Distribution beta() {
        const double low = given("min", 0);
        const double width = given("max", 1) - low;
        if (!require(width > 0, Tr::tr("its limits leave no room")))
            return fixed();
        if (has("alpha"))
            return betaOf(given("alpha"), given("beta"), low, width);
        const double mean = (m_centre - low) / width;
        if (!requireBetween(low, given("max", 1)) || (has("size") && std::min(mean, 1 - mean) == 0))
            return fixed();
        const double size = given("size", mean * (1 - mean) * std::pow(width / m_sd, 2) - 1);
        if (!require(size > 0, Tr::tr("its standard deviation can be at most %1 there")
                                   .arg(formatRounded(width * std::sqrt(mean * (1 - mean)), 4))))
            return fixed();
        return betaOf(mean * size, (1 - mean) * size, low, width);
    }

    Distribution betaOf(double alpha, double beta, double low, double width) {
        const double size = alpha + beta;
        if (!requireNarrow(std::min(alpha, beta) >= smallestShape))
            return fixed();
        if (size > nearlyNormalShape)
            return {{}, low + width * alpha / size, width * std::sqrt(alpha * beta / (size + 1)) / size};
        return {{Shape::Beta, alpha, beta}, low, width};
    }

    Distribution byEnds(Shape (*shapeOfMode)(double)) {
        const double low = given("min");
        const double width = given("max") - low;
        if (!requireBetween(low, given("max")) || width == 0)
            return fixed();
        return {shapeOfMode((m_centre - low) / width), low, width};
    }

    /// The mode's place between P10 and P90 rises with its place between the ends, so it is found by halving.
    Distribution pertByPercentiles() {
        const double width = given("p90") - given("p10");
        if (!requireBetween(given("p10"), given("p90")) || width == 0)
            return fixed();
        Distribution fitted;
        double mode = 0.5;
        for (int halving = 2; halving < 44; ++halving) {
            const Distribution standard{pertShape(mode), 0, 1};
            const double scale = width / (standard.quantile(0.9) - standard.quantile(0.1));
            fitted = {standard.shape, given("p10") - scale * standard.quantile(0.1), scale};
            mode += std::ldexp(fitted.at(mode) < m_centre ? 1 : -1, -halving);
        }
        return fitted;
    }

    const DistributionSpec& m_spec;
    double m_centre;
    double m_sd;
};

} // namespace

std::optional<Distribution> centreDistribution(const DistributionSpec& spec, double value, Problems& problems,
                                               const Place& place) {
    Builder builder(spec, value);
    const Distribution distribution = builder.build();
    if (builder.objection.isEmpty())
        return distribution;
    const QString text = formatDistribution(spec);
    problems.error(place,
                   Tr::tr("The distribution %1 cannot be centred on %2: %3.")
                       .arg(text, formatNumber(builder.centre()), builder.objection),
                   Tr::tr("Correct its numbers or the value, or choose another kind of distribution."), text);
    return std::nullopt;
}

} // namespace tapcast::stats
