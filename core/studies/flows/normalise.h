#pragma once

#include "core/studies/flows/readings.h"
#include "core/studies/flows/series.h"

// Puts readings on a regular step by time-weighted mean. An interval average holds until the next reading
// is due; instantaneous values are joined by straight lines. Missing time up to Options::longestFill is
// interpolated. Readings that are already regular keep their times and values.

namespace tapcast::flows {

struct Meter {
    Readings readings;
    double sign = 1; ///< −1 for a meter on an outlet.
};

/// The signed sum of the meters, wherever all of them have a value. Nothing, with a warning that names
/// `dma`, if there is no such time or the record is too long.
std::optional<FlowSeries> normalise(const QString& dma, const std::vector<Meter>& meters,
                                    const Options& options, Problems& problems);

} // namespace tapcast::flows
