#pragma once

#include "core/io/table_reader.h"
#include "core/project/study.h"

namespace tapcast {

/// A table of more cells is linked, since every save writes and checks all that is embedded.
constexpr qsizetype mostEmbeddedCells = 2'000'000;

/// A table for a study, with the files that it came from.
struct StudyData {
    Table table; ///< No columns if it could not be read.
    QList<StudySource> sources;
    Problems problems;

    bool ok() const { return table.columnCount() > 0 && !problems.hasErrors(); }
};

struct StudyFiles {
    QString kind;      ///< For readTable().
    QStringList paths; ///< Stacked in this order.
    ReadOptions options;
    QString table = studyDataName;
    bool checksums = true; ///< They take as long as the reading, and only a study that is saved needs them.
};

StudyData readStudyFiles(const StudyFiles& files, const Progress* progress = nullptr);

/// SHA-256 in hexadecimal; empty for a file that cannot be read, or when cancelled.
QString checksumOf(const QString& path, const Progress* progress = nullptr);

/// Gives `study` the table, in place of any of its name, and clears its results. The table is linked if
/// it has sources and is large or `link` is set; else it is embedded.
void attachData(Study& study, const StudyData& data, bool link = false);

/// Those of a linked file's own path and of its name beside the project that are there.
QStringList placesOf(const StudySource& source, const QString& projectPath);

/// An embedded table, or a linked one read again as it was the first time. A file that has left its path
/// is looked for beside `projectPath`. One that is missing or has changed is an error.
StudyData fetchData(const Study& study, const QString& projectPath, const QString& table = studyDataName,
                    const Progress* progress = nullptr);

} // namespace tapcast
