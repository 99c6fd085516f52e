#pragma once

#include "core/stats/return_levels.h"
#include "core/studies/weather/daily_demand.h"

// The critical period, after UKWIR's peak demand method (06/WR/01/7). Each year's peak is its highest mean
// over `days` days, set against the mean of the 365 days centred on it. A distribution fitted to the peaks
// gives the level for a return period. A window belongs to the year and month of its middle day, and needs
// 80% of its days.

namespace tapcast::weather {

constexpr int leastPeakYears = 5;

enum class PeakMeasure {
    Factor,   ///< Peak ÷ 365-day mean.
    Volume,   ///< Peak − 365-day mean, Ml/d.
    Absolute, ///< The peak itself, Ml/d.
};

struct PeakOptions {
    int yearStartMonth = 4;
    int days = 7;
    int firstMonth = 1; ///< The months searched, which may run past December.
    int lastMonth = 12;
    double suspectShare = 0.3; ///< A day is suspect this far from the median of the 29 days around it.
    bool excludeSuspects = false;
    PeakMeasure measure = PeakMeasure::Factor;
    stats::ExtremeFamily family = stats::ExtremeFamily::Gumbel;
    double returnPeriod = 10;

    bool operator==(const PeakOptions&) const = default;
};

struct YearPeak {
    int year = 0;
    int daysPresent = 0;
    int daysInYear = 0;
    double meanMlD = blank;
    QDate start; ///< Of the peak's window; invalid where the months searched hold none.
    QDate middle;
    QDate end;
    double peakMlD = blank;
    double baselineMlD = blank;  ///< The centred 365-day mean.
    double value = blank;        ///< In the chosen measure; blank for a year that is left out.
    double returnPeriod = blank; ///< Its plotting position among the years used.

    bool isPartYear() const { return daysPresent < leastCoverage * daysInYear; }
    bool used() const { return !isBlank(value); }
};

struct SuspectDay {
    QDate date;
    double mlD = 0;
    double usualMlD = 0; ///< The median around it.
    bool excluded = false;
    bool inPeak = false; ///< It is counted in a peak that is used.
};

struct PeakSummary {
    std::vector<double> used; ///< These three by day, as the DailyDemand. Blank where excluded.
    std::vector<double> rolling;
    std::vector<double> baseline;
    std::vector<YearPeak> years;
    std::vector<SuspectDay> suspects;
    /// The one level asked for; nothing with too few years. A Gumbel where the chosen family cannot fit.
    std::optional<stats::ReturnCurve> fit;

    std::vector<double> values() const;
};

PeakSummary analysePeaks(const DailyDemand& daily, const PeakOptions& options);

/// For each family that fits, its goodness and its curve up to 200 years, `returnPeriod` among the points.
std::vector<stats::ReturnCurve> returnCurves(const PeakSummary& peaks, double returnPeriod);

} // namespace tapcast::weather
