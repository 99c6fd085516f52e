#pragma once

#include "core/project/study.h"
#include "ui/charts/chart.h"

namespace tapcast::regression {

/// How far each term's refits spread, in the standard errors of the whole fit.
Chart resamplingChart(const Study& study);
Chart holdoutChart(const Study& study);
Chart zonesChart(const Study& study);
Chart seasonsChart(const Study& study);
Chart switchersChart(const Study& study);

Chart subzoneHistogram(const Study& study);
Chart subzonePenetrationChart(const Study& study);
Chart subzoneMap(const Study& study);

} // namespace tapcast::regression
