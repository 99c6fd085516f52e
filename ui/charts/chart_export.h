#pragma once

#include "ui/charts/chart.h"

#include <QImage>
#include <QPicture>

namespace tapcast {

// Exports are for a printed plan: always on white, at one size, with the title and legend.

QImage chartImage(const Chart& chart);
/// As vectors, to be placed on a page.
QPicture chartPicture(const Chart& chart);

/// By the path's ending: .png, .svg or .pdf for the picture; .csv or .xlsx for its numbers.
bool exportChart(const Chart& chart, const QString& path, Problems& problems);

} // namespace tapcast
