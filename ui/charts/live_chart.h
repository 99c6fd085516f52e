#pragma once

#include "ui/charts/chart_view.h"
#include "ui/document/workspace.h"

namespace tapcast {

/// What a chart is built from, on a worker thread. `results.forecast` is never null.
struct ChartSource {
    const Results& results;
    const View& view;
    const Progress& progress;

    const Forecast& forecast() const { return *results.forecast; }
};

using ChartBuilder = std::function<Chart(const ChartSource&)>;

/// A chart that follows the forecast and the view, and says why when there is no forecast to draw.
/// A click on a point of the forecast explains it.
class LiveChart : public ChartView {
public:
    LiveChart(Workspace& workspace, ChartBuilder builder = {});

    /// The builder runs on a worker, so it must hold copies of any choices made in widgets.
    void setBuilder(ChartBuilder builder);

private:
    void rebuild();

    Workspace& m_workspace;
    ChartBuilder m_builder;
    JobRunner m_runner;
};

/// For a page with no forecast to show: what stands in the way.
QString whyNoForecast(const Results& results);

} // namespace tapcast
