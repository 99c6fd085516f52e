#include "core/base/table.h"

#include "core/base/period.h"

#include <stdexcept>

namespace tapcast {

Table::Table(QString name, const std::vector<ColumnHeading>& headings) : m_name(std::move(name)) {
    for (const ColumnHeading& heading : headings)
        m_columns.emplace_back(heading);
}

const Column& Table::column(const QString& name) const {
    const int index = indexOf(name);
    if (index < 0)
        throw std::out_of_range(QString("table %1 has no column %2").arg(m_name, name).toStdString());
    return m_columns[index];
}

int Table::indexOf(const QString& name) const {
    for (int index = 0; index < columnCount(); ++index) {
        if (m_columns[index].name().compare(name, Qt::CaseInsensitive) == 0)
            return index;
    }
    return -1;
}

void Table::addColumn(Column column) {
    if (!m_columns.empty() && column.size() != rowCount())
        throw std::length_error("a table's columns must be of equal length");
    m_columns.push_back(std::move(column));
}

void Table::removeColumn(int index) {
    m_columns.erase(m_columns.begin() + index);
}

void Table::appendRow(const std::vector<Cell>& cells) {
    for (size_t index = 0; index < m_columns.size(); ++index)
        m_columns[index].append(index < cells.size() ? cells[index] : Cell(blank));
    m_origin.lines.clear();
}

void Table::appendRows(const Table& other) {
    for (const Column& column : other.m_columns) {
        if (indexOf(column.name()) < 0)
            addColumn(Column(column.heading(), rowCount()));
    }
    for (Column& column : m_columns) {
        const int source = other.indexOf(column.name());
        for (qsizetype row = 0; row < other.rowCount(); ++row)
            column.append(source < 0 ? Cell(blank) : other.m_columns[source].cell(row));
    }
    m_origin.lines.clear();
}

void Table::insertBlankRows(qsizetype row, qsizetype count) {
    for (Column& column : m_columns)
        column.insertBlanks(row, count);
    m_origin.lines.clear();
}

Table Table::selected(const QList<qsizetype>& rows) const {
    Table result = *this;
    for (Column& column : result.m_columns)
        column = column.selected(rows);
    result.m_origin.lines.clear();
    if (!m_origin.lines.isEmpty()) {
        for (const qsizetype row : rows)
            result.m_origin.lines << m_origin.lines[row];
    }
    return result;
}

Table Table::filtered(const std::function<bool(qsizetype row)>& keep) const {
    QList<qsizetype> rows;
    for (qsizetype row = 0; row < rowCount(); ++row) {
        if (keep(row))
            rows << row;
    }
    return rows.size() == rowCount() ? *this : selected(rows);
}

QString Table::text(qsizetype row, int column) const {
    const Column& values = m_columns[column];
    if (values.isBlank(row))
        return {};
    switch (values.type()) {
    case ColumnType::Text:
        return values.text(row);
    case ColumnType::Year:
        return formatYear(static_cast<int>(values.number(row)), m_yearStyle);
    case ColumnType::Date:
        return Period::fromNumber(values.number(row)).toText();
    case ColumnType::Time:
        return formatTime(values.number(row));
    case ColumnType::Number:
        break;
    }
    return formatNumber(values.number(row));
}

Place Table::place() const {
    return {.file = m_origin.file, .sheet = m_origin.sheet, .table = m_name};
}

Place Table::place(qsizetype row, const QString& column) const {
    if (row >= m_origin.lines.size())
        return {.table = m_name, .row = static_cast<int>(row + 1), .column = column};
    return {m_origin.file, m_origin.sheet, m_name, m_origin.lines[row], column};
}

bool Table::operator==(const Table& other) const {
    return m_name == other.m_name && m_columns == other.m_columns;
}

std::optional<Cell> parseCell(const QString& text, ColumnType type) {
    if (type == ColumnType::Text)
        return text;
    if (text.trimmed().isEmpty())
        return blank;
    std::optional<double> number;
    if (type == ColumnType::Number)
        number = parseNumber(text);
    else if (type == ColumnType::Year)
        number = parseYear(text);
    else if (type == ColumnType::Time)
        number = parseTime(text);
    else if (const std::optional<Period> period = Period::fromText(text))
        number = period->toNumber();
    return number ? std::optional<Cell>(*number) : std::nullopt;
}

} // namespace tapcast
