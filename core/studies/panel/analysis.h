#pragma once

#include "core/studies/panel/homes.h"

namespace tapcast::panel {

/// The first is the default. A ready panel has only the first two.
const QStringList& tableNames();
/// Those with a row for each read or quarter, which are made only on request and are not saved.
const QStringList& perReadNames();

/// Every table but the per-read ones that are not in `alsoWanted`. None after an error, or when cancelled.
std::vector<Table> analyse(const Table& data, const SideTables& tables, const Options& options,
                           Problems& problems, const QStringList& alsoWanted = {});

/// Only the per-read tables that are `wanted`, which need no fit.
std::vector<Table> prepare(const Table& data, const SideTables& tables, const Options& options,
                           Problems& problems, const QStringList& wanted);

} // namespace tapcast::panel
