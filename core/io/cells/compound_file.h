#pragma once

#include "core/io/cells/raw_cell.h"

#include <QtEndian>

namespace tapcast::io {

/// A little-endian number at `offset`. Refuses the workbook if that lies outside `bytes`.
template <typename Number>
Number numberAt(QByteArrayView bytes, qsizetype offset) {
    if (offset < 0 || offset + static_cast<qsizetype>(sizeof(Number)) > bytes.size())
        refuseDamagedWorkbook();
    return qFromLittleEndian<Number>(bytes.data() + offset);
}

/// A named stream of the container that holds an .xls (Microsoft's MS-CFB); empty if there is none.
QByteArray compoundFileStream(const QByteArray& file, const QString& name);

} // namespace tapcast::io
