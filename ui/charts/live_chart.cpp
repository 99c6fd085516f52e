#include "ui/charts/live_chart.h"

#include "core/base/tr.h"
#include "ui/review/explanation.h"

namespace tapcast {

LiveChart::LiveChart(Workspace& workspace, ChartBuilder builder)
    : m_workspace(workspace), m_builder(std::move(builder)), m_runner(workspace.jobs()) {
    workspace.follow(this, Workspace::Forecasts | Workspace::Views, [this] { rebuild(); });
    explainPicks(*this, workspace);
    connect(&m_runner, &JobRunner::stopped, this,
            [this] { setChart(emptyChart(Tr::tr("Stopped. Change anything to start again."))); });
}

void LiveChart::setBuilder(ChartBuilder builder) {
    m_builder = std::move(builder);
    if (isVisible())
        rebuild();
}

void LiveChart::rebuild() {
    const Results& results = m_workspace.results();
    if (!results.forecast || !m_builder) {
        m_runner.cancel();
        return setChart(emptyChart(whyNoForecast(results)));
    }
    m_runner.start(
        [builder = m_builder, results, view = m_workspace.view()](const Progress& progress) {
            return builder({results, view, progress});
        },
        [this](Chart chart) { setChart(std::move(chart)); });
}

QString whyNoForecast(const Results& results) {
    if (!results.problems.hasErrors())
        return {};
    const Problem& first = results.problems.list().front();
    return Tr::tr(
               "There is no forecast yet.\n\n%1 %2\n\nClick a problem in the list below to go to its place.")
        .arg(first.message, first.remedy);
}

} // namespace tapcast
