#include "core/base/shape.h"

#include <algorithm>

namespace tapcast {
namespace {

const std::vector<ColumnHeading> shapeHeadings = {{"shape", ColumnType::Text},
                                                  {"part", ColumnType::Number},
                                                  {"ring", ColumnType::Number},
                                                  {"x", ColumnType::Number},
                                                  {"y", ColumnType::Number}};

} // namespace

Table shapesTable(const std::vector<Shape>& shapes, const QString& name) {
    Table table(name, shapeHeadings);
    for (const Shape& shape : shapes) {
        for (int part = 0; part < shape.parts.size(); ++part) {
            for (int ring = 0; ring < shape.parts[part].size(); ++ring) {
                for (const QPointF point : shape.parts[part][ring])
                    table.appendRow({shape.name, part + 1.0, ring + 1.0, point.x(), point.y()});
            }
        }
    }
    return table;
}

std::vector<Shape> shapesOf(const Table& table) {
    const auto same = [](const Column& column, const ColumnHeading& heading) {
        return column.name() == heading.name && column.type() == heading.type;
    };
    if (!std::ranges::equal(table.columns(), shapeHeadings, same))
        return {};
    std::vector<Shape> shapes;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const auto changes = [&](int column) {
            return row == 0 || table.column(column).cell(row) != table.column(column).cell(row - 1);
        };
        if (changes(0))
            shapes.push_back({table.column(0).text(row), {}});
        QList<Polygon>& parts = shapes.back().parts;
        if (parts.empty() || changes(1))
            parts.emplace_back();
        if (parts.back().empty() || changes(2))
            parts.back().emplace_back();
        parts.back().back() << QPointF(table.column(3).number(row), table.column(4).number(row));
    }
    return shapes;
}

} // namespace tapcast
