#include "ui/models/grid_model.h"

#include "core/io/text_guard.h"

namespace tapcast {

void GridModel::replaceContents(int rows, int columns, const std::function<void()>& swap) {
    if (columns != m_columns) {
        beginResetModel();
        swap();
        m_rows = rows;
        m_columns = columns;
        return endResetModel();
    }
    if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    swap();
    if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    }
    if (columns > 0)
        emit headerDataChanged(Qt::Horizontal, 0, columns - 1);
    if (rows > 0 && columns > 0) {
        emit headerDataChanged(Qt::Vertical, 0, rows - 1);
        emit dataChanged(index(0, 0), index(rows - 1, columns - 1));
    }
}

QString clipboardText(const QString& text) {
    QString guarded = guardText(text);
    const bool plain = !guarded.contains('\t') && !guarded.contains('\n') && !guarded.contains('\r') &&
                       !guarded.contains('"');
    return plain ? guarded : '"' + guarded.replace('"', "\"\"") + '"';
}

} // namespace tapcast
