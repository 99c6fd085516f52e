#pragma once

#include "core/base/table.h"

namespace tapcast {

/// Help for someone who types into a column.
struct ColumnGuide {
    QString note;        ///< Shown when the heading is pointed at.
    QStringList choices; ///< Offered as a drop-down list.
};

struct WorkbookSheet {
    Table table;                     ///< Its name names the sheet, made legal and unique.
    bool titles = false;             ///< Head columns with their titles, not their names.
    std::vector<ColumnGuide> guides; ///< For each column, or none.
};

/// An .xlsx with frozen, filtered headings, fitted widths and each column's decimals. Text and years are
/// text cells, so nothing runs as a formula or turns into a date. Numbers keep 16 significant digits.
/// Fails, leaving any old file alone, for a table beyond Excel's limits.
bool writeWorkbook(const std::vector<WorkbookSheet>& sheets, const QString& path, Problems& problems);

} // namespace tapcast
