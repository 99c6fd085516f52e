#pragma once

#include "core/studies/nonresidential/series.h"

namespace tapcast::nonresidential {

/// The first is the default.
const QStringList& tableNames();

/// All of them. A series that cannot be modelled is a warning, unless none can. None after an error.
std::vector<Table> analyse(const Table& data, const SideTables& tables, const Options& options,
                           Problems& problems);

/// Made-up monthly use of three segments in each zone, to March 2024, that follows the model under `tables`'
/// weather and prices. `sizes` are the zones' non-residential properties.
Table syntheticUse(const QStringList& zones, const std::vector<double>& sizes, const SideTables& tables);

} // namespace tapcast::nonresidential
