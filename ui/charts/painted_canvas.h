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
    /// Under the plot: the labels and title of the other axis.
    virtual int footHeight() const { return 2 * fontMetrics().height() + 12; }

    void paintEvent(QPaintEvent* event) override;
    /// Right-aligned beside the plot, centred on `y`.
    void paintName(QPainter& painter, const QRectF& area, double y, const QString& name) const;
    void paintFootTitle(QPainter& painter, const QRectF& area, const QString& title) const;

    Chart m_chart;
    Frame m_frame;
    Colours m_colours;

private:
    QRectF areaWithin(QSize size) const;
    void paintWithin(QPainter& painter, QSize size) const;
};

} // namespace tapcast
