#pragma once

#include "core/base/period.h"
#include "core/studies/fields.h"

#include <QFile>

#include <algorithm>
#include <stdexcept>

namespace tapcast::test {

/// Comma-separated lines without quotes. A column is numbers or dates if all its cells are.
inline Table tableOfLines(const QString& name, const QStringList& lines) {
    std::vector<QStringList> rows;
    for (const QString& line : lines.mid(1))
        rows.push_back(line.split(','));
    Table table(name, {});
    for (const QString& heading : lines.front().split(',')) {
        const int index = table.columnCount();
        for (const ColumnType type : {ColumnType::Number, ColumnType::Date, ColumnType::Text}) {
            if (!std::ranges::all_of(rows, [&](const QStringList& row) {
                    return parseCell(row.value(index), type).has_value();
                }))
                continue;
            Column column({heading, type});
            for (const QStringList& row : rows)
                column.append(parseCell(row.value(index), type).value_or(blank));
            table.addColumn(column);
            break;
        }
    }
    return table;
}

inline QStringList linesOfFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
        throw std::runtime_error("cannot read " + path.toStdString());
    return QString(file.readAll()).split('\n', Qt::SkipEmptyParts);
}

/// From "name=value name=value".
inline QMap<QString, QString> optionTexts(const QString& text) {
    QMap<QString, QString> options;
    for (const QString& pair : text.split(' ', Qt::SkipEmptyParts))
        options[pair.section('=', 0, 0)] = pair.section('=', 1);
    return options;
}

inline Table tableNamed(const std::vector<Table>& tables, const QString& name) {
    const auto found = std::ranges::find(tables, name, &Table::name);
    if (found == tables.end())
        throw std::runtime_error("no table " + name.toStdString());
    return *found;
}

/// In the first row that holds every one of `texts`.
inline double numberWhere(const Table& table, const QString& column, const QStringList& texts) {
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QStringList left = texts;
        for (int index = 0; index < table.columnCount(); ++index)
            left.removeOne(table.text(row, index));
        if (left.isEmpty())
            return table.column(column).number(row);
    }
    throw std::runtime_error("no row " + texts.join(", ").toStdString());
}

} // namespace tapcast::test
