#pragma once

#include "core/io/reading/layout.h"
#include "core/io/reading/report.h"

namespace tapcast::io {

/// A table turned to have a row for each year. Its text is its own, and its lines are the file's.
struct Unpivoted {
    Layout layout;
    Grid rows;
};

/// Turns a table whose columns are years (or meter statuses) into one with a column of them. What the
/// numbers are is told by their headings, a group above those, a column that names each row, the options,
/// or the titles. Nothing if the table is not laid out that way, or if a question is left open.
std::optional<Unpivoted> unpivot(const Layout& layout, const Grid& head, RowReader& rows,
                                 const TableSchema& schema, Report& report);

} // namespace tapcast::io
