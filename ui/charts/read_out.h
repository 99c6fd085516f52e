#pragma once

#include "ui/charts/frame.h"

#include <QRectF>

class QPainter;

namespace tapcast {

/// A point of one of a chart's series.
struct ChartPoint {
    int series = 0;
    qsizetype index = 0;

    bool operator==(const ChartPoint&) const = default;
};

/// The numbers under the mouse or the keyboard's cursor. It refers to the chart and frame it is given.
class ReadOut {
public:
    ReadOut(const Chart& chart, const Frame& frame, const QRectF& plotArea)
        : m_chart(chart), m_frame(frame), m_area(plotArea) {}

    std::optional<ChartPoint> pointNear(QPointF position) const;
    /// The point with the next x to the right (+1) or left (−1); from nowhere, the first or last.
    std::optional<ChartPoint> step(const std::optional<ChartPoint>& from, int direction) const;

    /// For a screen reader.
    QString text(const ChartPoint& point) const;
    void paint(QPainter& painter, const ChartPoint& point) const;

private:
    struct Line {
        const Series* series;
        QString name;
        QString value;
    };
    std::vector<Line> linesAt(const ChartPoint& point) const;
    QPointF positionOf(const ChartPoint& point) const;
    template <class Distance>
    std::optional<ChartPoint> closest(Distance distance) const;

    const Chart& m_chart;
    const Frame& m_frame;
    QRectF m_area;
};

} // namespace tapcast
