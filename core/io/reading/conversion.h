#pragma once

#include "core/io/cells/document.h"
#include "core/io/reading/mapping.h"

namespace tapcast::io {

/// A table's rows, which can be gone through more than once.
struct RowSource {
    const Layout& layout;
    const Grid& head;
    std::function<std::unique_ptr<RowReader>()> open;
    Dialect dialect;
    bool everyRow = false; ///< Blank rows and notes are records too.
};

/// A column for each binding, in its standard unit, and utc_offset after a time that has one.
/// Spellings are guessed from the head and the rows are read once; if later cells prove a guess wrong,
/// they are read again.
Table convertRows(const RowSource& source, const std::vector<Binding>& bindings, const TableSchema& schema,
                  Report& report);

} // namespace tapcast::io
