#pragma once

#include "core/studies/panel/reads_model.h"

namespace tapcast::panel {

constexpr int fewestQuarters = 5;

/// Gives each property with enough whole quarters its own effect η, the mean of its residuals on calendar
/// quarters, and runs it until it settles: at the last price, in average weather, and back in litres by
/// Duan's smearing factor. The tables are segments, levels, hindcast, accuracy, climate and weather_years.
std::vector<Table> projectionTables(const Homes& homes, const std::vector<ReadsFit>& fits,
                                    const Options& options, const Place& place, Problems& problems);

} // namespace tapcast::panel
