#pragma once

#include "core/forecast/factors/workings.h"

// What a click on a chart of the workings does to the project.

namespace tapcast {

/// Marks a year dry, or no longer dry, by writing out the list in force with that one change. The row is for
/// the zone whose history is shown, or for every zone where that is the company's.
void toggleDryYear(Project& project, const QString& scenario, const FactorWorkings& workings, int year);

/// `zone` is that of the DemandRecord shown.
void excludeDays(Project& project, const QString& zone, QDate from, QDate to, const QString& reason);

/// Takes a day out of every run that excludes it from that zone's series.
void includeDay(Project& project, const QString& zone, QDate day);

} // namespace tapcast
