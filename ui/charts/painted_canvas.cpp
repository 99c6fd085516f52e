#include "ui/charts/painted_canvas.h"

#include <QPainter>

namespace tapcast {
namespace {

constexpr int nameGap = 8;

} // namespace

void PaintedCanvas::draw(const Chart& chart, const Frame& frame, const Colours& colours) {
    m_chart = chart;
    m_frame = frame;
    m_colours = colours;
    update();
}

void PaintedCanvas::paint(QPaintDevice& device, const QRect& area,
                          const std::function<void(QPainter&)>& finish) {
    QPainter painter(&device);
    painter.save();
    painter.translate(area.topLeft());
    paintWithin(painter, area.size());
    painter.restore();
    finish(painter);
}

void PaintedCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintWithin(painter, size());
}

void PaintedCanvas::paintName(QPainter& painter, const QRectF& area, double y, const QString& name) const {
    const QRectF box(0, y - fontMetrics().height(), area.left() - nameGap, 2 * fontMetrics().height());
    painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter | Qt::TextSingleLine,
                     fontMetrics().elidedText(name, Qt::ElideMiddle, static_cast<int>(box.width())));
}

void PaintedCanvas::paintFootTitle(QPainter& painter, const QRectF& area, const QString& title) const {
    painter.setPen(m_colours.muted);
    painter.drawText(area.adjusted(-area.left(), 0, 0, footHeight() - 2).translated(area.left() / 2, 0),
                     Qt::AlignHCenter | Qt::AlignBottom | Qt::TextSingleLine, title);
}

QRectF PaintedCanvas::areaWithin(QSize size) const {
    int widest = 0;
    for (const QString& name : (m_chart.sideways ? m_chart.x : m_chart.y).names)
        widest = std::max(widest, fontMetrics().horizontalAdvance(name));
    return QRectF({}, size).adjusted(std::min(widest + 2 * nameGap, size.width() * 2 / 5), 6, -16,
                                     -footHeight());
}

void PaintedCanvas::paintWithin(QPainter& painter, QSize size) const {
    painter.fillRect(QRect({}, size), m_colours.surface);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    paintPlot(painter, areaWithin(size));
}

} // namespace tapcast
