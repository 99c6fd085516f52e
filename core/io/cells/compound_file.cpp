#include "core/io/cells/compound_file.h"

namespace tapcast::io {
namespace {

constexpr quint32 lastRealSector = 0xFFFFFFFA;
constexpr int entrySize = 128;

/// Bytes cut into sectors, and a table that gives the sector after each.
struct Sectors {
    QByteArray bytes;
    qsizetype size = 0;
    qsizetype skipped = 0; ///< The header takes the place of a sector.
    QByteArray successors;

    QByteArray at(quint32 sector) const {
        const qsizetype offset = (sector + skipped) * size;
        if (offset >= bytes.size())
            refuseDamagedWorkbook();
        return bytes.mid(offset, size);
    }

    QByteArray chain(quint32 sector) const {
        QByteArray joined;
        for (; sector <= lastRealSector; sector = numberAt<quint32>(successors, qsizetype{4} * sector)) {
            joined += at(sector);
            if (joined.size() > bytes.size()) // The chain runs in a circle.
                refuseDamagedWorkbook();
        }
        return joined;
    }
};

/// The header lists the first 109 sectors of the table of successors; a chain of its own lists the rest.
Sectors mainSectors(const QByteArray& file) {
    const int shift = numberAt<quint16>(file, 30);
    if (shift != 9 && shift != 12)
        refuseDamagedWorkbook();
    Sectors sectors{file, qsizetype{1} << shift, 1};
    const qsizetype count = numberAt<quint32>(file, 44);
    if (count > file.size() / sectors.size)
        refuseDamagedWorkbook();
    QByteArray list = file.mid(76, qsizetype{4} * 109);
    for (auto next = numberAt<quint32>(file, 68); list.size() < 4 * count;) {
        const QByteArray more = sectors.at(next);
        next = numberAt<quint32>(more, sectors.size - 4);
        list += more.chopped(4);
    }
    for (qsizetype index = 0; index < count; ++index)
        sectors.successors += sectors.at(numberAt<quint32>(list, 4 * index));
    return sectors;
}

QString entryName(QByteArrayView entry) {
    QString name;
    for (int at = 0; at < 64 && numberAt<quint16>(entry, at) != 0; at += 2)
        name += QChar(numberAt<quint16>(entry, at));
    return name;
}

} // namespace

QByteArray compoundFileStream(const QByteArray& file, const QString& name) {
    const Sectors sectors = mainSectors(file);
    const QByteArray directory = sectors.chain(numberAt<quint32>(file, 48));
    for (qsizetype at = 0; at + entrySize <= directory.size(); at += entrySize) {
        const QByteArrayView entry(directory.constData() + at, entrySize);
        if (entryName(entry).compare(name, Qt::CaseInsensitive) != 0)
            continue;
        const auto first = numberAt<quint32>(entry, 116);
        const auto size = numberAt<quint32>(entry, 120);
        if (size >= numberAt<quint32>(file, 56))
            return sectors.chain(first).left(size);
        // Short streams share the root entry's stream, in sectors of 64 bytes.
        const Sectors small{sectors.chain(numberAt<quint32>(directory, 116)), 64, 0,
                            sectors.chain(numberAt<quint32>(file, 60))};
        return small.chain(first).left(size);
    }
    return {};
}

} // namespace tapcast::io
