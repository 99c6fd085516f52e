#pragma once

#include "core/base/problem.h"

#include <string_view>
#include <vector>

namespace tapcast::io {

enum class CellKind : char {
    Text, ///< Every cell of a text file, and any empty cell.
    Number,
    Percent,      ///< A number shown as a percentage: 0.03 for 3%.
    Date,         ///< Days since 1970-01-01.
    Clock,        ///< A time of day, as a fraction of one.
    Uncalculated, ///< A formula whose value the workbook does not hold.
};

/// A cell before its meaning is known.
struct RawCell {
    std::string_view text; ///< Trimmed UTF-8, held by the reader that gave the cell.
    double number = 0;
    CellKind kind = CellKind::Text;
    bool copied = false; ///< From the top of a merged cell that spans this row.
    int line = 0;        ///< Set only where the cell has been moved from another row.

    bool isEmpty() const { return kind == CellKind::Text && text.empty(); }
    /// Numbers in full with a decimal point, and dates in ISO 8601.
    QString toText() const;
};

struct RawRow {
    int line = 0; ///< From 1, as an editor or spreadsheet numbers it.
    std::vector<RawCell> cells;

    /// Empty past the end.
    const RawCell& at(size_t column) const {
        static constexpr RawCell none;
        return column < cells.size() ? cells[column] : none;
    }
    int filledCount() const;
};

/// One pass down a sheet or text file.
class RowReader {
public:
    virtual ~RowReader() = default;
    /// Null at the end. The row lasts until the next call.
    virtual const RawRow* next() = 0;
    virtual double fractionRead() const = 0;
};

/// Without the spaces, no-break spaces and NULs that pad it. Guarded text keeps those at its end.
std::string_view trimCell(std::string_view text);

/// Thrown within this layer when a file cannot be read any further, and turned into an error at its edge.
struct Refusal {
    QString message;
    QString remedy;
    int line = 0;
};

[[noreturn]] void refuseDamagedWorkbook();
[[noreturn]] void refuseSize(const QString& what, qint64 limit);

} // namespace tapcast::io
