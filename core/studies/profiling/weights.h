#pragma once

#include "core/base/shape.h"
#include "core/studies/profiling/network.h"

// A census unit's counts pass to a DMA in proportion to the DMA's share of the unit's domestic clients, of
// the volume billed at its domestic connections, or of its area by Thiessen polygons around those
// connections.

namespace tapcast::profiling {

struct Weight {
    QString unit;
    int area = 0;
    double share = 0;
};

/// Gives each connection that has a position but no unit the one that it lies in.
void placeConnections(Network& network, const std::vector<Shape>& units);

/// By unit, then area. Connections outside every DMA take their share too, so a unit's may sum to under 1.
std::vector<Weight> censusWeights(const Network& network, const std::vector<Shape>& units,
                                  Weighting weighting, Problems& problems);

} // namespace tapcast::profiling
