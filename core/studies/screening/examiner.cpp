#include "core/studies/screening/examiner.h"

namespace tapcast::screening {

void Examiner::examine(int location, std::span<const Bill> bills, int period) {
    m_location = location;
    buildRecord(bills, period, m_options, m_record);
    m_fitted = false;
    m_flagCount = 0;
    if (!qualifies(m_options.threshold))
        return;
    const bool tested = isTested();
    const double limit = cooksLimit(m_options.cook);
    m_flags.assign(m_record.size(), false);
    for (size_t index = 0; index < m_record.size(); ++index) {
        if (screening::isFlagged(m_options.rule, tested, m_record.use[index] > m_options.threshold,
                                 m_fit.cooksDistance(index) > limit)) {
            m_flags[index] = true;
            ++m_flagCount;
        }
    }
    if (m_flagCount > 0)
        m_expected = m_fit.expectedWithout(m_record, m_flags);
}

Finding Examiner::finding(size_t index) const {
    const Decomposition& parts = fit();
    return {m_location,
            m_record.months[index],
            m_record.use[index],
            parts.trend(index),
            parts.seasonal(index),
            parts.residual(index),
            parts.cooksDistance(index),
            isFlagged(index) ? m_expected[index] : blank,
            isFlagged(index)};
}

} // namespace tapcast::screening
