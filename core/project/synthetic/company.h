#pragma once

#include "core/project/project.h"

namespace tapcast {

/// A made-up company for the six-zone example, tests and benchmarks. Past six, zones repeat the first
/// six at other sizes. The same count always gives the same project.
Project syntheticCompany(int zoneCount = 6);

} // namespace tapcast
