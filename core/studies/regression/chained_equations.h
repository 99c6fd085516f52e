#pragma once

#include "core/base/table.h"

#include <cstdint>

namespace tapcast::regression {

/// The `targets` with their gaps filled, by five rounds of predictive mean matching on each other and on
/// `context`. Every value filled in is one that the column holds elsewhere. A category of more than 30
/// levels is neither filled nor used.
std::vector<Column> fillByChainedEquations(const Table& table, const QStringList& targets,
                                           const QStringList& context, std::uint64_t seed);

} // namespace tapcast::regression
