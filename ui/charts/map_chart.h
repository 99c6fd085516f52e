#pragma once

#include "core/base/shape.h"
#include "ui/charts/chart.h"

namespace tapcast {

struct MapArea {
    Shape shape;
    int series = 0; ///< Which of the chart's series it belongs to, and takes its colour from.
    QString label;  ///< For the read-out.
};

/// Makes a map of `chart`, whose series are the classes of its legend and have no points yet.
/// Coordinates that could be longitude and latitude are taken as such.
void drawAsMap(Chart& chart, std::vector<MapArea> areas);

} // namespace tapcast
