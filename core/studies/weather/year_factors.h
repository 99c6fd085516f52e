#pragma once

#include "core/studies/weather/demand_line.h"

// Normal-year and dry-year factors, by the three methods of UKWIR's household consumption guidance (2015).
// A candidate is a year whose summer was warmer and drier than the means. The dry years are those listed,
// or else the candidates whose demand lies above the line through all years. Then
//   normal factor = line ÷ actual demand in the base year, with the line's standard error;
//   dry factor    = actual demand ÷ line in the dry year, whose error adds one year's scatter.

namespace tapcast::weather {

enum class FactorMethod {
    Trend,        ///< The line is PCC on year, without the dry years.
    SummerWinter, ///< Demand is PastYear::overWinter, and the line is its mean without the dry years.
    /// PCC on year and summer weather, in all years. The line is that in mean weather, and the dry factor
    /// is the fit in the dry year's weather ÷ the line.
    Regression,
    /// As Trend, but the forecast takes its normal factor from the household model's residuals.
    Residual,
};

struct YearFactorOptions {
    FactorMethod method = FactorMethod::Trend;
    int baseYear = 0;
    std::optional<std::vector<int>> dryYears; ///< Nothing: choose them.
    std::optional<int> dryYear;               ///< Nothing: the one with the largest ratio. It counts as dry.
    std::vector<int> leftOut;                 ///< Never fitted and never dry.
    bool meterPenetration = false;
};

struct Estimate {
    double value = blank;
    double standardError = blank;
};

struct YearWorking {
    int year = 0;
    PastYear past;
    ByHomes demand = blankByHomes; ///< What the method works on.
    ByHomes line = blankByHomes;
    double lineThroughAll = blank; ///< For all homes, before dry years are taken out.
    Estimate ratio;                ///< The dry factor that this year would give.
    bool candidate = false;
    bool dry = false;
    bool leftOut = false;
    bool fitted = false;

    bool hasDemand() const { return !isBlank(demand[AllHomes]); }
};

struct YearFactors {
    std::vector<YearWorking> years; ///< Those with only weather too.
    /// Over the years with demand; over the whole record where those are too few for any factor.
    double meanTemperature = blank;
    double meanRain = blank;
    std::array<std::optional<DemandLine>, 3> lines; ///< By Homes; nothing with too few years.
    std::array<Estimate, 2> normal;                 ///< By Homes; blank without a line or a base year.
    Estimate dry;                                   ///< Blank without a line or a dry year.
    std::optional<int> dryYear;

    std::vector<int> yearsWhere(bool (*holds)(const YearWorking&)) const;
    std::vector<int> dryYears() const;
};

YearFactors estimateYearFactors(const History& history, const YearFactorOptions& options);

} // namespace tapcast::weather
