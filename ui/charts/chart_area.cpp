#include "ui/charts/chart_area.h"

#include "ui/charts/legend.h"

#include <QKeyEvent>
#include <QPainter>

#include <algorithm>

namespace tapcast {

ChartArea::ChartArea() : m_glass(new QWidget(this)) {
    setMinimumSize(240, 150);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    m_glass->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_glass->installEventFilter(this);
}

ChartArea::~ChartArea() = default;

void ChartArea::setChart(Chart chart) {
    if (chart.kind != m_chart.kind || chart.canvas != m_chart.canvas || chart.isEmpty())
        m_canvas.reset();
    if (chart.x.kind != AxisKind::Dates || chart.title != m_chart.title)
        m_zoom.reset();
    if (chart.focus && chart.focus != m_chart.focus)
        m_zoom = Range{chart.focus->first, chart.focus->second};
    m_chart = std::move(chart);
    m_cursor.reset();
    setAccessibleName(m_chart.title);
    setAccessibleDescription(m_chart.headline);
    if (!m_canvas && !m_chart.isEmpty()) {
        m_canvas = makeCanvas(m_chart);
        QWidget* widget = m_canvas->widget();
        widget->setParent(this);
        widget->setAttribute(Qt::WA_TransparentForMouseEvents);
        widget->setFocusPolicy(Qt::NoFocus);
        widget->show();
        m_glass->raise();
    }
    redraw();
}

void ChartArea::redraw() {
    m_glass->setGeometry(rect());
    update();
    if (!m_canvas)
        return;
    const QRect area = rect().adjusted(0, Legend(m_chart, font(), width()).height(), 0, 0);
    m_frame = frameOf(m_chart, area.size(), m_zoom);
    m_canvas->widget()->setGeometry(area);
    m_canvas->draw(m_chart, m_frame, colours());
}

QRectF ChartArea::plotArea() const {
    return m_canvas ? m_canvas->plotArea().translated(m_canvas->widget()->pos()) : QRectF();
}

void ChartArea::setCursorPoint(const std::optional<ChartPoint>& point) {
    if (std::exchange(m_cursor, point) == point)
        return;
    setAccessibleDescription(point ? readOut().text(*point) : m_chart.headline);
    m_glass->update();
}

void ChartArea::zoom(double about, double factor, double shift) {
    constexpr double fewestDays = 2;
    if (m_chart.x.kind != AxisKind::Dates || !m_canvas)
        return;
    const Range whole = frameOf(m_chart, size()).x.range;
    const Range now = m_frame.x.range;
    const double span = std::min(std::max((now.high - now.low) * factor, fewestDays), whole.high - whole.low);
    const double wanted = m_frame.x.valueAt(about) - (about - shift) * span;
    const double low = std::max(std::min(wanted, whole.high - span), whole.low);
    m_zoom = Range{low, low + span};
    m_cursor.reset();
    redraw();
}

bool ChartArea::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange ||
        event->type() == QEvent::StyleChange)
        redraw();
    else if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut)
        setCursorPoint({});
    else if (event->type() == QEvent::FocusIn &&
             static_cast<QFocusEvent*>(event)->reason() != Qt::MouseFocusReason)
        setCursorPoint(readOut().step({}, -1));
    return QWidget::event(event);
}

bool ChartArea::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Paint && m_cursor) {
        QPainter painter(m_glass);
        readOut().paint(painter, *m_cursor);
    }
    return false;
}

void ChartArea::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    Legend(m_chart, font(), width()).paint(painter, {}, colours());
    painter.setPen(colours().muted);
    if (m_chart.isEmpty())
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_chart.headline);
}

void ChartArea::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const double about =
        m_cursor ? m_frame.x.fractionOf(m_chart.series[m_cursor->series].x[m_cursor->index]) : 0.5;
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        setCursorPoint(readOut().step(m_cursor, key == Qt::Key_Right ? 1 : -1));
    else if (m_cursor && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space))
        emit picked(ChartPoint(*m_cursor));
    else if (key == Qt::Key_Plus || key == Qt::Key_Minus)
        zoom(about, key == Qt::Key_Plus ? 0.5 : 2);
    else if (key == Qt::Key_Home)
        zoom(about, std::numeric_limits<double>::infinity());
    else
        QWidget::keyPressEvent(event);
}

void ChartArea::mousePressEvent(QMouseEvent* event) {
    m_pressed = m_dragged = event->position();
}

void ChartArea::mouseMoveEvent(QMouseEvent* event) {
    if (m_zoom && event->buttons().testFlag(Qt::LeftButton))
        zoom(0, 1,
             (std::exchange(m_dragged, event->position()).x() - event->position().x()) / plotArea().width());
    else
        setCursorPoint(readOut().pointNear(event->position()));
}

void ChartArea::mouseReleaseEvent(QMouseEvent* event) {
    const bool clicked =
        event->button() == Qt::LeftButton && (event->position() - m_pressed).manhattanLength() < 5;
    if (const std::optional<ChartPoint> point = readOut().pointNear(event->position()); point && clicked)
        emit picked(*point);
}

void ChartArea::wheelEvent(QWheelEvent* event) {
    event->setAccepted(m_chart.x.kind == AxisKind::Dates);
    const double about =
        std::clamp((event->position().x() - plotArea().left()) / plotArea().width(), 0.0, 1.0);
    zoom(about, std::pow(0.7, event->angleDelta().y() / 120.0));
}

} // namespace tapcast
