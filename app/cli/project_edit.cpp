#include "app/cli/project_edit.h"

#include "core/base/tr.h"
#include "core/project/history.h"
#include "core/store/project_store.h"
#include "core/store/turns.h"

#include <QDir>
#include <QLockFile>

#include <algorithm>

namespace tapcast::cli {

ExitStatus editProject(Invocation& invocation, const QString& action,
                       const std::function<void(Project&)>& edit, const ReadOptions& options) {
    return editProject(invocation, invocation.arguments().front(), action, edit, options);
}

ExitStatus editProject(Invocation& invocation, const QString& path, const QString& action,
                       const std::function<void(Project&)>& edit, const ReadOptions& options) {
    Problems& problems = invocation.problems;
    if (formOf(path) == ProjectForm::Workbook && !invocation.has("force")) {
        problems.error({.file = path}, Tr::tr("Changing a workbook would lose its formulas and formatting."),
                       Tr::tr("Make a project file from it with the new command, or add --force."));
        return BadData;
    }
    // Where no lock can be made, the save fails too, and says why.
    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    QLockFile turn(file.dir().filePath('.' + file.fileName() + ".editing.lock"));
    if (file.exists())
        waitForTurn(turn);

    const std::optional<Project> before = openProject(path, problems, options);
    if (!before || problems.hasErrors())
        return BadData;
    Project project = *before;
    edit(project);
    if (problems.hasErrors()) {
        say(Tr::tr("Nothing was changed."));
        return BadData;
    }
    if (project == *before)
        return Done;
    recordHistory(project, *before, action);
    return saveChanges(project, *before, path, problems) ? Done : BadData;
}

bool mayReplace(Invocation& invocation, const QString& path) {
    const auto isThere = [&path](const TableSchema& schema) {
        return QDir(path).exists(schema.name + ".csv");
    };
    const bool taken =
        QFileInfo(path).isDir() ? std::ranges::any_of(projectSchemas(), isThere) : QFileInfo::exists(path);
    if (!taken || invocation.has("force"))
        return true;
    invocation.problems.error({.file = path}, Tr::tr("This already exists."),
                              Tr::tr("Choose another name, or add --force to replace it."));
    return false;
}

} // namespace tapcast::cli
