#pragma once

#include "core/io/reading/column_builder.h"
#include "core/io/reading/mapping.h"

namespace tapcast::io {

/// An error for each cell that a column could not read, saying why; past the first few, a count.
void reportBadCells(const ColumnBuilder& builder, const Binding& binding, const Spelling& spelling,
                    Report& report);

} // namespace tapcast::io
