#include "ui/models/table_model.h"

#include "ui/display.h"

namespace tapcast {

void TableModel::setTable(const Table& table) {
    replaceContents(static_cast<int>(table.rowCount()), table.columnCount(), [&] { m_table = table; });
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    return index.isValid() ? cellData(index.row(), index.column(), role) : QVariant();
}

QVariant TableModel::cellData(qsizetype row, int column, int role) const {
    constexpr int longText = 40;
    const Column& values = m_table.column(column);
    switch (role) {
    case Qt::DisplayRole:
        return displayCell(m_table, row, column);
    case Qt::EditRole:
        return editableCell(m_table, row, column);
    case ClipboardRole:
        return values.isText() ? clipboardText(values.text(row)) : editableCell(m_table, row, column);
    case Qt::ToolTipRole:
        return values.isText() && values.text(row).size() > longText ? plainTip(values.text(row))
                                                                     : QVariant();
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignVCenter |
                                   (values.type() == ColumnType::Number ? Qt::AlignRight : Qt::AlignLeft));
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole && section >= 0 &&
        section < m_table.columnCount())
        return m_table.column(section).heading().label();
    return GridModel::headerData(section, orientation, role);
}

} // namespace tapcast
