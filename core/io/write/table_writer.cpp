#include "core/io/table_writer.h"

#include "core/base/tr.h"
#include "core/io/workbook_writer.h"
#include "core/io/write/save_file.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace tapcast {

using namespace io;

namespace {

bool saveCsv(const Table& table, const QString& path, Problems& problems) {
    return saveFile(
        path, [&table](QIODevice& file) { return writeCsv(table, file); }, problems);
}

} // namespace

bool writeCsvFolder(const std::vector<Table>& tables, const QString& folder, Problems& problems) {
    if (!QDir().mkpath(folder)) {
        problems.error({.file = folder}, Tr::tr("The folder cannot be made."),
                       Tr::tr("Choose a place that you can write to, and a name that no file has."));
        return false;
    }
    static const QRegularExpression forbidden(R"([<>:"/\\|?*\x00-\x1f])");
    QStringList taken;
    return std::ranges::all_of(tables, [&](const Table& table) {
        QString name = QString(table.name()).replace(forbidden, "_");
        while (name.isEmpty() || taken.contains(name, Qt::CaseInsensitive))
            name += '_';
        taken << name;
        return saveCsv(table, QDir(folder).filePath(name + ".csv"), problems);
    });
}

bool writeTables(const std::vector<Table>& tables, const QString& path, Problems& problems) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "csv")
        return saveCsv(tables.empty() ? Table() : tables.front(), path, problems);
    if (ending == "xlsx") {
        std::vector<WorkbookSheet> sheets;
        sheets.reserve(tables.size());
        for (const Table& table : tables)
            sheets.push_back({table});
        return writeWorkbook(sheets, path, problems);
    }
    if (QStringList{"xls", "ods", "tsv", "txt", "json", "pdf", "png", "tapcast"}.contains(ending)) {
        problems.error({.file = path}, Tr::tr("Tables cannot be written as .%1.").arg(ending),
                       Tr::tr("End the name with .csv or .xlsx, or name a folder."));
        return false;
    }
    return writeCsvFolder(tables, path, problems);
}

} // namespace tapcast
