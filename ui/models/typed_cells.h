#pragma once

#include "core/base/table.h"

namespace tapcast {

/// What the user typed into a column of a project table. Text that does not fit it is an error.
Cell typedCell(const QString& text, const Table& table, int column, Problems& problems);

/// Cells copied from a spreadsheet, as a table of the columns that they land in, from `firstColumn` on.
Table pastedBlock(const QString& text, const Table& table, int firstColumn, Problems& problems);

} // namespace tapcast
