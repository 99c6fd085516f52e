#include "core/stats/percentiles.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace tapcast::stats {
namespace {

std::vector<double> withoutBlanks(std::span<const double> draws) {
    std::vector<double> kept(draws.begin(), draws.end());
    std::erase_if(kept, isBlank);
    return kept;
}

/// 1, 2 or 5 times a power of ten, and no less than `least`.
double roundStep(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * power >= least)
            return multiple * power;
    }
    return 10 * power;
}

} // namespace

double DrawSummary::percentile(int percent) const {
    return percentiles.at(std::ranges::find(reportedPercentiles, percent) - reportedPercentiles.begin());
}

// The buckets span the first few draws, and the two at the ends take whatever lies beyond.
double Summariser::countIntoBuckets(std::span<const double> draws) {
    const size_t buckets = std::clamp<size_t>(draws.size() / 8, 1, 8192);
    const auto [low, high] = std::ranges::minmax(draws.first(std::min<size_t>(draws.size(), 128)));
    const auto last = static_cast<double>(buckets - 1);
    const double scale = high > low ? last / (high - low) : 0;
    m_counts.assign(buckets, 0);
    m_bucketOfDraw.resize(draws.size() + 1);

    // Summing differences makes the mean of equal draws exact.
    using Pair = double __attribute__((vector_size(16)));
    using Buckets = int __attribute__((vector_size(8)));
    const Pair lowest = {0, 0};
    const Pair highest = {last, last};
    const auto place = [&, low = low, bucketOf = m_bucketOfDraw.data()](Pair pair, size_t index, Pair& sum) {
        sum += pair - low;
        Pair position = (pair - low) * scale;
        position = position > lowest ? position : lowest;
        const auto found = __builtin_convertvector(position < highest ? position : highest, Buckets);
        std::memcpy(bucketOf + index, &found, sizeof(found));
    };
    Pair sum = lowest;
    Pair otherSum = lowest;
    size_t index = 0;
    for (; index + 4 <= draws.size(); index += 4) {
        place(Pair{draws[index], draws[index + 1]}, index, sum);
        place(Pair{draws[index + 2], draws[index + 3]}, index + 2, otherSum);
    }
    for (; index < draws.size(); ++index)
        place(Pair{draws[index], low}, index, sum);
    int* counts = m_counts.data();
    for (const int bucket : std::span(m_bucketOfDraw).first(draws.size()))
        ++counts[bucket];
    sum += otherSum;
    return low + (sum[0] + sum[1]) / static_cast<double>(draws.size());
}

DrawSummary Summariser::operator()(std::span<const double> draws) {
    if (draws.empty())
        return {};
    DrawSummary summary{static_cast<int>(draws.size()), countIntoBuckets(draws)};
    if (isBlank(summary.mean) && std::ranges::any_of(draws, isBlank))
        return (*this)(withoutBlanks(draws));

    // Only the buckets that hold a wanted rank are kept, one after another.
    struct Wanted {
        int bucket;
        int position;
    };
    std::array<std::array<Wanted, 2>, reportedPercentiles.size()> wanted{};
    m_next.assign(m_counts.size(), -1);
    int kept = 0;
    const auto positionOf = [&](size_t index) {
        return reportedPercentiles[index] / 100.0 * (summary.count - 1);
    };
    for (size_t side = 0; side < 2; ++side) {
        int bucket = 0;
        int before = 0;
        for (size_t index = 0; index < wanted.size(); ++index) {
            const int rank = std::min(static_cast<int>(positionOf(index) + side), summary.count - 1);
            while (before + m_counts[bucket] <= rank)
                before += m_counts[bucket++];
            if (m_next[bucket] < 0)
                m_next[bucket] = std::exchange(kept, kept + m_counts[bucket]);
            wanted[index][side] = {bucket, m_next[bucket] + rank - before};
        }
    }
    m_kept.resize(kept);
    int* next = m_next.data();
    const int* bucketOf = m_bucketOfDraw.data();
    for (size_t index = 0; index < draws.size(); ++index) {
        if (next[bucketOf[index]] >= 0) [[unlikely]]
            m_kept[next[bucketOf[index]]++] = draws[index];
    }

    const auto valueOf = [this](const Wanted& rank) {
        const auto end = m_kept.begin() + m_next[rank.bucket];
        std::nth_element(end - m_counts[rank.bucket], m_kept.begin() + rank.position, end);
        return m_kept[rank.position];
    };
    for (size_t index = 0; index < wanted.size(); ++index) {
        const double below = valueOf(wanted[index][0]);
        const double part = positionOf(index) - std::floor(positionOf(index));
        summary.percentiles[index] = below + part * (valueOf(wanted[index][1]) - below);
    }
    return summary;
}

Histogram histogramOf(std::span<const double> draws, int bins) {
    const std::vector<double> values = withoutBlanks(draws);
    if (values.empty())
        return {};
    const auto [low, high] = std::ranges::minmax(values);
    Histogram histogram;
    histogram.width = roundStep(std::max((high - low) / bins, 1e-6 * std::max(std::abs(high), 1.0)));
    histogram.start = std::floor(low / histogram.width) * histogram.width;
    const auto binOf = [&](double value) {
        return static_cast<int>((value - histogram.start) / histogram.width);
    };
    histogram.counts.resize(binOf(high) + 1);
    for (const double value : values)
        ++histogram.counts[binOf(value)];
    return histogram;
}

double shareAtOrBelow(std::span<const double> draws, double figure) {
    const std::vector<double> values = withoutBlanks(draws);
    const auto met = std::ranges::count_if(values, [figure](double value) { return value <= figure; });
    return values.empty() ? blank : static_cast<double>(met) / static_cast<double>(values.size());
}

} // namespace tapcast::stats
