#include "core/store/study_data.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>

namespace tapcast {
namespace {

/// Reads one more file into `data`, taking its checksum meanwhile.
void stackFile(StudyData& data, const StudyFiles& files, const QString& path, const Progress* progress) {
    ReadResult read;
    QString checksum;
    parallelFor(files.checksums ? 2 : 1, 2, [&](int task, int) {
        if (task == 0)
            read = readTable(files.kind, path, files.options, progress);
        else
            checksum = checksumOf(path, progress);
    });
    data.problems.add(read.problems);
    data.sources.append(
        {files.table, files.kind, QFileInfo(path).absoluteFilePath(), checksum, read.inferred.toText()});
    if (data.table.columnCount() == 0)
        data.table = read.table;
    else
        data.table.appendRows(read.table);
    data.table.setName(files.table);
}

StudyData emptiedIfCancelled(StudyData data, const Progress* progress) {
    return progress && progress->cancelled() ? StudyData() : std::move(data);
}

void fetchSource(StudyData& data, const StudySource& source, const QString& projectPath,
                 const Progress* progress) {
    const std::optional<ReadOptions> options = ReadOptions::fromText(source.readOptions);
    if (!options || !readableKinds().contains(source.kind)) {
        data.problems.error({.file = source.path},
                            Tr::tr("The study's record of how to read this file is damaged."),
                            Tr::tr("Load the data again."));
        return;
    }
    const QStringList paths = placesOf(source, projectPath);
    for (const QString& path : paths) {
        // Into a copy: what is wrong with some other file is beside the point.
        StudyData read = data;
        stackFile(read, {source.kind, {}, *options, source.table}, path, progress);
        if (read.sources.back().sha256 == source.sha256) {
            data = std::move(read);
            return;
        }
    }
    if (paths.isEmpty())
        data.problems.error({.file = source.path}, Tr::tr("The study's linked file is not there."),
                            Tr::tr("Put it back or beside the project, or load the data again."));
    else
        data.problems.error({.file = paths.front()}, Tr::tr("The study's linked file has changed."),
                            Tr::tr("Put the original back, or load the data again to use this one."));
}

} // namespace

StudyData readStudyFiles(const StudyFiles& files, const Progress* progress) {
    StudyData data;
    for (const QString& path : files.paths)
        stackFile(data, files, path, progress);
    return emptiedIfCancelled(std::move(data), progress);
}

QString checksumOf(const QString& path, const Progress* progress) {
    constexpr qint64 bytesAtOnce = 1 << 20;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return {};
    QCryptographicHash hash(QCryptographicHash::Sha256);
    while (!file.atEnd()) {
        const QByteArray bytes = file.read(bytesAtOnce);
        if (bytes.isEmpty() || (progress && progress->cancelled()))
            return {};
        hash.addData(bytes);
    }
    return hash.result().toHex();
}

QStringList placesOf(const StudySource& source, const QString& projectPath) {
    QStringList paths = {source.path};
    // The path may have been written on another system.
    if (!projectPath.isEmpty())
        paths << QFileInfo(projectPath)
                     .absoluteDir()
                     .filePath(QString(source.path).replace('\\', '/').section('/', -1));
    paths.removeDuplicates();
    paths.removeIf([](const QString& path) { return !QFileInfo(path).isFile(); });
    return paths;
}

void attachData(Study& study, const StudyData& data, bool link) {
    study.removeTable(data.table.name());
    study.sources << data.sources;
    study.results.clear();
    const bool large = data.table.rowCount() * data.table.columnCount() > mostEmbeddedCells;
    if (data.sources.isEmpty() || !(link || large))
        study.setTable(data.table);
}

StudyData fetchData(const Study& study, const QString& projectPath, const QString& table,
                    const Progress* progress) {
    StudyData data;
    if (!study.has(table))
        data.problems.error({}, Tr::tr("The study \"%1\" has no table \"%2\".").arg(study.name, table),
                            Tr::tr("Load it from a file."));
    if (study.isLinked(table)) {
        for (const StudySource& source : study.sourcesOf(table))
            fetchSource(data, source, projectPath, progress);
    } else {
        data.table = study.table(table);
    }
    data.sources = study.sourcesOf(table);
    if (data.problems.hasErrors())
        data.table = {};
    return emptiedIfCancelled(std::move(data), progress);
}

} // namespace tapcast
