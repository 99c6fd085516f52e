#include "core/studies/screening/record.h"

#include "core/studies/screening/months.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace tapcast::screening {
namespace {

/// The bills of one period, as they are added up.
class PeriodSum {
public:
    bool isEmpty() const { return m_months == 0; }
    int month() const { return m_month; }
    double billed() const { return m_billed; }

    void add(const Bill& bill) {
        if (isEmpty() || bill.month != m_month) {
            m_earlierDays += std::exchange(m_days, 0);
            m_month = bill.month;
            m_date = bill.date;
            ++m_months;
        }
        // Two meters read together cover the same days, but one meter read twice does not.
        m_days =
            std::max(m_days + std::min(bill.days, bill.date - std::exchange(m_date, bill.date)), bill.days);
        m_allHaveDays &= bill.days > 0;
        m_billed += bill.use;
    }

    double dailyUse(int period, const Options& options) const {
        if (!options.volumes)
            return m_billed * options.scale / m_months;
        const double days = m_allHaveDays ? m_earlierDays + m_days
                                          : firstDayOf(m_month + 1) - firstDayOf(m_month + 1 - period);
        return m_billed * options.scale / days;
    }

private:
    int m_month = 0;
    int m_months = 0;
    double m_billed = 0;
    double m_date = 0;
    double m_days = 0;
    double m_earlierDays = 0;
    bool m_allHaveDays = true;
};

} // namespace

Standing Record::standing() const {
    if (size() > 0 && peak == 0)
        return Standing::AllZero;
    if (std::ssize(months) * period < leastMonthsTested)
        return Standing::Short;
    return constant ? Standing::Constant : Standing::Testable;
}

Gaps::Gaps(std::span<const Bill> bills) {
    const Bill* last = nullptr;
    for (const Bill& bill : bills) {
        if (bill.use < 0)
            continue;
        const int gap = last ? bill.month - last->month : 0;
        // Half-yearly reads are seldom on time.
        if (gap >= 1 && gap <= 3)
            ++counts[gap - 1];
        else if (std::abs(gap - longestPeriod) <= 1)
            ++counts.back();
        else if (gap > 0)
            ++others;
        last = &bill;
    }
}

Gaps& Gaps::operator+=(const Gaps& other) {
    std::ranges::transform(counts, other.counts, counts.begin(), std::plus());
    others += other.others;
    return *this;
}

qint64 Gaps::total() const {
    return std::accumulate(counts.begin(), counts.end(), others);
}

int Gaps::commonest() const {
    return static_cast<int>(std::ranges::max_element(counts) - counts.begin()) + 1;
}

int Gaps::clearPeriod() const {
    const qint64 most = std::ranges::max(counts);
    // Among shorter gaps, a long one may be a run of missing bills.
    if (commonest() == longestPeriod && total() > most + others)
        return 0;
    return most >= 3 && std::ranges::count(counts, most) == 1 ? commonest() : 0;
}

void buildRecord(std::span<const Bill> bills, int period, const Options& options, Record& record) {
    record.period = period;
    record.months.clear();
    record.use.clear();
    record.negatives.clear();
    record.peak = record.repeats = record.summed = 0;
    record.constant = true;

    const int shortestGap = period == 6 ? 5 : period; // A half-yearly read may come a month early.
    PeriodSum sum;
    double firstBilled = 0;
    const auto close = [&] {
        if (record.months.empty())
            firstBilled = sum.billed();
        record.constant &= sum.billed() == firstBilled;
        record.months.push_back(sum.month());
        record.use.push_back(sum.dailyUse(period, options));
        record.peak = std::max(record.peak, record.use.back());
        sum = {};
    };
    const Bill* last = nullptr;
    for (const Bill& bill : bills) {
        if (last && bill.date == last->date && bill.use == last->use && bill.days == last->days) {
            ++record.repeats;
        } else if (bill.use < 0) {
            record.negatives.push_back(bill);
        } else {
            const int gap = bill.month - sum.month();
            if (!sum.isEmpty() && (gap >= shortestGap || bill.month % period < gap))
                close();
            record.summed += sum.isEmpty() ? 0 : 1;
            sum.add(bill);
        }
        last = &bill;
    }
    if (!sum.isEmpty())
        close();
}

} // namespace tapcast::screening
