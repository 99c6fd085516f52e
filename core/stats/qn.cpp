#include "core/stats/qn.h"

#include "core/base/number.h"
#include "core/stats/descriptive.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace tapcast::stats {
namespace {

std::int64_t qnRank(size_t count) {
    const auto half = static_cast<std::int64_t>(count / 2 + 1);
    return half * (half - 1) / 2;
}

double qnFromDistance(double distance, size_t count) {
    constexpr double consistency = 2.21914;
    constexpr std::array small = {0.399356, 0.99365, 0.51321, 0.84401, 0.6122, 0.85877,
                                  0.66993,  0.87344, 0.72014, 0.88906, 0.75743};
    if (count - 2 < small.size())
        return consistency * distance * small[count - 2];
    const auto n = static_cast<double>(count);
    const double bias =
        count % 2 == 1 ? 1.60188 + (-2.1284 - 5.172 / n) / n : 3.67561 + (1.9654 + (6.987 - 77 / n) / n) / n;
    return consistency * distance / (bias / n + 1);
}

/// How many pairs are no further apart than `distance`. reach[i] becomes the last value that near to i.
std::int64_t pairsWithin(std::span<const double> sorted, double distance, std::span<int> reach) {
    const int count = static_cast<int>(sorted.size());
    std::int64_t pairs = 0;
    for (int low = 0, high = 0; low < count; ++low) {
        while (high + 1 < count && sorted[high + 1] - sorted[low] <= distance)
            ++high;
        reach[low] = high;
        pairs += high - low;
    }
    return pairs;
}

/// Doubles that are not negative sort as their bits do, so halving on the bits ends on the exact distance.
double bisectDistance(std::span<const double> sorted, std::span<int> reach) {
    std::uint64_t low = 0;
    auto high = std::bit_cast<std::uint64_t>(std::abs(sorted.back() - sorted.front()));
    while (low < high) {
        const std::uint64_t middle = low + (high - low) / 2;
        if (pairsWithin(sorted, std::bit_cast<double>(middle), reach) >= qnRank(sorted.size()))
            high = middle;
        else
            low = middle + 1;
    }
    return std::bit_cast<double>(low);
}

/// Takes in the nearest pair that is out of reach, and gives its distance.
double widenReach(std::span<const double> sorted, std::span<int> reach) {
    const int last = static_cast<int>(sorted.size()) - 1;
    double nearest = std::numeric_limits<double>::infinity();
    int chosen = 0;
    for (int low = 0; low < last; ++low) {
        const double distance = reach[low] < last ? sorted[reach[low] + 1] - sorted[low] : nearest;
        chosen = distance < nearest ? low : chosen;
        nearest = std::min(nearest, distance);
    }
    ++reach[chosen];
    return nearest;
}

/// Lets go of the furthest pair within reach, and gives its distance.
double narrowReach(std::span<const double> sorted, std::span<int> reach) {
    double furthest = 0;
    int chosen = -1;
    for (int low = 0; low + 1 < static_cast<int>(sorted.size()); ++low) {
        const double distance = sorted[reach[low]] - sorted[low];
        chosen = distance > furthest ? low : chosen;
        furthest = std::max(furthest, distance);
    }
    if (chosen >= 0)
        --reach[chosen];
    return furthest;
}

} // namespace

double qn(std::span<const double> values) {
    if (values.size() < 2)
        return values.empty() ? blank : 0;
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    std::vector<int> reach(sorted.size());
    return qnFromDistance(bisectDistance(sorted, reach), sorted.size());
}

void RobustWindow::add(double value) {
    m_sorted.insert(std::ranges::upper_bound(m_sorted, value), value);
}

void RobustWindow::remove(double value) {
    m_sorted.erase(std::ranges::lower_bound(m_sorted, value));
}

double RobustWindow::median() const {
    return quantileOfSorted(m_sorted, 0.5);
}

double RobustWindow::qn() {
    if (size() < 2)
        return stats::qn(m_sorted);
    constexpr int mostSteps = 64; // Bisection costs about as much as this many.
    m_reach.resize(m_sorted.size());
    std::int64_t surplus = pairsWithin(m_sorted, m_distance, m_reach) - qnRank(m_sorted.size());
    if (std::abs(surplus) > mostSteps) {
        m_distance = bisectDistance(m_sorted, m_reach);
    } else if (surplus < 0) {
        for (; surplus < 0; ++surplus)
            m_distance = widenReach(m_sorted, m_reach);
    } else {
        for (; surplus >= 0; --surplus)
            m_distance = narrowReach(m_sorted, m_reach);
    }
    return qnFromDistance(m_distance, m_sorted.size());
}

} // namespace tapcast::stats
