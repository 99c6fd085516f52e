#pragma once

#include <QString>

namespace tapcast::tables {

inline const QString excludedDays = QStringLiteral("excluded_days");
inline const QString climateBasins = QStringLiteral("climate_basins");
inline const QString climateCoverage = QStringLiteral("climate_coverage");

} // namespace tapcast::tables
