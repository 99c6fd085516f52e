#pragma once

#include "core/base/table.h"

namespace tapcast {

namespace tables {
inline const QString forecastErrors = QStringLiteral("forecast_errors");
inline const QString correlations = QStringLiteral("correlations");
} // namespace tables

constexpr int mostSamples = 1'000'000;

/// The assumed rows that stand in for an empty forecast_errors table.
const Table& defaultForecastErrors();
/// The assumed rows that hold unless the correlations table has the same pair.
const Table& defaultCorrelations();

} // namespace tapcast
