#pragma once

#include "core/base/table.h"
#include "core/forecast/run.h"

namespace tapcast {

/// Every problem of a project and of each of its scenarios.
Problems diagnose(const Project& project, const RunOptions& options = {});

/// The errors of `after` that `before` does not have, wherever their rows have moved to.
Problems newErrors(const Problems& before, const Problems& after);

Table problemsTable(const Problems& problems);

} // namespace tapcast
