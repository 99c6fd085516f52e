#pragma once

#include "ui/charts/live_chart.h"

namespace tapcast {

/// The current scenario first, then every other that is not `hidden`. Each keeps its colour.
Chart comparisonChart(const ChartSource& source, const QStringList& hidden);

/// For a comparisonChart(): each scenario's value in a few planning years, and its difference from the first.
Table differencesTable(const Chart& comparison);

/// The settings that a scenario has rows of its own for, beside what it would otherwise inherit.
Table ownSettingsTable(const Project& project, const QString& scenario);

} // namespace tapcast
