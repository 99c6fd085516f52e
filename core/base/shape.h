#pragma once

#include "core/base/table.h"

#include <QPointF>

#include <vector>

namespace tapcast {

/// Closed: the last point repeats the first.
using Ring = QList<QPointF>;
/// The outline, then any holes.
using Polygon = QList<Ring>;

/// A named area on a map, in one or more parts.
struct Shape {
    QString name;
    QList<Polygon> parts;

    bool operator==(const Shape&) const = default;
};

/// A row for each point (shape, part, ring, x, y), which is how a project keeps a map.
Table shapesTable(const std::vector<Shape>& shapes, const QString& name);
/// The inverse; empty for any other table.
std::vector<Shape> shapesOf(const Table& table);

} // namespace tapcast
