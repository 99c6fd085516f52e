#pragma once

#include "core/base/table.h"
#include "core/stats/ward.h"

namespace tapcast {

/// The `keys` columns, then left, right, height and size.
Table linkageTable(const QString& name, std::vector<ColumnHeading> keys, const QString& heightTitle);
void appendLinkage(Table& table, const std::vector<Cell>& keys, const stats::Linkage& linkage);
/// From the rows of one tree. Empty if they do not make a tree of so many leaves, as in a damaged file.
stats::Linkage linkageOf(const Table& table, qsizetype leaves);

} // namespace tapcast
