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

void PaintedCanvas::paintFoot(QPainter& painter, const QRectF& area, const Scale& scale,
                              const QString& title) const {
    for (const Tick& tick : scale.ticks) {
        const double x = area.left() + scale.fractionOf(tick.value) * area.width();
        painter.setPen(QPen(m_colours.line, 0.6));
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
        painter.setPen(m_colours.muted);
        painter.drawText(QRectF(x - 60, area.bottom() + 4, 120, fontMetrics().height()), Qt::AlignCenter,
                         tick.label);
    }
    painter.setPen(m_colours.muted);
    painter.drawText(area.adjusted(-area.left(), 0, 0, footHeight() - 2).translated(area.left() / 2, 0),
                     Qt::AlignHCenter | Qt::AlignBottom | Qt::TextSingleLine, title);
}

int PaintedCanvas::sideWidth() const {
    int widest = 0;
    for (const QString& name : (m_chart.sideways ? m_chart.x : m_chart.y).names)
        widest = std::max(widest, fontMetrics().horizontalAdvance(name));
    return widest + 2 * nameGap;
}

QRectF PaintedCanvas::areaWithin(QSize size) const {
    return QRectF({}, size).adjusted(std::min(sideWidth(), size.width() * 2 / 5), 8, -28, -footHeight());
}

void PaintedCanvas::paintWithin(QPainter& painter, QSize size) const {
    painter.fillRect(QRect({}, size), m_colours.surface);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    paintPlot(painter, areaWithin(size));
}

} // namespace tapcast
