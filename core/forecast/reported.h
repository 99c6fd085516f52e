#pragma once

#include "core/forecast/forecast.h"

#include <map>

namespace tapcast {

/// The annual returns of a zone or the company, by year, for `unmeasured`, `measured` or `all` homes.
/// Other cohorts are not reported. A year that some zone lacks is left out of the company's.
std::map<int, Totals> reportedTotals(const Project& project, const QString& zone, const QString& cohort);

} // namespace tapcast
