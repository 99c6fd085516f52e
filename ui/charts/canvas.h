#pragma once

#include "ui/charts/frame.h"
#include "ui/theme.h"

#include <memory>

class QPaintDevice;
class QPainter;
class QWidget;

namespace tapcast {

/// Draws the axes and series of one kind of chart. Each chart library stays behind one of these, and
/// the legend, read-out, table and export are shared.
class Canvas {
public:
    virtual ~Canvas() = default;

    /// The canvas owns it, whatever its parent.
    virtual QWidget* widget() = 0;
    virtual void draw(const Chart& chart, const Frame& frame, const Colours& colours) = 0;
    /// Inside the axes, in the widget's coordinates.
    virtual QRectF plotArea() const = 0;
    /// Paints what was drawn, as vectors, on `area` of `device`; then `finish` can add to the page.
    virtual void paint(QPaintDevice& device, const QRect& area,
                       const std::function<void(QPainter&)>& finish) = 0;
};

std::unique_ptr<Canvas> makePlotCanvas();
std::unique_ptr<Canvas> makeStackCanvas();

inline std::unique_ptr<Canvas> makeCanvas(const Chart& chart) {
    if (chart.canvas)
        return chart.canvas();
    return chart.kind == ChartKind::Stack ? makeStackCanvas() : makePlotCanvas();
}

} // namespace tapcast
