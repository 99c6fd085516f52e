#include "ui/charts/heat_map.h"

#include "ui/charts/painted_canvas.h"
#include "ui/display.h"

#include <QPainter>

namespace tapcast {
namespace {

class HeatMapCanvas : public PaintedCanvas {
protected:
    void paintPlot(QPainter& painter, const QRectF& area) const override {
        const auto& map = std::any_cast<const HeatMap&>(m_chart.payload);
        const QSizeF size(area.width() / map.columns.size(), area.height() / map.rows.size());
        QFont fitted = font();
        fitted.setPointSizeF(font().pointSizeF() *
                             std::clamp(1.15 * size.height() / fontMetrics().height(), 0.5, 1.0));
        for (int row = 0; row < map.rows.size(); ++row) {
            const double top = area.top() + row * size.height();
            painter.setFont(fitted);
            painter.setPen(m_colours.text);
            paintName(painter, area, top + size.height() / 2, map.rows[row]);
            for (int column = 0; column < map.columns.size(); ++column) {
                const double value = map.values.value({map.rows[row], map.columns[column]}, blank);
                if (!isBlank(value))
                    paintCell(painter, {{area.left() + column * size.width(), top}, size}, value,
                              std::abs(value) > map.strong);
            }
        }
        painter.setFont(font());
        painter.setPen(m_colours.text);
        for (int column = 0; column < map.columns.size(); ++column) {
            const QRectF box(area.left() + column * size.width(), area.bottom() + 4, size.width(),
                             fontMetrics().height());
            painter.drawText(box, Qt::AlignCenter,
                             fontMetrics().elidedText(map.columns[column], Qt::ElideMiddle,
                                                      static_cast<int>(box.width())));
        }
        paintFoot(painter, area, {}, map.columnTitle);
    }

private:
    void paintCell(QPainter& painter, const QRectF& cell, double value, bool strong) const {
        QColor colour = m_colours.series(value > 0 ? 0 : 1);
        colour.setAlphaF(static_cast<float>(0.04 + 0.6 * std::min(value * value, 1.0)));
        painter.fillRect(cell.adjusted(1, 0.5, -1, -0.5), colour);
        QFont weighted = painter.font();
        weighted.setBold(strong);
        painter.setFont(weighted);
        painter.setPen(strong ? m_colours.text : m_colours.muted);
        if (const QString text = displayNumber(value, 2);
            painter.fontMetrics().horizontalAdvance(text) < cell.width())
            painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, text);
        weighted.setBold(false);
        painter.setFont(weighted);
    }
};

} // namespace

void HeatMap::set(const QString& row, const QString& column, double value) {
    if (!rows.contains(row))
        rows << row;
    if (!columns.contains(column))
        columns << column;
    values[{row, column}] = value;
}

Chart heatMapChart(const QString& title, const QString& headline, const HeatMap& map) {
    Chart chart{.title = title,
                .headline = headline,
                .kind = ChartKind::Scatter,
                .x = {.title = map.columnTitle, .names = map.columns},
                .y = {.title = map.rowTitle, .names = {map.rows.rbegin(), map.rows.rend()}}};
    Table table("chart", {{map.rowTitle}});
    for (const QString& row : map.rows)
        table.appendRow({row});
    Series cells{.mark = Mark::Points, .colour = -1}; // For the read-out.
    for (int column = 0; column < map.columns.size(); ++column) {
        QList<double> values;
        for (int row = 0; row < map.rows.size(); ++row) {
            values << map.values.value({map.rows[row], map.columns[column]}, blank);
            cells.append(column, static_cast<double>(map.rows.size() - 1 - row));
            cells.labels << displayNumber(values.back(), 3);
        }
        table.addColumn({{map.columns[column], ColumnType::Number, {}, 3}, values});
    }
    chart.series = {cells};
    chart.table = table;
    chart.canvas = []() -> std::unique_ptr<Canvas> { return std::make_unique<HeatMapCanvas>(); };
    chart.payload = map;
    return chart;
}

} // namespace tapcast
