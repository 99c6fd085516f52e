#pragma once

#include "core/project/study.h"
#include "core/studies/screening/cleaning.h"
#include "ui/charts/chart.h"

namespace tapcast::screening {

enum class LocationView { Use, Season, Distance };

/// `series` is one location's seriesTable(). `month` is marked, unless it is negative.
Chart locationChart(const Table& series, LocationView view, const Options& options, const Cleaning& cleaning,
                    int month);

// Of a study that has results.
/// Months flagged against the threshold, for each k under the chosen rule, and by the threshold alone.
Chart thresholdChart(const Study& study, const Options& options);
Chart frequencyChart(const Study& study);
/// What was flagged, in a sentence or two.
QString headlineOf(const Study& study);

} // namespace tapcast::screening
