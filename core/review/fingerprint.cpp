#include "core/review/fingerprint.h"

#include "core/project/defaults.h"

#include <QCryptographicHash>
#include <QtEndian>

#include <algorithm>

namespace tapcast {
namespace {

constexpr qsizetype mostCellsListed = 20'000;

QByteArray bytesOf(const Column& column) {
    QByteArray bytes;
    QByteArrayList levels;
    for (const QString& level : column.levels())
        levels << level.toUtf8() + '\0';
    bool filled = false;
    for (qsizetype row = 0; row < column.size(); ++row) {
        filled = filled || !column.isBlank(row);
        if (column.isText()) {
            bytes += levels[column.code(row)];
            continue;
        }
        // Adding 0 turns −0 into 0, as SQLite does.
        const double number = qToLittleEndian(column.isBlank(row) ? HUGE_VAL : column.number(row) + 0.0);
        bytes.append(reinterpret_cast<const char*>(&number), sizeof number);
    }
    return filled ? column.name().toUtf8() + '\0' + bytes : QByteArray();
}

QString summaryOf(const Table& table) {
    return QString("%1 rows, sha256 %2").arg(table.rowCount()).arg(digestOf({table}));
}

void listCells(Table& listing, const Table& table, const QStringList& key) {
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QStringList parts;
        for (const QString& column : key)
            parts << table.text(row, table.indexOf(column));
        parts.removeAll({});
        const QString item = table.name() + ": " + parts.join(", ");
        const qsizetype before = listing.rowCount();
        for (int index = 0; index < table.columnCount(); ++index) {
            const Column& column = table.column(index);
            if (!key.contains(column.name()) && !column.isBlank(row))
                listing.appendRow({item + ": " + column.name(), table.text(row, index)});
        }
        if (listing.rowCount() == before)
            listing.appendRow({item, QString("listed")});
    }
}

void listStudy(Table& listing, const Study& study) {
    const QString item = "studies: " + study.name;
    listing.appendRow({item, study.kind});
    for (auto option = study.options.begin(); option != study.options.end(); ++option)
        listing.appendRow({item + ": option " + option.key(), option.value()});
    for (qsizetype index = 0; index < study.sources.size(); ++index) {
        const StudySource& source = study.sources[index];
        listing.appendRow(
            {item + ": source " + QString::number(index + 1),
             QStringList{source.table, source.kind, source.sha256, source.readOptions.simplified()}.join(
                 ", ")});
    }
    for (const Table& table : study.tables)
        listing.appendRow({item + ": table " + table.name(), summaryOf(table)});
    for (const Table& table : study.results)
        listing.appendRow({item + ": result " + table.name(), summaryOf(table)});
}

} // namespace

Table inputListing(const Project& project) {
    Table listing("inputs", {{"item"}, {"value"}});
    for (const TableSchema& schema : projectSchemas()) {
        const Table& table = project.table(schema.name);
        if (schema.role != TableRole::Input || table.isEmpty())
            continue;
        listing.appendRow({schema.name, summaryOf(table)});
        if (!schema.key.isEmpty() &&
            (schema.name == tables::settings || table.rowCount() * table.columnCount() <= mostCellsListed))
            listCells(listing, table, schema.key);
    }
    listCells(listing, allDefaults(project), findSchema(tables::defaults)->key);
    for (const Study& study : project.studies())
        listStudy(listing, study);
    return listing;
}

QString fingerprintOf(const Table& listing) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (qsizetype row = 0; row < listing.rowCount(); ++row)
        hash.addData(QString(listing.text(row, 0) + '\t' + listing.text(row, 1) + '\n').toUtf8());
    return QString::fromLatin1(hash.result().toHex());
}

QString digestOf(const std::vector<Table>& tables) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const Table& table : tables) {
        for (const Column& column : table.columns())
            hash.addData(bytesOf(column));
    }
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace tapcast
