#include "core/io/import.h"
#include "core/io/table_reader.h"

#include <cstdlib>

using namespace tapcast;

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    static const QStringList kinds = readableKinds();
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    // By length, so that a seed stays a valid file.
    for (const QString& kind :
         {kinds.at(bytes.size() % kinds.size()), size % 2 == 0 ? tables::growth : kinds::data}) {
        ReadResult result = readBytes(kind, bytes, "file");
        if (result.ok() && result.table.columnCount() == 0)
            std::abort();
        checkImport(result.table, result.problems);
    }
    if (size % 8 == 0)
        readPastedCells(QString::fromUtf8(bytes), findSchema(tables::settings)->columns);
    return 0;
}
