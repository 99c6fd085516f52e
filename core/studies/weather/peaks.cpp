#include "core/studies/weather/peaks.h"

#include "core/stats/descriptive.h"

#include <algorithm>
#include <set>

namespace tapcast::weather {
namespace {

constexpr int baselineDays = 365;
constexpr int suspectReach = 14;

/// The mean of any run of days, over those present, in constant time.
class RunningTotals {
public:
    explicit RunningTotals(const std::vector<double>& values) {
        for (const double value : values) {
            m_sums.push_back(m_sums.back() + (isBlank(value) ? 0 : value));
            m_counts.push_back(m_counts.back() + (isBlank(value) ? 0 : 1));
        }
    }

    int count(int first, int days) const { return m_counts[within(first + days)] - m_counts[within(first)]; }
    double mean(int first, int days, int leastCount = 1) const {
        const int present = count(first, days);
        return present >= leastCount ? (m_sums[within(first + days)] - m_sums[within(first)]) / present
                                     : blank;
    }

private:
    int within(int day) const { return std::clamp(day, 0, static_cast<int>(m_sums.size()) - 1); }

    std::vector<double> m_sums = {0};
    std::vector<int> m_counts = {0};
};

std::vector<SuspectDay> findSuspects(const DailyDemand& daily, const PeakOptions& options) {
    std::vector<SuspectDay> suspects;
    std::vector<double> around; // Kept in order as it slides.
    const auto has = [&daily](int day) { return day >= 0 && day < daily.size() && !isBlank(daily.mlD[day]); };
    for (int day = -suspectReach; day < daily.size(); ++day) {
        if (const int entering = day + suspectReach; has(entering))
            around.insert(std::ranges::lower_bound(around, daily.mlD[entering]), daily.mlD[entering]);
        if (const int leaving = day - suspectReach - 1; has(leaving))
            around.erase(std::ranges::lower_bound(around, daily.mlD[leaving]));
        if (!has(day))
            continue;
        const double usual = stats::quantileOfSorted(around, 0.5);
        if (daily.mlD[day] <= 0 || std::abs(daily.mlD[day] - usual) > options.suspectShare * usual)
            suspects.push_back(
                {daily.date(day), daily.mlD[day], usual, daily.excluded[day] || options.excludeSuspects});
    }
    return suspects;
}

int daysBeforeMiddle(int days) {
    return (days - 1) / 2;
}

std::optional<int> highestDay(QDate yearStart, const DailyDemand& daily, const PeakSummary& summary,
                              const PeakOptions& options) {
    const auto afterFirst = [&options](int month) { return (month - options.firstMonth + 12) % 12; };
    std::optional<int> highest;
    for (int index = 0; index < 12; ++index) {
        const QDate month = yearStart.addMonths(index);
        if (afterFirst(month.month()) > afterFirst(options.lastMonth))
            continue;
        const int end = std::min(daily.dayOf(month) + month.daysInMonth(), daily.size());
        for (int day = std::max(daily.dayOf(month), 0); day < end; ++day) {
            if (summary.rolling[day] > (highest ? summary.rolling[*highest] : 0))
                highest = day;
        }
    }
    return highest;
}

double measured(const YearPeak& peak, PeakMeasure measure) {
    if (measure == PeakMeasure::Factor)
        return peak.peakMlD / peak.baselineMlD;
    return measure == PeakMeasure::Volume ? peak.peakMlD - peak.baselineMlD : peak.peakMlD;
}

YearPeak peakOf(int year, const DailyDemand& daily, const RunningTotals& totals, const PeakSummary& summary,
                const PeakOptions& options) {
    const QDate start(year, options.yearStartMonth, 1);
    const auto days = static_cast<int>(start.daysTo(start.addYears(1)));
    YearPeak peak{year, totals.count(daily.dayOf(start), days), days, totals.mean(daily.dayOf(start), days)};
    const std::optional<int> day = highestDay(start, daily, summary, options);
    if (!day)
        return peak;
    peak.middle = daily.date(*day);
    peak.start = peak.middle.addDays(-daysBeforeMiddle(options.days));
    peak.end = peak.start.addDays(options.days - 1);
    peak.peakMlD = summary.rolling[*day];
    peak.baselineMlD = summary.baseline[*day];
    if (!peak.isPartYear() && peak.baselineMlD > 0)
        peak.value = measured(peak, options.measure);
    return peak;
}

void rankYears(std::vector<YearPeak>& years) {
    std::vector<YearPeak*> used;
    for (YearPeak& year : years) {
        if (year.used())
            used.push_back(&year);
    }
    std::ranges::stable_sort(used, std::greater(), &YearPeak::value);
    const auto count = static_cast<int>(used.size());
    for (int index = 0; index < count; ++index)
        used[index]->returnPeriod = stats::observedReturnPeriod(index + 1, count);
}

std::optional<stats::ReturnCurve> fitPeaks(const std::vector<double>& values, const PeakOptions& options) {
    if (std::ssize(values) < leastPeakYears)
        return std::nullopt;
    const auto chosen = stats::returnLevels(values, {options.family, {options.returnPeriod}});
    return chosen ? chosen
                  : stats::returnLevels(values, {stats::ExtremeFamily::Gumbel, {options.returnPeriod}});
}

} // namespace

std::vector<double> PeakSummary::values() const {
    std::vector<double> all;
    for (const YearPeak& year : years) {
        if (year.used())
            all.push_back(year.value);
    }
    return all;
}

PeakSummary analysePeaks(const DailyDemand& daily, const PeakOptions& options) {
    PeakSummary summary;
    if (daily.mlD.empty())
        return summary;
    for (int day = 0; day < daily.size(); ++day)
        summary.used.push_back(daily.usable(day));
    summary.suspects = findSuspects(daily, options);
    for (const SuspectDay& suspect : summary.suspects) {
        if (suspect.excluded)
            summary.used[daily.dayOf(suspect.date)] = blank;
    }

    const RunningTotals totals(summary.used);
    const int leastInWindow = (4 * options.days + 4) / 5;
    for (int day = 0; day < daily.size(); ++day) {
        summary.rolling.push_back(
            totals.mean(day - daysBeforeMiddle(options.days), options.days, leastInWindow));
        summary.baseline.push_back(totals.mean(day - daysBeforeMiddle(baselineDays), baselineDays));
    }
    const int last = yearOf(daily.date(daily.size() - 1), options.yearStartMonth);
    for (int year = yearOf(daily.first, options.yearStartMonth); year <= last; ++year)
        summary.years.push_back(peakOf(year, daily, totals, summary, options));
    rankYears(summary.years);
    for (SuspectDay& suspect : summary.suspects) {
        suspect.inPeak = !suspect.excluded && std::ranges::any_of(summary.years, [&](const YearPeak& year) {
            return year.used() && suspect.date >= year.start && suspect.date <= year.end;
        });
    }
    summary.fit = fitPeaks(summary.values(), options);
    return summary;
}

std::vector<stats::ReturnCurve> returnCurves(const PeakSummary& peaks, double returnPeriod) {
    std::vector<stats::ReturnCurve> curves;
    if (!peaks.fit)
        return curves;
    std::set<double> periods = {1.02, 1.05, 1.1, 1.2, 1.35, 1.5, 1.75, 2,  2.5, 3,   4,
                                5,    7,    10,  15,  20,   30,  50,   75, 100, 150, 200};
    periods.insert(returnPeriod);
    for (const stats::ExtremeFamily family : stats::extremeFamilies) {
        if (auto curve =
                stats::returnLevels(peaks.values(), {family, {periods.begin(), periods.end()}, true}))
            curves.push_back(std::move(*curve));
    }
    return curves;
}

} // namespace tapcast::weather
