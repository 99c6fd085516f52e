#pragma once

#include "core/forecast/factors/workings.h"

namespace tapcast {

/// estimates, summers, trend, terms, peaks, return_periods, fit, daily and suspects.
QStringList workingsTableNames();

/// One of those, for a command or for the numbers under a chart. A zone that merely takes the company's peaks
/// has no rows of peaks when the company is in `workings` too. Throws std::out_of_range for another name.
Table workingsTable(const QString& name, std::span<const FactorWorkings> workings);

} // namespace tapcast
