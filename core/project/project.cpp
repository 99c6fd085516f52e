#include "core/project/project.h"

#include <QSet>

#include <algorithm>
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

void makeStorable(std::vector<Table>& tables) {
    std::erase_if(tables, [](const Table& table) { return table.columnCount() == 0; });
    for (Table& table : tables) {
        for (int index = 0; index < table.columnCount(); ++index) {
            const Column& times = table.column(index);
            for (qsizetype row = 0; times.type() == ColumnType::Time && row < times.size(); ++row) {
                if (const double whole = std::round(times.number(row));
                    std::abs(whole - times.number(row)) > 0)
                    table.set(row, index, whole);
            }
        }
    }
}

auto isCalled(const QString& name) {
    return [name](const Study& study) { return study.name.compare(name, Qt::CaseInsensitive) == 0; };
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

QStringList Project::studyNames(const QString& kind) const {
    QStringList names;
    for (const Study& each : m_studies) {
        if (kind.isEmpty() || each.kind == kind)
            names << each.name;
    }
    return names;
}

const Study* Project::study(const QString& name) const {
    const auto found = std::ranges::find_if(m_studies, isCalled(name));
    return found == m_studies.end() ? nullptr : &*found;
}

void Project::setStudy(Study study, const QString& replacing) {
    makeStorable(study.tables);
    makeStorable(study.results);
    const QString name = replacing.isEmpty() ? study.name : replacing;
    if (!isCalled(name)(study))
        removeStudy(study.name);
    const auto found = std::ranges::find_if(m_studies, isCalled(name));
    if (found == m_studies.end())
        m_studies.append(std::move(study));
    else
        *found = std::move(study);
}

void Project::removeStudy(const QString& name) {
    m_studies.removeIf(isCalled(name));
}

Table Project::published(const QString& name) const {
    const auto found = std::ranges::find(m_published, name, &Table::name);
    return found == m_published.end() ? Table() : *found;
}

void Project::forgetOrigins() {
    for (Table& each : m_tables)
        each.setOrigin({});
}

} // namespace tapcast
