#pragma once

#include "core/forecast/forecast.h"
#include "core/forecast/system/system_inputs.h"

#include <numeric>

namespace tapcast {

/// What distribution input is the sum of.
enum class BalanceLine {
    MeasuredHouseholds,
    MeteredNonHouseholds, ///< With the line before it: billed metered use.
    UnmeasuredHouseholds,
    UnmeteredNonHouseholds,
    UnbilledMetered,
    UnbilledUnmetered,
    RecycledTopUp,
    UnderRegistration, ///< A share of billed metered use.
    Unauthorised,      ///< A share of the total.
    RealLosses,
};
constexpr int balanceLineCount = 10;

/// In the order of BalanceLine.
const QStringList& balanceLineNames();
QString balanceLineLabel(int line);

/// One zone or the company, in one year and planning scenario, in Ml/d.
struct Balance {
    std::array<double, balanceLineCount> lines{};
    double people = 0;
    double available = blank; ///< Water available for use.
    double headroom = blank;

    double& operator[](BalanceLine line) { return lines[static_cast<size_t>(line)]; }
    double operator[](BalanceLine line) const { return lines[static_cast<size_t>(line)]; }
    double input() const { return std::accumulate(lines.begin(), lines.end(), 0.0); }
    double perHead() const { return input() * litresPerMegalitre / people; }
    /// Below 0 in a deficit, and blank without a supply.
    double surplus() const { return available - headroom - input(); }
};

/// Straight between the points, and level before and after them.
double heldValue(const DatedSeries& series, const double* values, int year);

/// The slice's cohort does not matter, here or below.
Balance balanceOf(const Forecast& forecast, const Slice& slice, int year);
std::optional<int> firstDeficit(const Forecast& forecast, const Slice& slice);

/// The parts of a zone's metered non-household use, in a normal year and before demand options:
/// modelled × climate × densification × error × price + largeUsers + other + bias.
struct NonHouseholdUse {
    double modelled = 0;
    double unmetered = 0; ///< As `modelled`. It has the same multipliers, but for price.
    double climate = 1;
    double densification = 1;
    double error = 1;
    double price = 1;
    double largeUsers = 0;
    double other = 0;
    double bias = 0;
};
NonHouseholdUse nonHouseholdUse(const Inputs& inputs, int zone, const double* values, int year);

/// The balance of one slice and year under any values of the parameters. It keeps the central forecast's
/// yields.
class BalanceRule {
public:
    BalanceRule(const Forecast& central, const Slice& slice, int year);

    Balance operator()(const double* values, double measuredMlD, double unmeasuredMlD, double people) const;

private:
    const Inputs& m_inputs;
    Slice m_slice;
    int m_year;
    int m_firstZone;
    std::vector<double> m_yields; ///< Of the non-household options, from that zone on.
};

/// The forecast under other weather, with its target's multiplier kept.
Forecast underWeather(const Forecast& central, const WeatherCase& weather);

} // namespace tapcast
