#pragma once

#include "ui/charts/chart.h"

namespace tapcast {

/// The number columns that tableChart() can draw: none for a table without years or dates.
std::vector<int> plottableColumns(const Table& table);

/// A plot of data as it arrived: one column over time, with a line for each mix of the table's names
/// (zone, forecast, status…).
Chart tableChart(const Table& table, int column);

} // namespace tapcast
