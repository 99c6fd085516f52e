// Frames a second while a year of quarter hours is dragged across the flow review's chart.
#include "core/studies/flows/synthetic.h"
#include "ui/charts/chart_area.h"
#include "ui/studies/flows/flow_charts.h"
#include "ui/theme.h"

#include <QApplication>
#include <QMouseEvent>

#include <cstdio>
#include <ctime>

using namespace tapcast;

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    applyTheme(Theme::Light);
    const flows::Summary summary =
        flows::analyse(flows::syntheticFlows(flows::syntheticAreas(1)).table, {}, {});
    Chart chart = flows::seriesChart(summary.dmas.front(), flows::Options().threshold);
    const double start = chart.series.back().x.front();
    ChartArea area;
    area.resize(1120, 300);
    area.show();
    for (const double days : {360, 90, 10, 2}) {
        constexpr int frames = 60;
        chart.focus = {start + 182 - days / 2, start + 182 + days / 2};
        area.setChart(chart);
        const std::clock_t before = std::clock();
        for (int frame = 0; frame <= frames; ++frame) {
            const QPointF at(500 + 3 * (frame % 10), 100);
            QMouseEvent event(frame == 0 ? QEvent::MouseButtonPress : QEvent::MouseMove, at, at,
                              Qt::LeftButton, Qt::LeftButton, {});
            QApplication::sendEvent(&area, &event);
            area.repaint();
            QApplication::processEvents();
        }
        std::printf("%3.0f days in sight: %.0f frames a second of processor time\n", days,
                    1.0 * frames * CLOCKS_PER_SEC / static_cast<double>(std::clock() - before));
    }
}
