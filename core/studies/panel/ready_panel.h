#pragma once

#include "core/studies/panel/options.h"

namespace tapcast::panel {

/// fitTables() for data with a row for each unit and period. None after an error.
std::vector<Table> fitReadyPanel(const Table& data, const Options& options, Problems& problems);

} // namespace tapcast::panel
