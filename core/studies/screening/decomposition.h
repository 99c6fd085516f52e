#pragma once

#include "core/studies/screening/record.h"

namespace tapcast::screening {

/// A record as trend × seasonal × residual, with an entry for each of its periods. Blank where undefined.
///
/// The trend is a centred mean over a year (13 months, or 7, 5 or 3 bills), with half weights at its ends,
/// renormalised over the periods present; within half a year of either end it is the nearest one computed.
/// Seasonal is the mean of use ÷ trend for that period of the year. For the n residuals r,
/// D = (r − r̄)² / s² × h / (1 − h)², where h = 1 / n and s² is their sample variance.
class Decomposition {
public:
    void fit(const Record& record);
    /// Trend × seasonal for each period, both fitted without those that are `leftOut`.
    std::vector<double> expectedWithout(const Record& record, const std::vector<bool>& leftOut);

    /// The record's own, unless zeros leave it under two years of residuals, or these have no variance.
    Standing standing() const { return m_standing; }
    int residualCount() const { return m_residualCount; }
    double trend(size_t index) const { return m_trend[index]; }
    double seasonal(size_t index) const { return m_seasonal[index]; }
    double residual(size_t index) const { return m_residual[index]; }
    double cooksDistance(size_t index) const { return m_cooks[index]; }

private:
    void fitTrend(const Record& record, const std::vector<bool>& leftOut, std::vector<double>& trend);
    void fitDistances(const Record& record);

    Standing m_standing = Standing::Short;
    int m_residualCount = 0;
    std::vector<double> m_trend;
    std::vector<double> m_seasonal;
    std::vector<double> m_residual;
    std::vector<double> m_cooks;

    // Kept between records, so that fitting allocates nothing.
    std::vector<int>
        m_slots; ///< Each entry's place among all the periods from the record's first to its last.
    std::vector<double> m_values;
    std::vector<int> m_presentBefore;
};

} // namespace tapcast::screening
