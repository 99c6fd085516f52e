#pragma once

#include "core/project/setting_spec.h"
#include "ui/charts/chart.h"

namespace tapcast {

/// The number columns that tableChart() can draw, by name: none for a table without years or dates.
std::vector<SettingWord> plottableChoices(const Table& table);

/// A plot of data as it arrived: one column over time, with a line for each mix of the table's names
/// (zone, forecast, status…).
Chart tableChart(const Table& table, int column);

} // namespace tapcast
