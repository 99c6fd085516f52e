#pragma once

#include "core/forecast/factors/workings.h"
#include "ui/charts/chart.h"

namespace tapcast {

/// Each summer's rain and temperature, quartered at the means. Points are labelled with their years.
Chart quadrantChart(const FactorWorkings& workings);
/// Past demand, its line, and the dry years that stand above it.
Chart demandLineChart(const FactorWorkings& workings);

/// Daily demand with its rolling means, each year's peak, and suspect and excluded days.
Chart dailyDemandChart(const FactorWorkings& workings);
/// The yearly peaks against their return periods, with each fitted distribution and the chosen one's
/// interval.
Chart returnPeriodChart(const FactorWorkings& workings);

} // namespace tapcast
