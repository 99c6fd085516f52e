#pragma once

#include "core/project/synthetic/parts.h"

namespace tapcast::synthetic {

/// Two bundles of demand options, and a scenario that adopts the first.
void addFinalPlan(Project& project, const std::vector<Zone>& zones);

} // namespace tapcast::synthetic
