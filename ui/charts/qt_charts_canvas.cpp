#include "ui/charts/qt_charts_canvas.h"

#include <QGraphicsLayout>

namespace tapcast {

QtChartsCanvas::QtChartsCanvas() {
    m_view.setRenderHint(QPainter::Antialiasing);
    m_view.setFrameShape(QFrame::NoFrame);
    m_view.setFocusPolicy(Qt::NoFocus);
    qtChart().legend()->hide();
    qtChart().setBackgroundRoundness(0);
    qtChart().layout()->setContentsMargins(0, 0, 0, 0);
    qtChart().setMargins({2, 10, 30, 0});
}

void QtChartsCanvas::paint(QPaintDevice& device, const QRect& area,
                           const std::function<void(QPainter&)>& finish) {
    qtChart().resize(area.size());
    qtChart().layout()->activate();
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    m_view.scene()->render(&painter, area, QRectF({}, area.size()));
    finish(painter);
}

void QtChartsCanvas::setUp(QAbstractAxis& axis, const QString& title, const Colours& colours) {
    qtChart().setBackgroundBrush(colours.surface);
    axis.setTitleText(title.toHtmlEscaped());
    axis.setTitleFont(m_view.font());
    axis.setLabelsFont(m_view.font());
    axis.setTitleBrush(colours.muted);
    axis.setLabelsColor(colours.muted);
    axis.setLinePenColor(colours.line);
    axis.setGridLinePen(QPen(colours.line, 0.6));
    axis.setTruncateLabels(false);
}

void QtChartsCanvas::setUp(QCategoryAxis& axis, const QString& title, const Scale& scale,
                           const Colours& colours) {
    setUp(axis, title, colours);
    axis.setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    QStringList labels;
    for (const Tick& tick : scale.ticks)
        labels << tick.label.toHtmlEscaped();
    if (labels == axis.categoriesLabels() && axis.min() == scale.range.low && axis.max() == scale.range.high)
        return;
    for (const QString& label : axis.categoriesLabels())
        axis.remove(label);
    axis.setStartValue(scale.range.low - 1);
    for (qsizetype index = 0; index < labels.size(); ++index)
        axis.append(labels[index], scale.ticks[index].value);
    axis.setRange(scale.range.low, scale.range.high);
}

} // namespace tapcast
