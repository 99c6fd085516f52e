#pragma once

#include "core/studies/screening/decisions.h"
#include "core/studies/screening/screening.h"

namespace tapcast::screening {

/// All that a screening found, which can be read without the bills:
///   flagged    location, month, use, trend, seasonal, residual, cooks_d, replacement
///   summary    threshold, cook, rule, locations, months, threshold_only, flagged_locations, flagged_months,
///   chosen counts     item, count, meaning locations  location, period, months, peak, record, flags; for
///   those with a flag frequency  flags, locations negatives  location, month, billed
std::vector<Table> resultTables(const Ledger& ledger, const Summary& summary, const Options& options);

/// An item of the counts table; 0 where there is none.
double countOf(const Table& counts, const QString& item);

/// A line for each thing that was done to the bills, or that limits the screening.
Problems remarksOn(const Summary& summary, const Options& options);

/// The flagged table with a last column, decision, which is blank where the user has made none.
Table decidedTable(const Table& flagged, const Decisions& decisions);

/// Every period of `locations`: the flagged table's columns, and flagged.
Table seriesTable(const Ledger& ledger, std::span<const int> locations, const Options& options,
                  int usualPeriod);

/// "Use (US gal/d)", or `name` alone where the unit is not known.
QString withUnit(const QString& name, const Options& options);

} // namespace tapcast::screening
