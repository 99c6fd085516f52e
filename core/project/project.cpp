#include "core/project/project.h"

#include <QSet>

#include <stdexcept>

namespace tapcast {
namespace {

YearStyle yearStyleOf(const Table& settings) {
    const Column& keys = settings.column("key");
    const int code = keys.codeOf("year_start_month");
    for (qsizetype row = 0; code > 0 && row < settings.rowCount(); ++row) {
        if (keys.code(row) == code)
            return parseNumber(settings.column("value").text(row)) == 1 ? YearStyle::Calendar
                                                                        : YearStyle::Financial;
    }
    return YearStyle::Financial;
}

[[noreturn]] void refuse(const QString& name) {
    throw std::out_of_range("a project has no table " + name.toStdString());
}

} // namespace

Project::Project() {
    static const QMap<QString, Table> empty = [] {
        QMap<QString, Table> all;
        for (const TableSchema& schema : projectSchemas())
            all.insert(schema.name, schema.emptyTable());
        return all;
    }();
    m_tables = empty;
}

const Table& Project::table(const QString& name) const {
    const auto found = m_tables.constFind(name);
    if (found == m_tables.constEnd())
        refuse(name);
    return *found;
}

void Project::setTable(const Table& table) {
    const TableSchema* schema = findSchema(table.name());
    if (!schema)
        refuse(table.name());
    m_tables.insert(schema->name, schema->conform(table));
    const YearStyle style = yearStyleOf(m_tables[tables::settings]);
    for (Table& each : m_tables)
        each.setYearStyle(style);
}

QStringList Project::zones() const {
    QStringList names;
    for (const QString& name : {tables::annualReturn, tables::growth, tables::metering})
        names << table(name).column("zone").distinct();
    names.removeDuplicates();
    return names;
}

void Project::forgetOrigins() {
    for (Table& each : m_tables)
        each.setOrigin({});
}

} // namespace tapcast
