#include "ui/charts/qt_charts_canvas.h"

#include <QAreaSeries>
#include <QLineSeries>

namespace tapcast {
namespace {

class StackCanvas : public QtChartsCanvas {
public:
    StackCanvas() {
        qtChart().addAxis(m_x, Qt::AlignBottom);
        qtChart().addAxis(m_y, Qt::AlignLeft);
    }

    void draw(const Chart& chart, const Frame& frame, const Colours& colours) override {
        resize(chart.series.size());
        QList<QPointF> top;
        for (const double x : chart.series.front().x)
            top << QPointF(x, 0);
        for (size_t index = 0; index < chart.series.size(); ++index) {
            const Series& series = chart.series[index];
            QAreaSeries& area = *m_areas[index];
            area.lowerSeries()->replace(top);
            for (qsizetype point = 0; point < top.size(); ++point)
                top[point].ry() += isBlank(series.y[point]) ? 0 : series.y[point];
            area.upperSeries()->replace(top);
            area.setBrush(colours.series(series.colour));
            area.setPen(QPen(colours.surface, 0.4));
        }
        setUp(*m_x, chart.x.title, frame.x, colours);
        setUp(*m_y, chart.y.title, frame.y, colours);
    }

private:
    void resize(size_t count) {
        for (; m_areas.size() > count; m_areas.pop_back()) {
            qtChart().removeSeries(m_areas.back());
            delete m_areas.back();
        }
        while (m_areas.size() < count) {
            auto* area = new QAreaSeries;
            area->setUpperSeries(new QLineSeries(area));
            area->setLowerSeries(new QLineSeries(area));
            qtChart().addSeries(area);
            area->attachAxis(m_x);
            area->attachAxis(m_y);
            m_areas.push_back(area);
        }
    }

    QCategoryAxis* m_x = new QCategoryAxis;
    QCategoryAxis* m_y = new QCategoryAxis;
    std::vector<QAreaSeries*> m_areas;
};

} // namespace

std::unique_ptr<Canvas> makeStackCanvas() {
    return std::make_unique<StackCanvas>();
}

} // namespace tapcast
