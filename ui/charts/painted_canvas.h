#pragma once

#include "ui/charts/canvas.h"

#include <QWidget>

namespace tapcast {

/// A canvas that paints a chart itself, with its names down the left side.
class PaintedCanvas : public Canvas, public QWidget {
public:
    QWidget* widget() override { return this; }
    void draw(const Chart& chart, const Frame& frame, const Colours& colours) override;
    QRectF plotArea() const override { return areaWithin(size()); }
    void paint(QPaintDevice& device, const QRect& area,
               const std::function<void(QPainter&)>& finish) override;

protected:
    virtual void paintPlot(QPainter& painter, const QRectF& area) const = 0;
    /// The room left of the plot: by default, enough for the names.
    virtual int sideWidth() const;

    void paintEvent(QPaintEvent* event) override;
    /// Right-aligned beside the plot, centred on `y`.
    void paintName(QPainter& painter, const QRectF& area, double y, const QString& name) const;
    /// Upright grid lines at the scale's ticks, with their labels and the title under the plot.
    void paintFoot(QPainter& painter, const QRectF& area, const Scale& scale, const QString& title) const;

    Chart m_chart;
    Frame m_frame;
    Colours m_colours;

private:
    int footHeight() const { return 2 * fontMetrics().height() + 12; }
    QRectF areaWithin(QSize size) const;
    void paintWithin(QPainter& painter, QSize size) const;
};

} // namespace tapcast
