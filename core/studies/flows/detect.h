#pragma once

#include "core/studies/flows/options.h"
#include "core/studies/flows/series.h"

// Each reading is compared with those at its clock time on the previous days of its type. With four or
// more of them, it is an outlier when |flow − median| ≥ c × Qn and Qn > 0. Four readings in a row with
// next to no variance are constant flow, and are no part of any reading's history.

namespace tapcast::flows {

/// Fills in the median, Qn, and the outlier and constant marks.
void detectOutliers(FlowSeries& series, const std::vector<Moment>& moments, const Options& options);

} // namespace tapcast::flows
