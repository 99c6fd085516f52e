#pragma once

#include "core/studies/flows/synthetic.h"
#include "core/studies/profiling/options.h"

namespace tapcast::profiling {

struct SyntheticTown {
    Table connections;
    SideTables tables; ///< The clients, census, units, pipes and definitions.
};

/// A made-up town whose records follow the areas' traits. The areas are strips of flats side by side, and
/// the census units are strips too, offset so that some straddle two areas.
SyntheticTown syntheticTown(const std::vector<flows::SyntheticArea>& areas, std::uint64_t seed = 1);

} // namespace tapcast::profiling
