#pragma once

#include "core/studies/screening/decomposition.h"

#include <utility>

namespace tapcast::screening {

/// The two tests of a bill, combined. Where Cook's distance cannot judge, only the threshold applies.
constexpr bool isFlagged(Rule rule, bool tested, bool overThreshold, bool overCook) {
    if (!tested || rule == Rule::Threshold)
        return overThreshold;
    if (rule == Rule::Cook)
        return overCook;
    return rule == Rule::And ? overThreshold && overCook : overThreshold || overCook;
}

/// One period of one location, with all that is known of it.
struct Finding {
    int location = 0;
    int month = 0;
    double use = 0;
    double trend = 0;
    double seasonal = 0;
    double residual = 0;
    double cooksDistance = 0;
    double replacement = 0; ///< Blank unless it is flagged and the record is long enough to have a trend.
    bool flagged = false;
};

/// Screens one location after another, reusing its storage. Each thread has its own.
class alignas(64) Examiner {
public:
    explicit Examiner(Options options) : m_options(std::move(options)) {}

    void examine(int location, std::span<const Bill> bills, int period);

    const Record& record() const { return m_record; }
    /// Made when first asked for, since most records do not pass the bulk screen.
    const Decomposition& fit() const {
        if (!std::exchange(m_fitted, true))
            m_fit.fit(m_record);
        return m_fit;
    }
    bool isTested() const { return fit().standing() == Standing::Testable; }
    /// Whether the record passes the bulk screen at `threshold`.
    bool qualifies(double threshold) const {
        return m_record.size() > 0 && (m_options.all || m_record.peak > threshold);
    }
    /// k / n.
    double cooksLimit(double k) const { return k / fit().residualCount(); }

    int flagCount() const { return m_flagCount; }
    bool isFlagged(size_t index) const { return m_flagCount > 0 && m_flags[index]; }
    Finding finding(size_t index) const;

private:
    Options m_options;
    int m_location = 0;
    Record m_record;
    mutable Decomposition m_fit;
    mutable bool m_fitted = false;
    std::vector<bool> m_flags;
    int m_flagCount = 0;
    std::vector<double> m_expected;
};

} // namespace tapcast::screening
