#pragma once

#include "core/base/number.h"

#include <array>
#include <span>
#include <vector>

namespace tapcast::stats {

inline constexpr std::array reportedPercentiles = {5, 10, 25, 50, 75, 90, 95};

/// Of the draws that are not blank; all blank if there are none.
struct DrawSummary {
    int count = 0;
    double mean = blank;
    std::array<double, reportedPercentiles.size()> percentiles = {blank, blank, blank, blank,
                                                                  blank, blank, blank};

    /// `percent` is one of reportedPercentiles.
    double percentile(int percent) const;
};

/// Gives the percentiles that sorting would (R's type 7), in linear time. It keeps its scratch space
/// between calls, so use one for each thread.
class Summariser {
public:
    DrawSummary operator()(std::span<const double> draws);

private:
    /// Returns the mean.
    double countIntoBuckets(std::span<const double> draws);

    std::vector<int> m_bucketOfDraw;
    std::vector<int> m_counts;
    std::vector<int> m_next;
    std::vector<double> m_kept;
};

struct Histogram {
    double start = 0; ///< The lower edge of the first bin.
    double width = 0;
    std::vector<int> counts; ///< Empty for no draws.
};

/// Up to about `bins` bins with round edges, over the draws that are not blank.
Histogram histogramOf(std::span<const double> draws, int bins = 30);

/// The share of the draws that are not blank which are at or below `figure`; blank if there are none.
double shareAtOrBelow(std::span<const double> draws, double figure);

} // namespace tapcast::stats
