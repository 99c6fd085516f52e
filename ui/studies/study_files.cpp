#include "ui/studies/study_files.h"

#include "core/base/tr.h"
#include "ui/importing/reading_dialog.h"
#include "ui/widgets/dialogs.h"

#include <QDateTime>
#include <QFileInfo>

namespace tapcast {

std::optional<StudyData> askForStudyData(QWidget* parent, Workspace& workspace, const QString& kind,
                                         const QString& table) {
    const QString path =
        askOpenPath(parent, Tr::tr("Load data"), {Tr::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.json)")});
    const QDateTime modified = QFileInfo(path).lastModified();
    const std::optional<ReadResult> read =
        path.isEmpty() ? std::nullopt : askToRead(parent, workspace.jobs(), kind, path);
    if (!read)
        return std::nullopt;
    StudyData data{read->table, {{table, kind, path, {}, read->inferred.toText()}}, read->problems};
    data.table.setName(table);
    waitFor([&] { data.sources.front().sha256 = checksumOf(path); });
    if (QFileInfo(path).lastModified() == modified)
        return data;
    Problems problems;
    problems.error({.file = path}, Tr::tr("The file changed while it was being loaded."),
                   Tr::tr("Load it again."));
    showProblems(parent, Tr::tr("Load data"), problems);
    return std::nullopt;
}

} // namespace tapcast
