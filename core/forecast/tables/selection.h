#pragma once

#include "core/base/table.h"
#include "core/forecast/forecast.h"

namespace tapcast {

/// Which lines of a forecast a table holds. An empty list is no filter.
struct Selection {
    QStringList zones;
    QStringList cohorts;
    QStringList plannings;
};

/// By zone, cohort, then planning scenario, in the forecast's own order.
std::vector<Slice> selectedSlices(const Forecast& forecast, const Selection& selection);

/// Errors for names that the forecast lacks, and for a critical period that no chosen zone has.
void checkSelection(const Forecast& forecast, const Selection& selection, Problems& problems);

/// An empty table headed scenario, zone, cohort and planning, then `others`.
Table sliceTable(const QString& name, const Inputs& inputs, const std::vector<ColumnHeading>& others);
/// The first cells of a row of such a table.
std::vector<Cell> sliceCells(const Forecast& forecast, const Slice& slice);

} // namespace tapcast
