#pragma once

#include "ui/charts/live_chart.h"

namespace tapcast {

enum class SensitivityView { Tornado, Sobol, Convergence };
/// What drives the uncertainty of the view's number in `year`.
Chart sensitivityChart(const ChartSource& source, SensitivityView kind, int year);

/// Why the view's number moved from `fromYear` of `fromScenario` (empty: the current one) to `toYear`
/// of the current scenario.
Chart waterfallChart(const ChartSource& source, const QString& fromScenario, int fromYear, int toYear);

/// Headroom component D4: the bands of a final plan's lost yield.
Chart lostYieldChart(const ChartSource& source);

} // namespace tapcast
