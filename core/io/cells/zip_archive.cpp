#include "core/io/cells/zip_archive.h"

#include "core/base/tr.h"
#include "core/io/cells/raw_cell.h"
#include "core/io/size_limits.h"

#include <zip.h>

namespace tapcast::io {

ZipArchive::ZipArchive(QByteArray bytes) : m_bytes(std::move(bytes)), m_archive(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    m_archive.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!m_archive) {
        zip_source_free(source);
        refuseDamagedWorkbook();
    }
    zip_uint64_t room = largestUnzippedWorkbook;
    for (zip_int64_t index = 0; index < zip_get_num_entries(m_archive.get(), 0); ++index) {
        zip_stat_t entry;
        if (zip_stat_index(m_archive.get(), index, 0, &entry) != 0)
            refuseDamagedWorkbook();
        if (entry.size > room)
            refuseSize(Tr::tr("Unzipped, the workbook"), largestUnzippedWorkbook);
        room -= entry.size;
    }
}

QByteArray ZipArchive::part(const QString& name) const {
    zip_stat_t entry;
    if (zip_stat(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &entry) != 0)
        return {};
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(m_archive.get(), entry.index, 0), zip_fclose);
    // Reading on past the stated size checks both that size and the checksum.
    const auto size = static_cast<qint64>(entry.size);
    QByteArray bytes(size, Qt::Uninitialized);
    char beyond = 0;
    if (!file || zip_fread(file.get(), bytes.data(), size) != size || zip_fread(file.get(), &beyond, 1) != 0)
        refuseDamagedWorkbook();
    return bytes;
}

} // namespace tapcast::io
