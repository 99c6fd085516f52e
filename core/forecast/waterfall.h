#pragma once

#include "core/forecast/outcome.h"

namespace tapcast {

enum class Driver {
    Population, ///< At unchanged occupancy, so with the homes that it needs.
    Occupancy,
    Metering, ///< The mix of cohorts, new homes included, and their meter savings.
    Trends,   ///< The calibrated micro-components.
    Price,
    Overlays,
    Climate,
    Target,
    Options,
    Factors, ///< Normal-year, dry-year and peak.
};
constexpr size_t driverCount = 10;

/// In the order of Driver.
const QStringList& driverNames();
QString driverLabel(Driver driver);

/// One end of a comparison. The year must lie within the forecast.
struct WaterfallEnd {
    const Forecast& forecast;
    Slice slice;
    int year = 0;
};

struct Waterfall {
    double from = blank;
    double to = blank;
    std::array<double, driverCount>
        bars{}; ///< By Driver. They sum to `to` − `from`, exactly and in any order.
};

/// Why each measure moved between two years, two scenarios, two planning scenarios or all of those at once.
/// A bar is the driver's Shapley share: its effect averaged over every order in which the drivers could
/// change. Both ends must cover the same zones and cohorts. All is blank for a measure that either end lacks.
std::array<Waterfall, demandMeasures.size()> waterfallsOf(const WaterfallEnd& from, const WaterfallEnd& to);

} // namespace tapcast
