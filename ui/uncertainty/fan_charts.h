#pragma once

#include "core/forecast/uncertainty/sampler.h"
#include "ui/charts/live_chart.h"

namespace tapcast {

/// A chart of draws that appears at once from a few of them, and is drawn again from more and more until
/// it has the scenario's number. An edit starts it again.
class SharpeningChart : public ChartView {
public:
    using Builder = std::function<Chart(const ChartSource&, const UncertaintyOptions&)>;

    explicit SharpeningChart(Workspace& workspace);
    /// The builder runs on a worker, so it must hold copies of any choices made in widgets.
    void setBuilder(Builder builder);

private:
    void drawFrom(int samples);

    Workspace& m_workspace;
    Builder m_builder;
    JobRunner m_runner;
};

/// How many draws a chart rests on, and whether more are coming.
QString drawsText(const Forecast& forecast, const UncertaintyOptions& options);
/// The central line, the median and the three bands.
std::vector<Series> fanSeries(const Series& central,
                              const std::function<QList<double>(int percent)>& percentile);

/// The bands, the median and the central run, with a rule at `year`. A draw to replay is counted from 1.
Chart fanChart(const ChartSource& source, const UncertaintyOptions& options, int year, int replayedDraw);

/// One year's draws, and the chance of being at or below `figure` (blank: the central forecast).
/// Its payload is a std::vector<double> of the draws.
Chart histogramChart(const ChartSource& source, const UncertaintyOptions& options, int year, double figure);

/// A draw beside the central run. Its table is the draw's inputs.
Chart replayChart(const ChartSource& source, int replayedDraw);

} // namespace tapcast
