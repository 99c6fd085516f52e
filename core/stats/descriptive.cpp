#include "core/stats/descriptive.h"

#include "core/base/number.h"

#include <numeric>

namespace tapcast::stats {

double mean(std::span<const double> values) {
    return values.empty() ? blank : std::accumulate(values.begin(), values.end(), 0.0) / values.size();
}

double variance(std::span<const double> values) {
    if (values.size() < 2)
        return blank;
    const double centre = mean(values);
    double squares = 0;
    for (const double value : values)
        squares += (value - centre) * (value - centre);
    return squares / (values.size() - 1);
}

double quantileOfSorted(std::span<const double> sorted, double probability) {
    if (sorted.empty())
        return blank;
    const double position = probability * (sorted.size() - 1);
    const auto below = static_cast<size_t>(position);
    if (below + 1 >= sorted.size())
        return sorted.back();
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
}

} // namespace tapcast::stats
