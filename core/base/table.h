#pragma once

#include "core/base/column.h"
#include "core/base/problem.h"
#include "core/base/year.h"

#include <functional>
#include <optional>
#include <vector>

namespace tapcast {

/// Where a table was read from, so that a problem can name the line that the user sees.
struct TableOrigin {
    QString file;
    QString sheet;
    QList<int> lines;    ///< For each row, from 1. Empty once rows have been added or removed.
    QStringList columns; ///< Those that the file has, even if they are blank.
};

/// Named, typed columns of equal length: inputs, results and what lies under a chart. Cheap to copy.
class Table {
public:
    Table() = default;
    Table(QString name, const std::vector<ColumnHeading>& headings);

    const QString& name() const { return m_name; }
    void setName(QString name) { m_name = std::move(name); }
    qsizetype rowCount() const { return m_columns.empty() ? 0 : m_columns.front().size(); }
    int columnCount() const { return static_cast<int>(m_columns.size()); }
    bool isEmpty() const { return rowCount() == 0; }

    const std::vector<Column>& columns() const { return m_columns; }
    const Column& column(int index) const { return m_columns[index]; }
    /// Throws std::out_of_range for a name that the table lacks.
    const Column& column(const QString& name) const;
    /// -1 for a name that the table lacks. Case does not matter.
    int indexOf(const QString& name) const;

    /// The column must have as many rows as those already here.
    void addColumn(Column column);
    void removeColumn(int index);
    void setHeading(int index, ColumnHeading heading) { m_columns[index].setHeading(std::move(heading)); }

    void set(qsizetype row, int column, const Cell& cell) { m_columns[column].set(row, cell); }
    /// Columns past the end of `cells` are left blank.
    void appendRow(const std::vector<Cell>& cells);
    /// Matches columns by name, adding those that this table lacks.
    void appendRows(const Table& other);
    void insertBlankRows(qsizetype row, qsizetype count);
    Table selected(const QList<qsizetype>& rows) const;
    Table filtered(const std::function<bool(qsizetype row)>& keep) const;

    /// A cell as files and commands write it: every digit, ISO dates, and nothing for a blank.
    QString text(qsizetype row, int column) const;

    YearStyle yearStyle() const { return m_yearStyle; }
    void setYearStyle(YearStyle style) { m_yearStyle = style; }

    const TableOrigin& origin() const { return m_origin; }
    void setOrigin(TableOrigin origin) { m_origin = std::move(origin); }
    Place place() const;
    Place place(qsizetype row, const QString& column = {}) const;

    /// Same name and columns; origin and display do not count.
    bool operator==(const Table& other) const;

private:
    QString m_name;
    std::vector<Column> m_columns;
    YearStyle m_yearStyle = YearStyle::Financial;
    TableOrigin m_origin;
};

/// The inverse of Table::text(); nothing when `text` is not of that type.
std::optional<Cell> parseCell(const QString& text, ColumnType type);

} // namespace tapcast
