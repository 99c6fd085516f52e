#pragma once

#include "core/stats/least_squares.h"
#include "core/studies/weather/history.h"

namespace tapcast::weather {

constexpr int leastLineYears = 5;
constexpr int leastMethodYears = 3;

struct LineTerms {
    bool trend = true; ///< The year, and a shift for each reporting method. Without it the line is level.
    bool meterPenetration = false;
    bool weather = false; ///< Summer temperature and rain, as departures from these means:
    double meanTemperature = 0;
    double meanRain = 0;
    int origin = 0; ///< The year counted as zero.
};

struct LinePoint {
    int year = 0;
    const PastYear* past = nullptr;
    double demand = blank;
    bool fitted = false; ///< The line is drawn through it, and not only evaluated there.
};

struct LineValue {
    double normal = blank; ///< In mean weather.
    double normalError = blank;
    double weather = blank; ///< What the year's weather adds; blank without the weather terms.
    double weatherError = blank;
};

struct DemandLine {
    stats::LeastSquares fit;
    std::vector<LineValue> values; ///< As the points; blank for one with no demand.
    /// Reporting methods with too few years for a shift. Each of their years takes the shift of the
    /// nearest year that has one.
    QStringList shortMethods;
};

/// Nothing with under five fitted years, or under two more than there are terms.
std::optional<DemandLine> fitDemandLine(std::span<const LinePoint> points, const LineTerms& terms);

} // namespace tapcast::weather
