#include "core/studies/screening/decomposition.h"

#include "core/studies/screening/months.h"

#include <algorithm>
#include <numeric>

namespace tapcast::screening {
namespace {

/// Residuals lie about 1, so a variance this small is rounding.
constexpr double leastVariance = 1e-20;

bool isLeftOut(const std::vector<bool>& leftOut, size_t index) {
    return !leftOut.empty() && leftOut[index];
}

void fitSeasonal(const Record& record, const std::vector<bool>& leftOut, const std::vector<double>& trend,
                 std::vector<double>& seasonal) {
    std::array<int, monthsInYear> seasonOf{};
    for (int month = 0; month < monthsInYear; ++month)
        seasonOf[month] = month / record.period;
    std::array<double, monthsInYear> means{};
    std::array<int, monthsInYear> counts{};
    for (size_t index = 0; index < record.size(); ++index) {
        if (trend[index] > 0 && !isLeftOut(leftOut, index)) {
            const int season = seasonOf[record.months[index] % monthsInYear];
            means[season] += record.use[index] / trend[index];
            ++counts[season];
        }
    }
    for (int season = 0; season < monthsInYear; ++season)
        means[season] = counts[season] > 0 ? means[season] / counts[season] : blank;
    seasonal.resize(record.size());
    for (size_t index = 0; index < record.size(); ++index)
        seasonal[index] = means[seasonOf[record.months[index] % monthsInYear]];
}

} // namespace

void Decomposition::fit(const Record& record) {
    fitTrend(record, {}, m_trend);
    fitSeasonal(record, {}, m_trend, m_seasonal);
    fitDistances(record);
}

std::vector<double> Decomposition::expectedWithout(const Record& record, const std::vector<bool>& leftOut) {
    std::vector<double> expected;
    std::vector<double> seasonal;
    fitTrend(record, leftOut, expected);
    fitSeasonal(record, leftOut, expected, seasonal);
    for (size_t index = 0; index < record.size(); ++index)
        expected[index] = expected[index] == 0 ? 0 : expected[index] * seasonal[index];
    return expected;
}

void Decomposition::fitTrend(const Record& record, const std::vector<bool>& leftOut,
                             std::vector<double>& trend) {
    trend.assign(record.size(), blank);
    m_slots.resize(record.size());
    if (record.months.empty())
        return;
    const int first = record.months.front() / record.period;
    for (size_t index = 0; index < record.size(); ++index)
        m_slots[index] =
            (record.period == 1 ? record.months[index] : record.months[index] / record.period) - first;
    const int half = monthsInYear / record.period / 2;
    const int last = m_slots.back();
    if (last < 2 * half)
        return;

    m_values.assign(last + 1, 0);
    m_presentBefore.assign(last + 2, 0);
    for (size_t index = 0; index < record.size(); ++index) {
        if (!isLeftOut(leftOut, index)) {
            m_values[m_slots[index]] = record.use[index];
            m_presentBefore[m_slots[index] + 1] = 1;
        }
    }
    std::partial_sum(m_presentBefore.begin(), m_presentBefore.end(), m_presentBefore.begin());
    for (size_t index = 0; index < record.size(); ++index) {
        const int from = std::clamp(m_slots[index], half, last - half) - half;
        const int to = from + 2 * half;
        // Summed afresh each time: a running sum would leave a trace of a huge bill in a year of zeros.
        double sum = (m_values[from] + m_values[to]) / 2;
        for (int slot = from + 1; slot < to; ++slot)
            sum += m_values[slot];
        const int halves =
            m_presentBefore[to] - m_presentBefore[from] + m_presentBefore[to + 1] - m_presentBefore[from + 1];
        trend[index] = halves > 0 ? 2 * sum / halves : blank;
    }
}

void Decomposition::fitDistances(const Record& record) {
    m_residual.assign(record.size(), blank);
    m_cooks.assign(record.size(), blank);
    m_residualCount = 0;
    double sum = 0;
    for (size_t index = 0; index < record.size(); ++index) {
        if (m_trend[index] > 0 && m_seasonal[index] > 0) {
            m_residual[index] = record.use[index] / m_trend[index] / m_seasonal[index];
            sum += m_residual[index];
            ++m_residualCount;
        }
    }
    const double n = m_residualCount;
    const double mean = sum / n;
    double squares = 0;
    for (const double residual : m_residual)
        squares += isBlank(residual) ? 0 : (residual - mean) * (residual - mean);
    const double variance = squares / (n - 1);

    m_standing = record.standing();
    if (m_standing == Standing::Testable && m_residualCount * record.period < leastMonthsTested)
        m_standing = Standing::Short;
    if (m_standing == Standing::Testable && !(variance > leastVariance))
        m_standing = Standing::Constant;
    if (m_standing != Standing::Testable)
        return;
    const double factor = n / ((n - 1) * (n - 1)) / variance;
    for (size_t index = 0; index < record.size(); ++index)
        m_cooks[index] = (m_residual[index] - mean) * (m_residual[index] - mean) * factor;
}

} // namespace tapcast::screening
