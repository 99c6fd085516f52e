#include "ui/charts/canvas.h"
#include "ui/charts/legend.h"

#include <qcustomplot.h>

namespace tapcast {
namespace {

void setUp(QCPAxis& axis, const QString& title, const Scale& scale, const Colours& colours) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : scale.ticks)
        ticker->addTick(tick.value, tick.label);
    axis.setTicker(ticker);
    axis.setScaleType(scale.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRange(scale.range.low, scale.range.high);
    axis.setLabel(title);
    axis.setLabelColor(colours.muted);
    axis.setTickLabelColor(colours.muted);
    axis.setBasePen(QPen(colours.line));
    axis.setTickPen(QPen(colours.line));
    axis.setTickLength(0, 4);
    axis.grid()->setPen(QPen(colours.line, 0.6));
    axis.grid()->setZeroLinePen(QPen(colours.muted, 0.6));
}

/// QCustomPlot leaves a gap at NaN, but an infinity upsets it.
QList<double> withGaps(QList<double> values) {
    std::replace_if(
        values.begin(), values.end(), [](double value) { return std::isinf(value); }, blank);
    return values;
}

class PlotCanvas : public Canvas {
public:
    PlotCanvas() {
        m_plot.setAutoAddPlottableToLegend(false);
        m_plot.axisRect()->setMinimumMargins({8, 10, 34, 4});
    }

    QWidget* widget() override { return &m_plot; }
    QRectF plotArea() const override { return m_plot.axisRect()->rect(); }

    void draw(const Chart& chart, const Frame& frame, const Colours& colours) override {
        m_plot.clearItems();
        m_plot.clearPlottables();
        m_plot.setBackground(colours.surface);
        m_across = chart.sideways ? m_plot.yAxis : m_plot.xAxis;
        m_up = chart.sideways ? m_plot.xAxis : m_plot.yAxis;
        m_plot.yAxis->setRangeReversed(chart.sideways);
        setUp(*m_across, chart.sideways ? QString() : chart.x.title, frame.x, colours);
        setUp(*m_up, chart.y.title, frame.y, colours);
        m_across->grid()->setVisible(chart.x.names.isEmpty());
        m_up->grid()->setVisible(true);
        if (chart.x.kind == AxisKind::Dates)
            m_across->grid()->setZeroLinePen(Qt::NoPen);
        if (!chart.x.names.isEmpty())
            m_across->setTickLabelColor(colours.text);
        // Drawn last, the first series of each kind lies on top; bands lie under them all.
        for (const Series& series : chart.series) {
            if (series.mark == Mark::Band)
                addBand(series, colours);
            else if (series.mark == Mark::Bars)
                addBars(series, chart.x.names.isEmpty() ? 0.94 * barSpacing(series) : 0.7, colours);
        }
        // NOLINTNEXTLINE(modernize-loop-convert): clang 14 cannot compile views::reverse.
        for (auto series = chart.series.rbegin(); series != chart.series.rend(); ++series) {
            if (series->mark != Mark::Band && series->mark != Mark::Bars)
                addLine(*series, colours);
        }
        addLabels(chart, frame, colours);
        for (const Guide& guide : chart.guides)
            addGuide(guide, frame, colours);
        m_plot.replot(QCustomPlot::rpQueuedRefresh);
    }

    void paint(QPaintDevice& device, const QRect& area,
               const std::function<void(QPainter&)>& finish) override {
        for (int index = 0; index < m_plot.graphCount(); ++index)
            m_plot.graph(index)->setAdaptiveSampling(false);
        QCPPainter painter(&device);
        painter.setMode(QCPPainter::pmVectorized);
        painter.setMode(QCPPainter::pmNonCosmetic);
        painter.save();
        painter.translate(area.topLeft());
        m_plot.toPainter(&painter, area.width(), area.height());
        painter.restore();
        finish(painter);
    }

private:
    /// Where the chart's x and y fall on the plot's own axes.
    QPointF at(double x, double y) const { return m_across == m_plot.xAxis ? QPointF(x, y) : QPointF(y, x); }

    QCPGraph* addGraph(const QList<double>& x, const QList<double>& y) {
        QCPGraph* graph = m_plot.addGraph(m_across, m_up);
        graph->setData(x, withGaps(y), true);
        return graph;
    }

