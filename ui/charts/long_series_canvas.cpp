#include "ui/charts/long_series_canvas.h"

#include "ui/charts/legend.h"
#include "ui/charts/painted_canvas.h"

#include <QPainter>

#include <algorithm>

namespace tapcast {
namespace {

class LongSeriesCanvas : public PaintedCanvas {
protected:
    int sideWidth() const override {
        return fontMetrics().horizontalAdvance("00,000.0") + fontMetrics().height() + 12;
    }

    void paintPlot(QPainter& painter, const QRectF& area) const override {
        paintAxes(painter, area);
        painter.setClipRect(area.adjusted(0, -4, 0, 4));
        // Drawn last, the first series lies on top.
        // NOLINTNEXTLINE(modernize-loop-convert): clang 14 cannot compile views::reverse.
        for (auto series = m_chart.series.rbegin(); series != m_chart.series.rend(); ++series) {
            const Sight sight = inSight(*series);
            if (series->mark == Mark::Points)
                paintPoints(painter, area, *series, sight);
            else if (static_cast<double>(sight.end - sight.first) > area.width())
                paintColumns(painter, area, *series, sight);
            else
                paintOutlines(painter, area, *series, sight);
        }
        for (const Guide& guide : m_chart.guides) {
            const double x = placeOf(guide.at, 0, area).x();
            painter.setPen(QPen(m_colours.muted, 1, Qt::DotLine));
            painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
            painter.drawText(QPointF(x + 5, area.top() + fontMetrics().ascent()), guide.label);
        }
    }

private:
    /// The points within the axis, and one beyond each end.
    struct Sight {
        qsizetype first = 0;
        qsizetype end = 0;
    };

    Sight inSight(const Series& series) const {
        const qsizetype first = std::ranges::lower_bound(series.x, m_frame.x.range.low) - series.x.begin();
        const qsizetype end = std::ranges::upper_bound(series.x, m_frame.x.range.high) - series.x.begin();
        return {std::max<qsizetype>(first - 1, 0), std::min(end + 1, series.x.size())};
    }

    QPointF placeOf(double x, double y, const QRectF& area) const {
        return {area.left() + m_frame.x.fractionOf(x) * area.width(),
                area.bottom() - m_frame.y.fractionOf(y) * area.height()};
    }

    void paintAxes(QPainter& painter, const QRectF& area) const {
        paintFoot(painter, area, m_frame.x, m_chart.x.title);
        for (const Tick& tick : m_frame.y.ticks) {
            const double y = placeOf(0, tick.value, area).y();
            painter.setPen(QPen(m_colours.line, 0.6));
            painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y));
            painter.setPen(m_colours.muted);
            paintName(painter, area, y, tick.label);
        }
        painter.save();
        painter.translate(2, area.bottom());
        painter.rotate(-90);
        painter.drawText(QRectF(0, 0, area.height(), fontMetrics().height()),
                         Qt::AlignCenter | Qt::TextDontClip, m_chart.y.title);
        painter.restore();
    }

    void paintPoints(QPainter& painter, const QRectF& area, const Series& series, Sight sight) const {
        const double radius = sight.end - sight.first > 100 ? 2 : 3.5;
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_colours.series(series.colour));
        QPointF last(-1, -1);
        for (qsizetype index = sight.first; index < sight.end; ++index) {
            const QPointF at = placeOf(series.x[index], series.y[index], area);
            if ((at - last).manhattanLength() >= radius) // Never for a blank.
                painter.drawEllipse(last = at, radius, radius);
        }
    }

    void paintColumns(QPainter& painter, const QRectF& area, const Series& series, Sight sight) const {
        const bool band = series.mark == Mark::Band;
        const QColor colour = band ? bandColour(series, m_colours) : m_colours.series(series.colour);
        const double* xs = series.x.constData();
        const double* lows = series.y.constData();
        const double* highs = band ? series.high.constData() : lows;
        painter.setRenderHint(QPainter::Antialiasing, false);
        qsizetype index = sight.first;
        for (int column = 0; column < area.width() && index < sight.end; ++column) {
            const double edge = m_frame.x.valueAt((column + 1) / area.width());
            // The point before joins this column to the last.
            double low = index > 0 ? lows[index - 1] : blank;
            double high = index > 0 ? highs[index - 1] : blank;
            for (; index < sight.end && xs[index] < edge; ++index) {
                low = std::fmin(low, lows[index]);
                high = std::fmax(high, highs[index]);
            }
            const double top = placeOf(0, high, area).y();
            if (!isBlank(low + high))
                painter.fillRect(
                    QRectF(area.left() + column, top, 1, std::max(placeOf(0, low, area).y() - top, 1.0)),
                    colour);
        }
        painter.setRenderHint(QPainter::Antialiasing);
    }

    void paintOutlines(QPainter& painter, const QRectF& area, const Series& series, Sight sight) const {
        const bool band = series.mark == Mark::Band;
        painter.setPen(band ? QPen(Qt::NoPen) : penOf(series, m_colours));
        painter.setBrush(bandColour(series, m_colours));
        for (qsizetype index = sight.first; index < sight.end; ++index) {
            QPolygonF run; // As far as the next gap.
            for (; index < sight.end && !isBlank(series.y[index]); ++index) {
                run.append(placeOf(series.x[index], series.y[index], area));
                if (band)
                    run.prepend(placeOf(series.x[index], series.high[index], area));
            }
            if (band)
                painter.drawPolygon(run);
            else if (run.size() == 1)
                painter.drawEllipse(run.front(), 1.0, 1.0);
            else
                painter.drawPolyline(run);
        }
    }
};

} // namespace

std::unique_ptr<Canvas> makeLongSeriesCanvas() {
    return std::make_unique<LongSeriesCanvas>();
}

} // namespace tapcast
