#pragma once

#include "core/studies/flows/analysis.h"

namespace tapcast::flows {

// Reference values for the consumption variables, as Mamade (2013) gives them.
constexpr double referenceNightUse = 1.7; ///< l/client/h.
constexpr double referenceMinimum = 100;  ///< l/connection/day.
/// 2 + 70/√population, from Portugal's design code.
double referencePeak(double population);

/// The first is the command's default.
QStringList tableNames();
/// Whether a table has a row for every reading, and so is not worth saving.
bool isPerReading(const QString& name);
/// `name` is one of tableNames().
Table resultTable(const Summary& summary, const QString& name);

} // namespace tapcast::flows
