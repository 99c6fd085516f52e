#pragma once

#include "core/project/study.h"
#include "ui/charts/chart.h"

namespace tapcast::regression {

/// The fit in a few sentences: its rows, R², error, F, AIC and BIC.
QString describeFit(const Study& study);

// R's four diagnostic plots. The three most influential rows are labelled with their numbers.
Chart residualsChart(const Study& study);
Chart quantilesChart(const Study& study);
Chart scaleChart(const Study& study);
Chart leverageChart(const Study& study);

Chart pathChart(const Study& study);

Chart distributionChart(const Study& study, const QString& column);
Chart meanByYearChart(const Study& study, const QString& column);
/// What each rule took from each year's readings.
Chart removedChart(const Study& study);

} // namespace tapcast::regression
