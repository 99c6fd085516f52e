#include "core/io/cells/document.h"

#include "core/base/tr.h"
#include "core/io/size_limits.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>

namespace tapcast::io {

std::unique_ptr<RowReader> GridDocument::rows(int sheet) {
    if (!m_grids.contains(sheet))
        m_grids.emplace(sheet, load(sheet));
    return m_grids.at(sheet).reader();
}

std::unique_ptr<Document> openDocument(std::unique_ptr<QIODevice> device, Report& report) {
    const QByteArray start = device->peek(16);
    const bool zipped = start.startsWith("PK\x03\x04");
    if (zipped || start.startsWith("\xD0\xCF\x11\xE0")) {
        if (device->size() > largestWorkbook)
            refuseSize(Tr::tr("The workbook"), largestWorkbook);
        return zipped ? openXlsx(device->readAll(), report) : openXls(device->readAll());
    }
    if (device->size() > largestTextFile)
        refuseSize(Tr::tr("The file"), largestTextFile);
    if (start.startsWith("%PDF") || start.startsWith("SQLite format") || start.startsWith("\x1F\x8B") ||
        start.startsWith("\x89PNG")) {
        throw Refusal{Tr::tr("This is neither text nor a workbook."),
                      Tr::tr("Give a CSV, TSV, .xlsx or .xls file, unpacked if it is compressed.")};
    }
    return openText(std::move(device), report);
}

std::unique_ptr<Document> openDocument(const QString& path, Report& report) {
    if (QFileInfo(path).isDir())
        throw Refusal{Tr::tr("This is a folder."), Tr::tr("Name a file inside it.")};
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly)) {
        throw Refusal{Tr::tr("The file cannot be opened: %1.").arg(file->errorString()),
                      Tr::tr("Check its name, and that you may read it.")};
    }
    if (!file->isSequential())
        return openDocument(std::move(file), report);
    // A pipe can be read only once, and reading takes several passes.
    QByteArray bytes;
    for (QByteArray part = file->read(megabyte); !part.isEmpty(); part = file->read(megabyte)) {
        bytes += part;
        if (bytes.size() > largestWorkbook)
            refuseSize(Tr::tr("Piped input"), largestWorkbook);
    }
    return openDocument(bytes, report);
}

std::unique_ptr<Document> openDocument(const QByteArray& bytes, Report& report) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    return openDocument(std::move(buffer), report);
}

} // namespace tapcast::io
