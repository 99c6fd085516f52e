#include "core/project/study.h"

#include <algorithm>

namespace tapcast {
namespace {

Table tableNamed(const std::vector<Table>& tables, const QString& name) {
    const auto found = std::ranges::find(tables, name, &Table::name);
    return found == tables.end() ? Table(name, {}) : *found;
}

} // namespace

Table Study::table(const QString& tableName) const {
    return tableNamed(tables, tableName);
}

Table Study::result(const QString& tableName) const {
    return tableNamed(results, tableName);
}

void Study::setTable(const Table& replacement) {
    const auto found = std::ranges::find(tables, replacement.name(), &Table::name);
    if (found == tables.end())
        tables.push_back(replacement);
    else
        *found = replacement;
}

void Study::removeTable(const QString& tableName) {
    std::erase_if(tables, [&](const Table& each) { return each.name() == tableName; });
    sources.removeIf([&](const StudySource& each) { return each.table == tableName; });
}

QList<StudySource> Study::sourcesOf(const QString& tableName) const {
    QList<StudySource> own = sources;
    own.removeIf([&](const StudySource& each) { return each.table != tableName; });
    return own;
}

bool Study::isLinked(const QString& tableName) const {
    return table(tableName).columnCount() == 0 && !sourcesOf(tableName).isEmpty();
}

bool Study::has(const QString& tableName) const {
    return table(tableName).columnCount() > 0 || isLinked(tableName);
}

} // namespace tapcast
