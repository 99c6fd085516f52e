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

QStringList clipboardLines(const QString& text) {
    QStringList lines = QString(text).remove('\r').split('\n');
    if (lines.size() > 1 && lines.back().isEmpty())
        lines.removeLast();
    return lines;
}

std::optional<QString> withoutOwnHeadings(const QAbstractItemModel& grid, const QString& text) {
    QStringList lines = clipboardLines(text);
    const auto names = [&grid](const QString& field, int section, Qt::Orientation orientation) {
        const QString name = grid.headerData(section, orientation).toString().simplified();
        return field.simplified() == name || field.simplified() == clipboardText(name);
    };
    const QStringList headings = lines.takeFirst().split('\t').mid(1);
    if (lines.size() != grid.rowCount() || headings.size() != grid.columnCount())
        return std::nullopt;
    for (int column = 0; column < grid.columnCount(); ++column) {
        if (!names(headings[column], column, Qt::Horizontal))
            return std::nullopt;
    }
    for (int row = 0; row < grid.rowCount(); ++row) {
        if (!names(lines[row].section('\t', 0, 0), row, Qt::Vertical))
            return std::nullopt;
        lines[row] = lines[row].section('\t', 1);
    }
    return lines.join('\n') + '\n';
}

} // namespace tapcast
