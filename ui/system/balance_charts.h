#pragma once

#include "core/forecast/system/balance_fan.h"
#include "ui/charts/live_chart.h"

// Charts of the whole system, for the view's zone and planning scenario.

namespace tapcast {

/// Title, axes and year style, with no series yet.
Chart systemChart(const ChartSource& source, const QString& measure, int decimals = 1);
/// Nothing for a critical period that the zone lacks.
std::optional<Slice> systemSlice(const ChartSource& source);
Series balanceSeries(const Forecast& forecast, const Slice& slice, const QString& name, Mark mark, int colour,
                     const std::function<double(const Balance&)>& measure);

/// The lines of the balance, stacked up to distribution input.
Chart balanceChart(const ChartSource& source);
Chart nonHouseholdChart(const ChartSource& source);
/// Distribution input, with and without headroom, against the water available.
Chart supplyChart(const ChartSource& source);

enum class BalanceMeasure { Input, PerHead, Surplus };
Chart balanceFanChart(const ChartSource& source, const UncertaintyOptions& options, BalanceMeasure measure);
Chart deficitChanceChart(const ChartSource& source, const UncertaintyOptions& options);

/// Each climate projection's difference from historical average weather.
Chart ensembleChart(const ChartSource& source);
/// The normal year between the past years whose weather would give the least and the most.
Chart weatherRangeChart(const ChartSource& source);

} // namespace tapcast
