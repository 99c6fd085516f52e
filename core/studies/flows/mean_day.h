#pragma once

#include "core/studies/flows/series.h"

#include <algorithm>
#include <numeric>

namespace tapcast::flows {

/// Averages readings by their time of day.
class MeanDay {
public:
    explicit MeanDay(int slotsPerDay) : m_sums(slotsPerDay), m_counts(slotsPerDay) {}

    void add(const Moment& moment, double flow) {
        m_sums[moment.slot] += flow;
        ++m_counts[moment.slot];
    }

    /// How many days' worth of readings it has.
    double days() const {
        return std::reduce(m_counts.begin(), m_counts.end(), 0.0) / static_cast<double>(m_counts.size());
    }
    /// Every time of day has a reading.
    bool complete() const { return std::ranges::min(m_counts) > 0; }

    std::vector<double> curve() const {
        std::vector<double> means(m_sums.size());
        std::ranges::transform(m_sums, m_counts, means.begin(), std::divides());
        return means;
    }

private:
    std::vector<double> m_sums;
    std::vector<int> m_counts;
};

/// A month with less than this is too noisy to cluster or to give a peak.
constexpr double leastDaysInMonth = 7;

} // namespace tapcast::flows
