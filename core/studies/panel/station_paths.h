#pragma once

#include "core/studies/panel/reads_model.h"
#include "core/studies/panel/response.h"

namespace tapcast::panel {

/// One station's seasons and weather on calendar quarters.
struct StationQuarters {
    /// `station` may be −1.
    StationQuarters(const Homes& homes, int station, int firstQuarter, int endQuarter);

    int first;
    std::vector<SpanDrivers> actual; ///< From `first`.
    std::array<SpanDrivers, 4> usual{};
    std::vector<std::array<SpanDrivers, 4>> members;
};

/// What one segment's model does at one station, in log use and without the properties' own effects.
struct StationPaths {
    StationPaths(const Homes& homes, const SegmentFit& fit, const StationQuarters& quarters);

    int first;
    /// From `first`: all that a quarter adds to α × the last one's log use. Blank without its weather or
    /// price.
    std::vector<double> pushes;
    std::vector<double> past; ///< The run through them, with the usual where one is blank.
    std::vector<double>
        weatherEffect;   ///< Of the actual weather against the usual; blank where that is unknown.
    Quarterly settled{}; ///< At the last price, in average weather.
    std::vector<Quarterly> memberEffects;
};

} // namespace tapcast::panel
