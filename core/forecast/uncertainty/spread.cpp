#include "core/forecast/uncertainty/spread.h"

#include "core/base/tr.h"
#include "core/project/regression.h"
#include "core/stats/distribution_spec.h"

namespace tapcast {
namespace {

bool hasLimitsOutside(const stats::DistributionSpec& spec, const Spread& spread) {
    const auto isOutside = [&](const QString& name) {
        return spec.arguments.contains(name) && !spread.range.holds(spec.arguments[name]);
    };
    const double median = spread.distribution.quantile(0.5);
    const bool limitsAreMeant = spec.family != stats::Family::TruncatedNormal;
    return (limitsAreMeant && (isOutside("min") || isOutside("max"))) || isOutside("p10") ||
           isOutside("p90") || !(std::abs(spread.held(median) - median) <= 1e-9);
}

void warnOfSurprises(const QString& text, double value, const Spread& spread, Problems& problems,
                     const Place& place) {
    const stats::Distribution& distribution = spread.distribution;
    const double outside =
        1 - distribution.probability(spread.range.high) + distribution.probability(spread.range.low);
    if (outside > 0.01)
        problems.warn(
            place,
            Tr::tr("About %1% of the draws of %2 fall outside %3 to %4, and are held at those limits.")
                .arg(formatRounded(100 * outside, 0), text, formatNumber(spread.range.low),
                     formatNumber(spread.range.high)),
            Tr::tr("Narrow it, or use a distribution with limits."), text);
    const double below = distribution.probability(value + 1e-9);
    if (below == 0 || distribution.probability(value - 1e-9) == 1)
        problems.warn(
            place,
            Tr::tr("The value, %1, lies outside its distribution %2, so the fan may miss the central "
                   "forecast.")
                .arg(formatNumber(value), text),
            Tr::tr("Change one of them if that is not what you mean."), text);
}

} // namespace

std::optional<Spread> typedSpread(const QString& text, double value, const Range& range, Problems& problems,
                                  const Place& place) {
    const auto spec = stats::parseDistribution(text, problems, place);
    const auto distribution = spec ? stats::centreDistribution(*spec, value, problems, place) : std::nullopt;
    if (!distribution)
        return std::nullopt;
    const Spread spread{*distribution, range};
    // A value out of range has an error of its own.
    if (range.holds(value) && hasLimitsOutside(*spec, spread)) {
        problems.error(
            place, Tr::tr("The distribution %1 reaches outside what this setting allows.").arg(text),
            Tr::tr("Keep it within %1 to %2.").arg(formatNumber(range.low), formatNumber(range.high)), text);
        return std::nullopt;
    }
    if (!distribution->isFixed())
        warnOfSurprises(text, value, spread, problems, place);
    else if (spec->arguments.value("cv") > 0)
        problems.note(place, Tr::tr("The distribution %1 gives a value of 0 no spread.").arg(text),
                      Tr::tr("Give it sd in place of cv."));
    return spread;
}

Spread builtInSpread(const QString& text, double value, const Range& range) {
    Problems ignored;
    stats::DistributionSpec spec =
        stats::parseDistribution(text, ignored).value_or(stats::DistributionSpec());
    if (spec.family == stats::Family::TruncatedNormal && value < spec.arguments.value("min", value))
        spec.arguments.remove("min");
    return {stats::centreDistribution(spec, value, ignored).value_or(stats::Distribution{{}, value}), range};
}

Table densityTable(const Spread& spread, int points) {
    Table table("density", {{"value", ColumnType::Number, Tr::tr("Value")},
                            {"density", ColumnType::Number, Tr::tr("Density")}});
    const stats::Distribution& distribution = spread.distribution;
    const double low = spread.quantile(0.001);
    const double high = spread.quantile(0.999);
    if (!(high > low))
        return table;
    const auto endNear = [&](double limit, double quantile) {
        return std::abs(limit - quantile) < (high - low) / 10 ? spread.held(limit) : quantile;
    };
    const double from = endNear(distribution.lowest(), low);
    const double step = (endNear(distribution.highest(), high) - from) / (points - 1);
    // The mean density about each point, which stays finite where a gamma or beta has a pole.
    for (int point = 0; point < points; ++point) {
        const double left = from + step * std::max(point - 0.5, 0.0);
        const double right = from + step * std::min(point + 0.5, points - 1.0);
        table.appendRow(
            {from + step * point,
             (distribution.probability(right) - distribution.probability(left)) / (right - left)});
    }
    return table;
}

bool isSampled(const QString& key) {
    return key != u"target_pcc" && !key.startsWith(u"category.") && !key.startsWith(trendScenarioPrefix) &&
           key != u"observed_trend";
}

} // namespace tapcast
