#include "core/project/history.h"

#include "core/base/tr.h"
#include "core/project/review_tables.h"

#include <QDateTime>
#include <QDir>
#include <QMap>

#include <algorithm>

namespace tapcast {
namespace {

constexpr qsizetype mostChangesListed = 100;

QStringList columnNames(const Table& table) {
    QStringList names;
    for (const Column& column : table.columns())
        names << column.name();
    return names;
}

bool sameRow(const Table& before, qsizetype oldRow, const Table& after, qsizetype newRow) {
    return std::ranges::equal(before.columns(), after.columns(), [&](const Column& a, const Column& b) {
        if (a.isText())
            return a.text(oldRow) == b.text(newRow);
        return a.number(oldRow) == b.number(newRow) || (a.isBlank(oldRow) && b.isBlank(newRow));
    });
}

QString sizeOf(const Table& table) {
    return table.columnCount() == 0 ? QString() : Tr::tr("%1 rows").arg(table.rowCount());
}

/// Names the rows from `first` to before `last` by their key, or by position where there is none.
QMap<QString, qsizetype> namedRows(const TableSchema& schema, const Table& table, qsizetype first,
                                   qsizetype last) {
    QMap<QString, qsizetype> rows;
    for (qsizetype row = first; row < last; ++row) {
        QStringList parts;
        for (const QString& column : schema.key)
            parts << table.text(row, table.indexOf(column));
        parts.removeAll({});
        if (parts.isEmpty() || rows.contains(parts.join(", ")))
            parts << Tr::tr("row %1").arg(row + 1);
        rows.insert(parts.join(", "), row);
    }
    return rows;
}

std::vector<Change> cellChanges(const TableSchema& schema, const Table& before, const Table& after) {
    qsizetype first = 0;
    qsizetype oldEnd = before.rowCount();
    qsizetype newEnd = after.rowCount();
    while (first < std::min(oldEnd, newEnd) && sameRow(before, first, after, first))
        ++first;
    while (first < std::min(oldEnd, newEnd) && sameRow(before, oldEnd - 1, after, newEnd - 1)) {
        --oldEnd;
        --newEnd;
    }
    // Rows without a key are matched by position, which says nothing useful about a long stretch.
    if (schema.key.isEmpty() && std::max(oldEnd, newEnd) - first > mostChangesListed)
        return {{schema.name, sizeOf(before), sizeOf(after)}};
    const auto oldRows = namedRows(schema, before, first, oldEnd);
    const auto newRows = namedRows(schema, after, first, newEnd);
    QStringList names = oldRows.keys() + newRows.keys();
    names.removeDuplicates();

    std::vector<Change> changes;
    for (const QString& name : names) {
        const size_t listed = changes.size();
        const QString item = schema.name + ": " + name;
        for (int column = 0; column < after.columnCount(); ++column) {
            const QString& heading = after.column(column).name();
            const QString was = oldRows.contains(name) ? before.text(oldRows[name], column) : QString();
            const QString is = newRows.contains(name) ? after.text(newRows[name], column) : QString();
            if (was != is && !schema.key.contains(heading))
                changes.push_back({item + ": " + heading, was, is});
        }
        if (changes.size() == listed && oldRows.contains(name) != newRows.contains(name))
            changes.push_back({item, oldRows.contains(name) ? name : "", newRows.contains(name) ? name : ""});
        if (changes.size() > mostChangesListed)
            return {{schema.name, sizeOf(before), sizeOf(after)}};
    }
    return changes;
}

QString sourcesText(const Study& study) {
    QStringList files;
    for (const StudySource& source : study.sources)
        files << source.path + " (" + source.sha256.left(12) + ')';
    return files.join(", ");
}

void addStudyTableChanges(const QString& item, const Table& was, const Table& is,
                          std::vector<Change>& changes) {
    if (was == is)
        return;
    if (!std::ranges::equal(was.columns(), is.columns(), [](const Column& a, const Column& b) {
            return a.name() == b.name() && a.type() == b.type();
        })) {
        changes.push_back({item, sizeOf(was), sizeOf(is)});
        return;
    }
    const std::vector<Change> cells = cellChanges({.name = item}, was, is);
    changes.insert(changes.end(), cells.begin(), cells.end());
}

/// The first two entries of the record: the fingerprint and the time.
QString publicationText(const Project& project) {
    const Table record = project.published("record");
    return record.rowCount() < 2 || record.columnCount() < 2 ? QString()
                                                             : record.text(0, 1) + ", " + record.text(1, 1);
}

/// Results are left out: they follow from the rest.
void addStudyChanges(const Study& was, const Study& is, std::vector<Change>& changes) {
    const QString item = "studies: " + (is.name.isEmpty() ? was.name : is.name);
    if (was.kind != is.kind)
        changes.push_back({item, was.kind, is.kind});
    QStringList options = was.options.keys() + is.options.keys();
    options.removeDuplicates();
    for (const QString& option : options) {
        if (was.options.value(option) != is.options.value(option))
            changes.push_back({item + ": " + option, was.options.value(option), is.options.value(option)});
    }
    if (was.sources != is.sources)
        changes.push_back({item + ": sources", sourcesText(was), sourcesText(is)});
    QStringList names;
    for (const Study* study : {&was, &is}) {
        for (const Table& table : study->tables)
            names << table.name();
    }
    names.removeDuplicates();
    for (const QString& name : names)
        addStudyTableChanges(item + ": " + name, was.table(name), is.table(name), changes);
}

} // namespace

std::vector<Change> changesBetween(const Project& before, const Project& after) {
    std::vector<Change> changes;
    for (const TableSchema& schema : projectSchemas()) {
        const Table& was = before.table(schema.name);
        const Table& is = after.table(schema.name);
        if (schema.name == tables::history || schema.name == tables::labs || was == is)
            continue;
        if (columnNames(was) != columnNames(is)) {
            changes.push_back({schema.name, columnNames(was).join(", "), columnNames(is).join(", ")});
            continue;
        }
        const std::vector<Change> cells = cellChanges(schema, was, is);
        changes.insert(changes.end(), cells.begin(), cells.end());
    }
    for (const Study& was : before.studies()) {
        if (!after.study(was.name))
            addStudyChanges(was, {}, changes);
    }
    for (const Study& is : after.studies()) {
        const Study* was = before.study(is.name);
        addStudyChanges(was ? *was : Study(), is, changes);
    }
    if (before.published("record") != after.published("record"))
        changes.push_back({"published", publicationText(before), publicationText(after)});
    return changes;
}

QString timeNow() {
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
}

QString userName() {
    return qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName()));
}

void recordHistory(Project& project, const Project& before, const QString& action) {
    const QString time = timeNow();
    const QString user = userName();
    Table history = project.table(tables::history);
    for (const Change& change : changesBetween(before, project))
        history.appendRow({time, user, action, change.item, change.oldValue, change.newValue});
    project.setTable(history);
}

} // namespace tapcast
