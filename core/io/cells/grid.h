#pragma once

#include "core/io/cells/raw_cell.h"

#include <deque>
#include <memory>
#include <string>

namespace tapcast::io {

/// From 1 for lines and from 0 for columns, with both ends included.
struct CellRange {
    int firstLine = 0;
    int lastLine = 0;
    int firstColumn = 0;
    int lastColumn = 0;
};

/// Rows held in memory with their text: a sheet, or the top of a text file.
class Grid {
public:
    Grid() = default;
    Grid(Grid&&) = default;
    Grid& operator=(Grid&&) = default;

    /// A text cell that lasts as long as the grid.
    RawCell keep(std::string_view text);
    RawCell keep(const QString& text) { return keep(text.toStdString()); }

    /// The cell's text must last as long as the grid. Refuses a sheet that grows past the size limit.
    void set(int line, int column, const RawCell& cell);
    /// Copies a row and its text to the end.
    void append(const RawRow& row);
    /// Repeats a merged cell's value in each row that it spans, and a unit in each column too.
    void fillMerged(const CellRange& merged);

    /// In order of line.
    const std::vector<RawRow>& rows() const { return m_rows; }
    /// The grid must outlast it.
    std::unique_ptr<RowReader> reader() const;

private:
    void countCells(size_t added);

    std::vector<RawRow> m_rows;
    std::deque<std::string> m_texts;
    qint64 m_cellCount = 0;
};

} // namespace tapcast::io
