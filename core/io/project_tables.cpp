#include "core/io/project_tables.h"

#include "core/base/tr.h"
#include "core/io/table_writer.h"
#include "core/io/text_guard.h"

#include <QDir>
#include <QFile>

namespace tapcast {
namespace {

QList<QStringList> splitRecords(const QString& text) {
    QList<QStringList> records{{QString()}};
    bool quoted = false;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar c = text[at];
        if (c == '"' && quoted && text.mid(at + 1, 1) == "\"")
            records.back().back() += text[++at];
        else if (c == '"')
            quoted = !quoted;
        else if (c == ',' && !quoted)
            records.back() << QString();
        else if (c == '\n' && !quoted)
            records.append(QStringList{QString()});
        else
            records.back().back() += c;
    }
    return records;
}

Table readCsv(const QString& text, const QString& path, const TableSchema& schema, Problems& problems) {
    const QList<QStringList> records = splitRecords(text);
    std::vector<ColumnHeading> headings;
    for (const QString& name : records.front()) {
        const ColumnSchema* column = schema.column(name);
        headings.push_back({name, column ? column->heading.type : ColumnType::Text});
    }
    Table table(schema.name, headings);
    TableOrigin origin{path};
    for (int line = 2; line <= records.size(); ++line) {
        const QStringList& record = records[line - 1];
        if (record.join("").isEmpty())
            continue;
        std::vector<Cell> cells;
        for (const ColumnHeading& heading : headings) {
            const QString field = unguardText(record.value(std::ssize(cells)));
            const std::optional<Cell> cell = parseCell(field, heading.type);
            if (!cell) {
                problems.error({path, {}, schema.name, line, heading.name},
                               Tr::tr("\"%1\" cannot be read.").arg(field), Tr::tr("Correct it."), field);
            }
            cells.push_back(cell.value_or(blank));
        }
        table.appendRow(cells);
        origin.lines << line;
    }
    table.setOrigin(origin);
    return table;
}

} // namespace

Project readProjectTables(const QString& path, Problems& problems) {
    Project project;
    for (const TableSchema& schema : projectSchemas()) {
        QFile file(QDir(path).filePath(schema.name + ".csv"));
        if (file.open(QIODevice::ReadOnly | QIODevice::Text))
            project.setTable(readCsv(QString::fromUtf8(file.readAll()), file.fileName(), schema, problems));
    }
    return project;
}

bool writeProjectFolder(const Project& project, const QString& folder, Problems& problems) {
    std::vector<Table> filled;
    for (const TableSchema& schema : projectSchemas()) {
        // A table that is now empty must not leave its old rows behind.
        if (!project.table(schema.name).isEmpty() || QDir(folder).exists(schema.name + ".csv"))
            filled.push_back(project.table(schema.name));
    }
    return writeCsvFolder(filled, folder, problems);
}

} // namespace tapcast
