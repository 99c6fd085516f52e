#include "core/stats/return_levels.h"

#include "core/stats/descriptive.h"
#include "core/stats/random.h"

#include <algorithm>

namespace tapcast::stats {
namespace {

GoodnessOfFit distances(const ExtremeDistribution& fit, std::span<const double> sorted) {
    // A bounded GEV can leave a value outside its range, where the logarithms would be infinite.
    constexpr double least = 1e-12;
    const auto count = static_cast<double>(sorted.size());
    GoodnessOfFit goodness{0, -count};
    double below = 0;
    for (const double value : sorted) {
        const double p = std::clamp(fit.probability(value), least, 1 - least);
        goodness.kolmogorovSmirnov =
            std::max({goodness.kolmogorovSmirnov, p - below / count, (below + 1) / count - p});
        const double weight = (2 * below + 1) / count;
        goodness.andersonDarling -= weight * std::log(p) + (2 - weight) * std::log1p(-p);
        ++below;
    }
    return goodness;
}

struct Bootstrap {
    std::vector<ExtremeDistribution> fits;
    std::vector<double> andersonDarling;
};

Bootstrap bootstrap(const ExtremeDistribution& fit, size_t years, const ReturnLevelOptions& options) {
    Bootstrap result;
    Random random(options.seed);
    std::vector<double> record(years);
    for (int resample = 0; resample < options.resamples; ++resample) {
        for (double& value : record)
            value = fit.quantile(random.uniform());
        std::ranges::sort(record);
        const std::optional<ExtremeDistribution> again = fitByLMoments(fit.family, lMomentsOfSorted(record));
        if (!again)
            continue;
        result.fits.push_back(*again);
        if (options.testFit && again->scale > 0)
            result.andersonDarling.push_back(distances(*again, record).andersonDarling);
    }
    return result;
}

ReturnLevel levelAt(double period, const ExtremeDistribution& fit, const Bootstrap& resampled,
                    double coverage) {
    const double probability = 1 - 1 / period;
    std::vector<double> values;
    values.reserve(resampled.fits.size());
    for (const ExtremeDistribution& each : resampled.fits)
        values.push_back(each.quantile(probability));
    std::ranges::sort(values);
    return {period, fit.quantile(probability), quantileOfSorted(values, (1 - coverage) / 2),
            quantileOfSorted(values, (1 + coverage) / 2), fit.scale > 0 ? std::sqrt(variance(values)) : 0};
}

} // namespace

std::optional<ReturnCurve> returnLevels(std::vector<double> maxima, const ReturnLevelOptions& options) {
    if (maxima.size() < 3)
        return std::nullopt;
    std::ranges::sort(maxima);
    const std::optional<ExtremeDistribution> fit = fitByLMoments(options.family, lMomentsOfSorted(maxima));
    if (!fit)
        return std::nullopt;
    const Bootstrap resampled = bootstrap(*fit, maxima.size(), options);
    ReturnCurve curve{*fit};
    for (const double period : options.periods)
        curve.levels.push_back(levelAt(period, *fit, resampled, options.coverage));
    if (options.testFit && fit->scale > 0) {
        curve.goodness = distances(*fit, maxima);
        const auto asLarge = std::ranges::count_if(
            resampled.andersonDarling, [&](double each) { return each >= curve.goodness.andersonDarling; });
        curve.goodness.p = (asLarge + 1.0) / (resampled.andersonDarling.size() + 1.0);
    }
    return curve;
}

} // namespace tapcast::stats
