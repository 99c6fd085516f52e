#pragma once

#include "core/io/cells/grid.h"
#include "core/io/reading/heading.h"

namespace tapcast::io {

/// Where a table lies among the rows of a file.
struct Layout {
    int headerLine = 0;    ///< 0 if it has no headings.
    int lastSkipped = 0;   ///< The data starts after this line.
    size_t usualWidth = 0; ///< Cells in an ordinary row, empty ones included.
    std::vector<Heading> headings;
    QStringList titles;            ///< The text of the rows above the headings.
    std::optional<int> unitColumn; ///< One that names the same unit in every row, and so is among the titles.
    bool fixedColumns = false;     ///< See Dialect.
    bool delimited = false;        ///< Every row should have as many cells as the headings.
};

/// The first rows of a sheet that hold anything: enough to see its shape, and to guess at its spelling.
Grid readHead(RowReader& rows);

/// The row of headings, with any row of groups above it and any row of units below.
Layout findLayout(const Grid& head, const TableSchema& schema, std::optional<int> headerRow);

} // namespace tapcast::io
