#include "ui/charts/legend.h"

#include <QPainter>

namespace tapcast {
namespace {

constexpr int swatchWidth = 22;
constexpr int gap = 6;

} // namespace

QPen penOf(const Series& series, const Colours& colours) {
    const QColor colour = colours.series(series.colour);
    switch (series.mark) {
    case Mark::Line:
        return {colour, 2.2};
    case Mark::Dashed:
    case Mark::Ghost:
        return {colour, 1.5, Qt::DashLine};
    default:
        // A pen of exactly 1 is far quicker, but is one device pixel wide and so faint on a dense screen.
        return {colour, series.x.size() > 500 ? 1 : 1.1};
    }
}

QColor bandColour(const Series& series, const Colours& colours) {
    QColor colour = colours.series(series.colour);
    colour.setAlphaF(0.2F);
    return colour;
}

void paintSwatch(QPainter& painter, const QRectF& box, const Chart& chart, const Series& series,
                 const Colours& colours) {
    const QRectF patch(box.left() + 3, box.center().y() - 5.5, box.width() - 6, 11);
    painter.setRenderHint(QPainter::Antialiasing);
    if (chart.kind == ChartKind::Stack || series.mark == Mark::Bars)
        return painter.fillRect(patch, colours.series(series.colour));
    if (series.mark == Mark::Band) {
        // As deep as on the plot, where it lies over the wider bands before it.
        for (const Series* wider = chart.series.data(); wider <= &series; ++wider) {
            if (wider->mark == Mark::Band && wider->colour == series.colour)
                painter.fillRect(patch, bandColour(series, colours));
        }
        return;
    }
    painter.setPen(penOf(series, colours));
    if (series.mark != Mark::Points)
        painter.drawLine(QPointF(box.left(), box.center().y()), QPointF(box.right(), box.center().y()));
    painter.setBrush(colours.series(series.colour));
    if (series.mark == Mark::Points || series.mark == Mark::Reported)
        painter.drawEllipse(box.center(), 3.0, 3.0);
}

Legend::Legend(const Chart& chart, const QFont& font, int width) : m_chart(chart), m_font(font) {
    const QFontMetrics metrics(font);
    const int rowHeight = metrics.height() + 4;
    QPoint next;
    for (const Series& series : chart.series) {
        if (series.name.isEmpty())
            continue;
        const QString text =
            metrics.elidedText(series.name.simplified(), Qt::ElideMiddle, width - swatchWidth - gap);
        const int entryWidth = swatchWidth + gap + metrics.horizontalAdvance(text);
        if (next.x() > 0 && next.x() + entryWidth > width)
            next = {0, next.y() + rowHeight};
        m_entries.push_back({&series, text, {next, QSize(entryWidth, rowHeight)}});
        next.rx() += entryWidth + 3 * gap;
        m_height = next.y() + rowHeight;
    }
}

void Legend::paint(QPainter& painter, QPoint topLeft, const Colours& colours) const {
    painter.setFont(m_font);
    for (const Entry& entry : m_entries) {
        const QRect box = entry.box.translated(topLeft);
        paintSwatch(painter, QRectF(box.topLeft(), QSizeF(swatchWidth, box.height())), m_chart, *entry.series,
                    colours);
        painter.setPen(colours.text);
        painter.drawText(box.adjusted(swatchWidth + gap, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         entry.text);
    }
}

} // namespace tapcast
