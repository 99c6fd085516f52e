#pragma once

#include "core/base/shape.h"

namespace tapcast {

struct GeoJsonOptions {
    /// The property that names each area. If empty: the one that matches most of `wanted`, else the first
    /// that tells every feature apart.
    QString nameProperty;
    QStringList wanted; ///< The names that the shapes will be joined to, where they are known.
};

/// The Polygons and MultiPolygons of a GeoJSON file (RFC 7946), in its own coordinates. Features of one
/// name become one shape; other geometry is left out with a warning. Empty, with an error, if there are none.
std::vector<Shape> readGeoJson(const QString& path, const GeoJsonOptions& options, Problems& problems);

} // namespace tapcast
