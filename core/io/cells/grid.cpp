#include "core/io/cells/grid.h"

#include "core/base/tr.h"
#include "core/base/unit_conversion.h"
#include "core/io/size_limits.h"

namespace tapcast::io {
namespace {

class GridReader : public RowReader {
public:
    explicit GridReader(const std::vector<RawRow>& rows) : m_rows(rows) {}

    const RawRow* next() override { return m_next < m_rows.size() ? &m_rows[m_next++] : nullptr; }
    double fractionRead() const override {
        return static_cast<double>(m_next) / static_cast<double>(m_rows.size() + 1);
    }

private:
    const std::vector<RawRow>& m_rows;
    size_t m_next = 0;
};

} // namespace

RawCell Grid::keep(std::string_view text) {
    text = trimCell(text);
    return text.empty() ? RawCell() : RawCell{m_texts.emplace_back(text)};
}

void Grid::set(int line, int column, const RawCell& cell) {
    if (line < 1 || column < 0 || column >= mostColumns)
        refuseDamagedWorkbook();
    if (cell.isEmpty())
        return;
    const bool last = !m_rows.empty() && m_rows.back().line == line;
    auto row = last ? m_rows.end() - 1 : std::ranges::lower_bound(m_rows, line, {}, &RawRow::line);
    if (row == m_rows.end() || row->line != line)
        row = m_rows.insert(row, {line});
    if (column >= std::ssize(row->cells)) {
        countCells(column + 1 - row->cells.size());
        row->cells.resize(column + 1);
    }
    row->cells[column] = cell;
}

void Grid::append(const RawRow& row) {
    countCells(row.cells.size());
    for (RawCell& cell : m_rows.emplace_back(row).cells)
        cell.text = keep(cell.text).text;
}

void Grid::fillMerged(const CellRange& merged) {
    auto row = std::ranges::lower_bound(m_rows, merged.firstLine, {}, &RawRow::line);
    if (row == m_rows.end() || row->line != merged.firstLine)
        return;
    RawCell cell = row->at(merged.firstColumn);
    // "Homes" and "Year" are units too, but more often head a group.
    const Unit unit = parseUnit(cell.toText()).value_or(Unit());
    if (unit != Unit() && unit.dimension != Dimension::Duration && cell.kind == CellKind::Text) {
        for (int column = merged.firstColumn + 1; column <= std::min(merged.lastColumn, mostColumns - 1);
             ++column)
            set(merged.firstLine, column, cell);
    }
    cell.copied = true;
    for (++row; row != m_rows.end() && row->line <= merged.lastLine; ++row) {
        countCells(1);
        set(row->line, merged.firstColumn, cell);
    }
}

std::unique_ptr<RowReader> Grid::reader() const {
    return std::make_unique<GridReader>(m_rows);
}

void Grid::countCells(size_t added) {
    m_cellCount += static_cast<qint64>(added);
    if (m_cellCount > mostSheetCells) {
        throw Refusal{
            Tr::tr("The sheet is over the limit of %1 million cells.").arg(mostSheetCells / 1'000'000),
            Tr::tr("Save it as CSV, with a row for each record.")};
    }
}

} // namespace tapcast::io
