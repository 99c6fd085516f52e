#pragma once

#include "core/io/reading/row_shapes.h"

namespace tapcast::io {

/// The index of the row on line `headerRow` if that is given; else of the row that names most of the
/// schema's fields; else of the last row of text before the values begin. -1 where values come first.
int findHeader(Rows rows, const TableSchema& schema, std::optional<int> headerRow);

} // namespace tapcast::io
