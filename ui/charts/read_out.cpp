#include "ui/charts/read_out.h"

#include "core/base/tr.h"
#include "ui/charts/legend.h"
#include "ui/display.h"

#include <QPainter>

#include <algorithm>

namespace tapcast {

template <class Distance>
std::optional<ChartPoint> ReadOut::closest(Distance distance) const {
    std::optional<ChartPoint> best;
    double least = std::numeric_limits<double>::infinity();
    for (int number = 0; number < std::ssize(m_chart.series); ++number) {
        const Series& series = m_chart.series[number];
        const bool pickable =
            m_chart.kind == ChartKind::Scatter ? series.mark == Mark::Points : !series.name.isEmpty();
        for (qsizetype index = 0; pickable && index < series.x.size(); ++index) {
            if (isBlank(series.y[index]) || !m_frame.x.range.holds(series.x[index]))
                continue;
            if (const double gap = distance(ChartPoint{number, index}); gap < least) {
                least = gap;
                best = {number, index};
            }
        }
    }
    return best;
}

QPointF ReadOut::positionOf(const ChartPoint& point) const {
    const Series& series = m_chart.series[point.series];
    const double x = m_frame.x.fractionOf(series.x[point.index]);
    const double y = m_frame.y.fractionOf(series.y[point.index]);
    return m_area.topLeft() + QPointF(m_area.width() * (m_chart.sideways ? y : x),
                                      m_area.height() * (m_chart.sideways ? x : 1 - y));
}

std::optional<ChartPoint> ReadOut::pointNear(QPointF position) const {
    constexpr double reach = 24;
    if (!m_area.adjusted(-8, -8, 8, 8).contains(position))
        return std::nullopt;
    return closest([&](const ChartPoint& point) {
        const QPointF gap = positionOf(point) - position;
        if (m_chart.kind != ChartKind::Scatter) {
            // Of the lines that can be explained at one x, the nearest.
            const bool choosable = m_chart.kind == ChartKind::Plot && m_chart.series[point.series].subject;
            const double aside = choosable ? std::abs(m_chart.sideways ? gap.x() : gap.y()) : 1e4;
            return std::abs(m_chart.sideways ? gap.y() : gap.x()) + 1e-5 * aside;
        }
        const double distance = std::hypot(gap.x(), gap.y());
        return distance < reach ? distance : blank;
    });
}

std::optional<ChartPoint> ReadOut::step(const std::optional<ChartPoint>& from, int direction) const {
    const auto along = [&](const ChartPoint& point) {
        return direction * m_chart.series[point.series].x[point.index];
    };
    const std::optional<ChartPoint> next = closest(
        [&](const ChartPoint& point) { return !from || along(point) > along(*from) ? along(point) : blank; });
    return next ? next : from;
}

std::vector<ReadOut::Line> ReadOut::linesAt(const ChartPoint& point) const {
    const Series& picked = m_chart.series[point.series];
    const double x = picked.x[point.index];
    if (m_chart.kind == ChartKind::Scatter)
        return {{&picked, picked.labels.value(point.index), picked.name},
                {nullptr, m_chart.x.title, m_chart.text(m_chart.x, x)},
                {nullptr, m_chart.y.title, m_chart.text(m_chart.y, picked.y[point.index])}};

    std::vector<Line> lines = {{nullptr, m_chart.text(m_chart.x, x), m_chart.y.title}};
    double total = 0;
    for (const Series& series : m_chart.series) {
        const qsizetype index = series.x.indexOf(x);
        if (series.name.isEmpty() || index < 0 || isBlank(series.y[index]))
            continue;
        QString value = m_chart.text(m_chart.y, series.y[index]);
        if (series.mark == Mark::Bars && !series.labels.isEmpty())
            value = series.labels[index];
        else if (!series.high.isEmpty())
            value = Tr::tr("%1 to %2").arg(value, m_chart.text(m_chart.y, series.high[index]));
        lines.push_back({&series, series.name, value});
        total += series.y[index];
    }
    if (m_chart.kind == ChartKind::Stack)
        lines.push_back({nullptr, Tr::tr("Total"), m_chart.text(m_chart.y, total)});
    return lines;
}

QString ReadOut::text(const ChartPoint& point) const {
    QStringList parts;
    for (const Line& line : linesAt(point))
        parts << line.name + ": " + line.value;
    return parts.join("; ");
}

void ReadOut::paint(QPainter& painter, const ChartPoint& point) const {
    constexpr int margin = 8;
    constexpr int swatch = 20;
    const QPointF at = positionOf(point);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours().muted, 1));
    if (m_chart.kind == ChartKind::Scatter)
        painter.drawEllipse(at, 8.0, 8.0);
    else if (m_chart.sideways)
        painter.drawLine(QPointF(m_area.left(), at.y()), QPointF(m_area.right(), at.y()));
    else
        painter.drawLine(QPointF(at.x(), m_area.top()), QPointF(at.x(), m_area.bottom()));

    const std::vector<Line> lines = linesAt(point);
    const QFontMetrics metrics = painter.fontMetrics();
    int width = 0;
    for (const Line& line : lines)
        width = std::max(width, metrics.horizontalAdvance(line.name) + metrics.horizontalAdvance(line.value));
    QRectF box(at.x() + 14, m_area.top() + margin, width + swatch + 5 * margin,
               lines.size() * metrics.height() + 2 * margin);
    if (box.right() > m_area.right())
        box.moveLeft(std::max(at.x() - 14 - box.width(), 0.0));
    painter.setPen(colours().line);
    painter.setBrush(colours().surface);
    painter.drawRoundedRect(box, 5, 5);

    QRectF row(box.left() + margin, box.top() + margin, box.width() - 2 * margin, metrics.height());
    for (const Line& line : lines) {
        if (line.series)
            paintSwatch(painter, {row.topLeft(), QSizeF(swatch, row.height())}, m_chart, *line.series,
                        colours());
        painter.setPen(line.series ? colours().text : colours().muted);
        painter.drawText(row.adjusted(line.series ? swatch + 5 : 0, 0, 0, 0), Qt::TextSingleLine, line.name);
        painter.drawText(row, Qt::AlignRight | Qt::TextSingleLine, line.value);
        row.translate(0, row.height());
    }
}

} // namespace tapcast
