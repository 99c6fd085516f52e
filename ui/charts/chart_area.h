#pragma once

#include "ui/charts/canvas.h"
#include "ui/charts/read_out.h"

#include <QWidget>

namespace tapcast {

/// A chart's legend, canvas and read-out, driven by mouse or keyboard: the arrows move the read-out,
/// Enter picks its point, and on a date axis the wheel, + and − zoom and Home resets.
class ChartArea : public QWidget {
    Q_OBJECT

public:
    ChartArea();
    ~ChartArea() override;

    const Chart& chart() const { return m_chart; }
    void setChart(Chart chart);

signals:
    void picked(const tapcast::ChartPoint& point);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void redraw();
    QRectF plotArea() const;
    ReadOut readOut() const { return {m_chart, m_frame, plotArea()}; }
    void setCursorPoint(const std::optional<ChartPoint>& point);
    void zoom(double about, double factor, double shift = 0);

    Chart m_chart;
    Frame m_frame;
    std::unique_ptr<Canvas> m_canvas;
    QWidget* m_glass; ///< Over the canvas, for the read-out.
    std::optional<ChartPoint> m_cursor;
    std::optional<Range> m_zoom;
    QPointF m_pressed;
    QPointF m_dragged;
};

} // namespace tapcast
