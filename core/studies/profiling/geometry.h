#pragma once

#include "core/base/shape.h"

#include <optional>

// Plane geometry, by GEOS. Outlines that cross themselves are repaired first.

namespace tapcast::profiling {

/// For each point, the first shape that it lies in or on; −1 for none, or for a blank point.
std::vector<int> locatePoints(const std::vector<Shape>& shapes, const QList<QPointF>& points);

/// The share of `shape` that is nearer to each point than to any other: its Thiessen polygon. Points that
/// coincide split theirs. For degrees, east-west distances shrink by the cosine of the latitude.
/// Nothing if the shape has no area.
std::optional<std::vector<double>> thiessenShares(const Shape& shape, const QList<QPointF>& points,
                                                  bool degrees);

} // namespace tapcast::profiling
