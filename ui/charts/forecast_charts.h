#pragma once

#include "ui/charts/live_chart.h"

namespace tapcast {

/// The view with a measure of water, for what has no homes or people of its own: components, draws, drivers.
View inWater(View view);

/// Axes, title and year style for the view's reading over the years, with no series yet.
Chart yearChart(const Forecast& forecast, const View& view);
/// One line of a forecast, to its final year.
Series forecastSeries(const Forecast& forecast, const Slice& slice, Reading reading, const QString& name,
                      int colour);
/// The same for a scenario as the project has it, whose points can be explained.
Series scenarioSeries(const Forecast& forecast, const Slice& slice, Reading reading, const QString& name,
                      int colour);
/// Adds the annual returns, if the view's cohort is one that is reported.
void addReported(Chart& chart, const Project& project, const View& view);
/// For a view that asks for a critical period which the zone does not have.
Chart noPeakChart();

/// The view's line with its ghost and history, and the change in words.
Chart changeChart(const ChartSource& source);
/// As changeChart(), with the company's PCC without its target, and the targets as points.
Chart targetChart(const ChartSource& source);
/// As changeChart(), with the line that there would be without climate change.
Chart climateChart(const ChartSource& source);
/// The forecast under every rebasing option, the chosen one first.
Chart rebasingChart(const ChartSource& source);
/// Each line of a chart less its first. Lines that lie close together can then be told apart.
Chart gapChart(const Chart& chart, const QString& title);

enum class Split { Nothing, Planning, Zone, Cohort, Stage };
/// A line for each planning scenario, zone, cohort or stage.
Chart splitChart(const ChartSource& source, Split split);

enum class MakeUp { Cohorts, Components, Categories };
Chart makeUpChart(const ChartSource& source, MakeUp parts);

} // namespace tapcast
