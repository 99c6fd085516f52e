#include "core/store/study_folder.h"

#include "core/base/tr.h"
#include "core/io/table_writer.h"
#include "core/io/text_guard.h"
#include "core/store/study_tables.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>

namespace tapcast {
namespace {

QDir studyFolder(const QString& projectFolder) {
    return {QDir(projectFolder).filePath("studies")};
}

/// Takes one record off the front of `text`.
QStringList takeRecord(QStringView& text) {
    QStringList fields = {QString()};
    bool quoted = false;
    qsizetype at = 0;
    for (; at < text.size() && (quoted || text[at] != u'\n'); ++at) {
        if (text[at] == u'"' && quoted && text.mid(at + 1).startsWith(u'"'))
            fields.back() += text[++at];
        else if (text[at] == u'"')
            quoted = !quoted;
        else if (text[at] == u',' && !quoted)
            fields << QString();
        else if (text[at] != u'\r' || quoted)
            fields.back() += text[at];
    }
    text = text.mid(std::min(at + 1, text.size()));
    return fields;
}

std::optional<Table> readExactCsv(const QDir& folder, const Table& shape, Problems& problems) {
    // The name comes from a file, and must not lead out of the folder.
    QFile file(folder.filePath(QFileInfo(shape.name() + ".csv").fileName()));
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QString whole = QString::fromUtf8(file.readAll());
    QStringView text = whole;
    takeRecord(text);
    Table table = shape;
    std::vector<Cell> cells(shape.columnCount());
    for (int line = 2; !text.isEmpty(); ++line) {
        const QStringList fields = takeRecord(text);
        if (fields.size() != shape.columnCount()) {
            problems.error(
                {.file = file.fileName(), .row = line},
                Tr::tr("This row has %1 cells, not %2.").arg(fields.size()).arg(shape.columnCount()),
                Tr::tr("Correct it, or unpack the project again."));
            continue;
        }
        for (int index = 0; index < shape.columnCount(); ++index) {
            const std::optional<Cell> cell =
                parseCell(unguardText(fields[index]), shape.column(index).type());
            cells[index] = cell.value_or(blank);
            if (!cell)
                problems.error({.file = file.fileName(), .row = line, .column = shape.column(index).name()},
                               Tr::tr("\"%1\" is not what this column holds.").arg(fields[index].left(80)),
                               Tr::tr("Enter the value again."), fields[index].left(80));
        }
        table.appendRow(cells);
    }
    return table;
}

} // namespace

void readStudyFolder(Project& project, const QString& projectFolder, Problems& problems) {
    const QDir folder = studyFolder(projectFolder);
    addStoredStudies(
        project, [&](const Table& shape) { return readExactCsv(folder, shape, problems); }, problems);
}

bool writeStudyFolder(const Project& project, const QString& projectFolder, Problems& problems) {
    QDir folder = studyFolder(projectFolder);
    static const QRegularExpression ours(
        R"(^(studies|published_\w*|study_(options|sources|columns|\d+_\w*))\.csv$)");
    QStringList stale = folder.entryList(QDir::Files).filter(ours);
    const std::vector<Table> stored = storedStudyTables(project);
    if (!stored.empty() && !writeCsvFolder(stored, folder.path(), problems))
        return false;
    for (const Table& table : stored)
        stale.removeAll(table.name() + ".csv");
    for (const QString& name : stale)
        folder.remove(name);
    return true;
}

} // namespace tapcast