    void addBand(const Series& series, const Colours& colours) {
        QCPGraph* low = addGraph(series.x, series.y);
        QCPGraph* high = addGraph(series.x, series.high);
        low->setPen(Qt::NoPen);
        high->setPen(Qt::NoPen);
        high->setBrush(bandColour(series, colours));
        high->setChannelFillGraph(low);
    }

    void addBars(const Series& series, double width, const Colours& colours) {
        for (qsizetype point = 0; point < series.x.size(); ++point) {
            if (isBlank(series.y[point]))
                continue;
            auto* bar = new QCPItemRect(&m_plot);
            bar->topLeft->setCoords(at(series.x[point] - width / 2, series.y[point]));
            bar->bottomRight->setCoords(at(series.x[point] + width / 2, series.high.value(point, 0)));
            bar->setPen(Qt::NoPen);
            bar->setBrush(colours.series(series.colour));
        }
    }

    void addLine(const Series& series, const Colours& colours) {
        QCPGraph* graph = addGraph(series.x, series.y);
        const QColor colour = colours.series(series.colour);
        graph->setPen(penOf(series, colours));
        if (series.mark == Mark::Points)
            graph->setLineStyle(QCPGraph::lsNone);
        if (series.mark == Mark::Points || series.mark == Mark::Reported || series.x.size() == 1) {
            const double size = series.mark != Mark::Points ? 5 : series.x.size() > 300 ? 3 : 8;
            graph->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCircle, colour, colour, size));
            graph->setAdaptiveSampling(false);
        }
    }

    /// A label that would cover an earlier one is left to the read-out.
    void addLabels(const Chart& chart, const Frame& frame, const Colours& colours) {
        constexpr size_t mostLabels = 40;
        const QSizeF plot = QSizeF(m_plot.size()) - QSizeF(90, 50);
        const QFontMetricsF metrics(m_plot.font());
        std::vector<QRectF> taken;
        for (const Series& series : chart.series) {
            for (qsizetype point = 0; series.mark != Mark::Bars && series.labelsDrawn &&
                                      point < series.labels.size() && taken.size() < mostLabels;
                 ++point) {
                const QString& label = series.labels[point];
                QRectF box({}, metrics.size(0, label) * 0.9);
                box.moveCenter({plot.width() * frame.x.fractionOf(series.x[point]),
                                plot.height() * frame.y.fractionOf(series.y[point])});
                const auto covers = [&box](const QRectF& other) { return other.intersects(box); };
                if (label.isEmpty() || isBlank(series.y[point]) || std::ranges::any_of(taken, covers))
                    continue;
                taken.push_back(box);
                addText(label, at(series.x[point], series.y[point]), Qt::AlignHCenter | Qt::AlignBottom,
                        colours);
            }
        }
    }

    void addGuide(const Guide& guide, const Frame& frame, const Colours& colours) {
        const bool vertical = guide.orientation == Qt::Vertical;
        const QPointF start = vertical ? at(guide.at, frame.y.range.high) : at(frame.x.range.low, guide.at);
        auto* line = new QCPItemLine(&m_plot);
        line->start->setCoords(start);
        line->end->setCoords(vertical ? at(guide.at, frame.y.range.low) : at(frame.x.range.high, guide.at));
        line->setPen(QPen(colours.muted, 1, Qt::DotLine));
        const Qt::Alignment side =
            vertical && frame.x.fractionOf(guide.at) > 0.8 ? Qt::AlignRight : Qt::AlignLeft;
        addText(guide.label, start, side | (vertical ? Qt::AlignTop : Qt::AlignBottom), colours);
    }

    void addText(const QString& text, QPointF position, Qt::Alignment alignment, const Colours& colours) {
        auto* item = new QCPItemText(&m_plot);
        QFont font = m_plot.font();
        font.setPointSizeF(font.pointSizeF() * 0.88);
        item->setText(text);
        item->setFont(font);
        item->setColor(colours.muted);
        item->setPadding({5, 3, 5, 4});
        item->setPositionAlignment(alignment);
        item->setClipToAxisRect(!QRectF(QPointF(m_plot.xAxis->range().lower, m_plot.yAxis->range().lower),
                                        QPointF(m_plot.xAxis->range().upper, m_plot.yAxis->range().upper))
                                     .contains(position));
        item->position->setCoords(position);
    }

    QCustomPlot m_plot;
    QCPAxis* m_across = m_plot.xAxis;
    QCPAxis* m_up = m_plot.yAxis;
};

} // namespace

std::unique_ptr<Canvas> makePlotCanvas() {
    return std::make_unique<PlotCanvas>();
}

} // namespace tapcast
