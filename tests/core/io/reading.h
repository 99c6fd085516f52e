#pragma once

#include "core/io/table_reader.h"
#include "core/io/table_writer.h"
#include "tests/support/projects.h"

#include <QBuffer>

namespace tapcast::test {

inline QString csvOf(const Table& table) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeCsv(table, buffer);
    return QString::fromUtf8(buffer.data());
}

/// The rows as CSV, or else the errors, so that a failed comparison shows why.
inline QString rowsOf(const ReadResult& result) {
    return result.ok() ? csvOf(result.table).section('\n', 1).trimmed() : describe(result.problems);
}

/// From lines such as "decimal comma".
inline ReadOptions told(const QString& lines) {
    const std::optional<ReadOptions> options = ReadOptions::fromText(lines);
    if (!options)
        qFatal("bad options: %s", qPrintable(lines));
    return *options;
}

inline ReadResult readText(const QString& kind, const QByteArray& bytes, const QString& options = {}) {
    return readBytes(kind, bytes, "file", told(options));
}

} // namespace tapcast::test
