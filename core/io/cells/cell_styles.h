#pragma once

#include "core/io/cells/raw_cell.h"

#include <QHash>

namespace tapcast::io {

/// A workbook holds dates and percentages as plain numbers; only a cell's number format tells them apart.
class CellStyles {
public:
    void addFormat(int id, const QString& code);
    /// Styles are numbered in the order that they are added.
    void addStyle(int formatId) { m_formatOfStyle.push_back(formatId); }

    /// `epoch` is the serial number of 1970-01-01.
    RawCell cell(double number, int style, double epoch) const;

private:
    CellKind kindOf(int style) const;

    QHash<int, CellKind> m_kindOfFormat;
    std::vector<int> m_formatOfStyle;
};

} // namespace tapcast::io
