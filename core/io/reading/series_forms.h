#pragma once

#include "core/io/reading/report.h"

namespace tapcast::io {

/// From a time and a column for each DMA, to dma, time and flow: one DMA after another, in file order.
Table stackFlows(const Table& wide);

/// Holds the time of day of weather and distribution input while they are being read.
inline const QString clockColumn = QStringLiteral("clock");

/// Hourly or finer weather as days: depths and hours summed, temperatures averaged, and extremes taken.
/// A day that lacks more than a tenth of its readings is left blank. Flows are averaged likewise.
Table dailyFromReadings(const Table& readings, const TableSchema& schema, Report& report);

/// See turnIntoMonths().
void recogniseMonths(Table& table, Report& report);

} // namespace tapcast::io
