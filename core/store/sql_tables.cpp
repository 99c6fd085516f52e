#include "core/store/sql_tables.h"

#include "core/base/tr.h"

#include <QSqlRecord>

#include <numeric>

namespace tapcast {
namespace {

std::optional<Cell> cellOf(const QVariant& value, ColumnType type) {
    if (value.isNull())
        return blank;
    if (value.typeId() == QMetaType::QByteArray)
        return std::nullopt;
    if (value.typeId() != QMetaType::Double)
        return parseCell(value.toString(), type);
    if (isBlank(value.toDouble()))
        return std::nullopt;
    return type == ColumnType::Number ? value.toDouble() : parseCell(formatNumber(value.toDouble()), type);
}

/// The file's columns that the schema allows, with their positions in the file.
Table columnsOf(const Database& database, const TableSchema& schema, std::vector<int>& fields,
                Problems& problems) {
    Table table(schema.name, {});
    // Qt's own list of a query's columns drops the quotation marks from their names.
    QSqlQuery names = database.run("PRAGMA table_xinfo(" + Database::quoted(schema.name) + ')');
    while (Database::next(names)) {
        const int field = names.value(0).toInt();
        const QString name = names.value(1).toString();
        if (const ColumnSchema* column = schema.column(name)) {
            table.addColumn(Column({name, column->heading.type}));
            fields.push_back(field);
        } else {
            problems.warn({.table = schema.name, .column = name},
                          Tr::tr("This column is not one of Tapcast's."),
                          Tr::tr("It is not read, and a save will leave it out."));
        }
    }
    for (const ColumnSchema& column : schema.columns) {
        if (column.need != Need::Optional && table.indexOf(column.heading.name) < 0)
            problems.error({.table = schema.name, .column = column.heading.name},
                           Tr::tr("This column is missing from the file."),
                           Tr::tr("Open a copy from before it was altered."));
    }
    return table;
}

void readRows(QSqlQuery& query, const std::vector<int>& fields, Table& table, Problems& problems) {
    std::vector<Cell> cells(fields.size());
    while (Database::next(query)) {
        for (int index = 0; index < table.columnCount(); ++index) {
            const QVariant value = query.value(fields[index]);
            const std::optional<Cell> cell = cellOf(value, table.column(index).type());
            cells[index] = cell.value_or(blank);
            if (!cell)
                problems.error(table.place(table.rowCount(), table.column(index).name()),
                               Tr::tr("\"%1\" is not what this column holds.").arg(value.toString().left(80)),
                               Tr::tr("Enter the value again."), value.toString().left(80));
        }
        table.appendRow(cells);
    }
}

QSqlQuery selectAll(const Database& database, const QString& name) {
    return database.run("SELECT * FROM " + Database::quoted(name) + " NOT INDEXED");
}

} // namespace

void writeSqlTable(const Database& database, const Table& table) {
    QStringList columns;
    for (const Column& column : table.columns())
        columns << Database::quoted(column.name()) +
                       (column.type() == ColumnType::Number ? " REAL" : " TEXT");
    const QString name = Database::quoted(table.name());
    database.run("CREATE TABLE " + name + " (" + columns.join(", ") + ')');

    const QString marks = QStringList(columns.size(), "?").join(", ");
    QSqlQuery insert = database.prepare("INSERT INTO " + name + " VALUES (" + marks + ')');
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        for (int index = 0; index < table.columnCount(); ++index) {
            const Column& column = table.column(index);
            if (column.isBlank(row))
                insert.bindValue(index, QVariant());
            else if (column.type() == ColumnType::Number)
                insert.bindValue(index, column.number(row));
            else
                insert.bindValue(index, table.text(row, index));
        }
        Database::execute(insert);
    }
}

Table readSqlTable(const Database& database, const TableSchema& schema, Problems& problems) {
    QSqlQuery query = selectAll(database, schema.name);
    std::vector<int> fields;
    Table table = columnsOf(database, schema, fields, problems);
    readRows(query, fields, table, problems);
    return table;
}

Table readSqlTable(const Database& database, const Table& shape, Problems& problems) {
    QSqlQuery query = selectAll(database, shape.name());
    if (query.record().count() != shape.columnCount())
        throw DatabaseError{Tr::tr("its table %1 has gained or lost a column").arg(shape.name())};
    std::vector<int> fields(shape.columnCount());
    std::iota(fields.begin(), fields.end(), 0);
    Table table = shape;
    readRows(query, fields, table, problems);
    return table;
}

} // namespace tapcast
