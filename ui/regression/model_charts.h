#pragma once

#include "ui/charts/live_chart.h"

// Charts of the regression household model. Where they show one zone and the view is the company's, it is
// the first zone that has that model.

namespace tapcast {

/// Each coefficient in use, its error, its driver's base-year mean and what it adds to an unmeasured home.
Table coefficientsInUse(const ChartSource& source);

/// The three forms against meter penetration: the coefficient, or with `total` penetration × coefficient.
Chart meterCoefficientChart(const ChartSource& source, bool total);
Chart trendScenarioChart(const ChartSource& source);
/// Past years' residuals, with their trend line and the fit that adds the weather.
Chart pastResidualsChart(const ChartSource& source);

/// The scenario with micro-components in every zone, and with the regression in every zone.
Chart twoModelsChart(const ChartSource& source);

} // namespace tapcast
