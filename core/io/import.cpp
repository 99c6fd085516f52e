#include "core/io/import.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <QHash>

#include <utility>

namespace tapcast {
namespace {

/// Weather and flows may repeat a date, so their schemas have no key; an import still goes by date.
QStringList keyOf(const TableSchema& schema) {
    QStringList key = schema.key;
    for (const ColumnSchema& field : schema.columns) {
        if (schema.key.isEmpty() && field.heading.type != ColumnType::Number)
            key << field.heading.name;
    }
    return key;
}

QStringList cellsOf(const Table& table, qsizetype row, const QStringList& columns) {
    QStringList cells;
    for (const QString& name : columns) {
        const int index = table.indexOf(name);
        const bool isText = index >= 0 && table.column(index).isText();
        cells << (index < 0
                      ? QString()
                      : (isText ? table.text(row, index) : formatNumber(table.column(index).number(row))));
    }
    return cells;
}

QStringList namesOf(const Table& table) {
    QStringList names;
    for (const Column& column : table.columns())
        names << column.name();
    return names;
}

/// The columns that name what an import replaces whole.
QStringList seriesColumns(const TableSchema& schema) {
    QStringList series = keyOf(schema);
    if (schema.name != tables::annualReturn)
        series.removeAll("year");
    return series;
}

/// Rain and temperature may come in separate files, so a column that a file lacks keeps its old values.
Table withKeptColumns(const Table& old, Table incoming, const TableSchema& schema, Problems& problems) {
    const QStringList key = keyOf(schema);
    const QStringList series = seriesColumns(schema);
    QHash<QStringList, qsizetype> oldRows;
    QHash<QStringList, qsizetype> oldSeries;
    for (qsizetype row = 0; row < old.rowCount(); ++row) {
        oldRows.insert(cellsOf(old, row, key), row);
        oldSeries.insert(cellsOf(old, row, series), row);
    }
    for (const Column& kept : old.columns()) {
        const Column empty(kept.heading(), incoming.rowCount());
        if (incoming.indexOf(kept.name()) < 0)
            incoming.addColumn(empty);
        const int index = incoming.indexOf(kept.name());
        const ColumnSchema* field = schema.column(kept.name());
        if (!field || field->need != Need::Optional || key.contains(kept.name()) ||
            incoming.column(index) != empty || incoming.origin().columns.contains(kept.name()))
            continue;
        bool broken = false;
        for (qsizetype row = 0; row < incoming.rowCount(); ++row) {
            if (const auto same = oldRows.constFind(cellsOf(incoming, row, key)); same != oldRows.cend())
                incoming.set(row, index, kept.cell(*same));
            else if (const auto kin = oldSeries.constFind(cellsOf(incoming, row, series));
                     kin != oldSeries.cend())
                broken = broken || (!kept.isText() && !kept.isBlank(*kin));
        }
        if (broken)
            problems.warn(incoming.place(),
                          Tr::tr("The file has no %1, so its new years have none.").arg(kept.name()),
                          Tr::tr("Add that column, or fill it in afterwards."));
    }
    return incoming;
}

void warnOfNewColumns(const Table& old, const Table& incoming, Problems& problems) {
    QStringList added = namesOf(incoming);
    added.removeIf([&old](const QString& name) { return old.indexOf(name) >= 0; });
    if (!added.isEmpty())
        problems.warn(
            incoming.place(),
            Tr::tr("These columns are new to the table, and will be used: %1.").arg(added.join(", ")),
            Tr::tr("Leave out a total or a remark with --ignore HEADING."));
}

/// `displaced` gains the old rows that go, by key.
Table merge(const Table& old, const Table& incoming, const TableSchema& schema, ImportMode mode,
            QMultiHash<QStringList, qsizetype>& displaced) {
    const QStringList key = keyOf(schema);
    const QStringList series = seriesColumns(schema);
    QHash<QStringList, QList<qsizetype>> rowsOfSeries;
    for (qsizetype row = 0; row < incoming.rowCount(); ++row)
        rowsOfSeries[cellsOf(incoming, row, series)] << old.rowCount() + row;

    // Order matters (the first scenario, zone or forecast is the default), so new rows take their
    // forerunners' place.
    Table both = old;
    both.appendRows(incoming);
    both.setOrigin({});
    QList<qsizetype> order;
    for (qsizetype row = 0; row < old.rowCount(); ++row) {
        const auto successor = rowsOfSeries.find(cellsOf(old, row, series));
        if (mode == ImportMode::Replace || successor != rowsOfSeries.end())
            displaced.insert(cellsOf(old, row, key), row);
        if (mode == ImportMode::Merge)
            order << (successor == rowsOfSeries.end() ? QList<qsizetype>{row}
                                                      : std::exchange(*successor, {}));
    }
    for (qsizetype row = 0; row < incoming.rowCount(); ++row) {
        if (!rowsOfSeries[cellsOf(incoming, row, series)].isEmpty())
            order << old.rowCount() + row;
    }
    return both.selected(order);
}

} // namespace

QString ImportSummary::toText() const {
    return Tr::tr("%1: %2 rows added, %3 replaced, %4 unchanged and %5 removed.")
        .arg(findSchema(table)->title)
        .arg(added)
        .arg(replaced)
        .arg(unchanged)
        .arg(removed);
}

Table ImportSummary::toTable() const {
    const auto count = [](const QString& name, const QString& title) {
        return ColumnHeading{name, ColumnType::Number, title, 0};
    };
    Table summary("import", {{"table", ColumnType::Text, Tr::tr("Table")},
                             count("added", Tr::tr("Added")),
                             count("replaced", Tr::tr("Replaced")),
                             count("unchanged", Tr::tr("Unchanged")),
                             count("removed", Tr::tr("Removed"))});
    summary.appendRow({table, static_cast<double>(added), static_cast<double>(replaced),
                       static_cast<double>(unchanged), static_cast<double>(removed)});
    return summary;
}

std::optional<ImportSummary> importTable(const Project& project, const Table& read, ImportMode mode,
                                         Problems& problems) {
    const TableSchema* schema = findSchema(read.name());
    Problems found;
    checkImport(read, found);
    if (!schema || read.isEmpty())
        found.error(read.place(), Tr::tr("There are no rows for a project's table here."),
                    Tr::tr("Check the file, its sheet and its kind."));
    problems.add(found);
    if (found.hasErrors())
        return std::nullopt;

    const Table& old = project.table(schema->name);
    const Table incoming = mode == ImportMode::Merge ? withKeptColumns(old, read, *schema, problems) : read;
    warnOfNewColumns(old, incoming, problems);
    const QStringList key = keyOf(*schema);
    QMultiHash<QStringList, qsizetype> displaced;
    const Table merged = merge(old, incoming, *schema, mode, displaced);
    for (const QString& name : key) {
        if (merged.column(name).isText())
            warnOfCaseTwins(merged.column(name).distinct(), incoming.place(), problems);
    }
    ImportSummary summary{project, schema->name};
    const QStringList columns = namesOf(merged);
    for (qsizetype row = incoming.rowCount() - 1; row >= 0; --row) {
        const QStringList identity = cellsOf(incoming, row, key);
        if (!displaced.contains(identity))
            ++summary.added;
        else if (cellsOf(old, displaced.take(identity), columns) == cellsOf(incoming, row, columns))
            ++summary.unchanged;
        else
            ++summary.replaced;
    }
    summary.removed = displaced.size();
    if (summary.added + summary.replaced + summary.removed > 0)
        summary.project.setTable(merged);
    return summary;
}

} // namespace tapcast
