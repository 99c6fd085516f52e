#include "core/store/project_store.h"

#include "core/base/tr.h"
#include "core/io/project_tables.h"
#include "core/io/table_writer.h"
#include "core/store/project_file.h"
#include "core/store/study_folder.h"

#include <QDir>

namespace tapcast {

namespace {

/// Tapcast writes a table's cells and nothing else. So a file that may hold more, which is any but a CSV file
/// that read without a remark, is kept in a folder of its own.
bool keepOriginal(const TableOrigin& origin, Problems& problems) {
    const QFileInfo file(origin.file);
    const bool remarked =
        std::ranges::any_of(problems, [&](const Problem& each) { return each.place.file == origin.file; });
    if (!file.isFile() || (file.suffix().toLower() == u"csv" && !remarked && origin.lines.value(0, 2) == 2))
        return true;
    const QDir folder(file.dir().filePath("originals"));
    QString copy = folder.filePath(file.fileName());
    for (int count = 2; QFileInfo::exists(copy); ++count)
        copy = folder.filePath(
            QString("%1 (%2).%3").arg(file.completeBaseName(), QString::number(count), file.suffix()));
    if (!folder.mkpath(".") || !QFile::copy(origin.file, copy)) {
        problems.error({.file = copy}, Tr::tr("The folder cannot be made."),
                       Tr::tr("Choose a place that you can write to, and a name that no file has."));
        return false;
    }
    problems.note({.file = origin.file},
                  Tr::tr("It is rewritten as plain CSV. The file as it was is kept as %1.").arg(copy));
    return true;
}

} // namespace

ProjectForm formOf(const QString& path) {
    const QFileInfo file(path);
    if (file.isDir())
        return ProjectForm::Folder;
    static const QStringList workbooks = {"xlsx", "xlsm", "xls"};
    return workbooks.contains(file.suffix(), Qt::CaseInsensitive) ? ProjectForm::Workbook : ProjectForm::File;
}

std::optional<Project> openProject(const QString& path, Problems& problems, const ReadOptions& options) {
    if (formOf(path) == ProjectForm::File)
        return readProjectFile(path, problems);
    Problems found;
    Project project = readProjectTables(path, found, options);
    if (formOf(path) == ProjectForm::Folder)
        readStudyFolder(project, path, found);
    problems.add(found);
    return found.hasErrors() && project == Project() ? std::nullopt : std::optional(project);
}

bool saveProject(const Project& project, const QString& path, Problems& problems) {
    switch (formOf(path)) {
    case ProjectForm::Folder:
        return writeProjectFolder(project, path, problems) && writeStudyFolder(project, path, problems);
    case ProjectForm::File:
        return writeProjectFile(project, path, problems);
    case ProjectForm::Workbook:
        break;
    }
    if (!project.studies().isEmpty())
        problems.warn({.file = path},
                      Tr::tr("A workbook cannot hold studies, so it leaves out: %1.")
                          .arg(project.studyNames().join(", ")),
                      Tr::tr("Save a .tapcast file or a folder to keep them."));
    if (!project.published().empty())
        problems.warn({.file = path},
                      Tr::tr("A workbook cannot hold published results, so it leaves them out."),
                      Tr::tr("Save a .tapcast file or a folder to keep them."));
    std::vector<Table> sheets;
    for (const TableSchema& schema : projectSchemas()) {
        if (!project.table(schema.name).isEmpty())
            sheets.push_back(project.table(schema.name));
    }
    return writeTables(sheets, path, problems);
}

bool saveChanges(const Project& project, const Project& before, const QString& path, Problems& problems) {
    if (formOf(path) != ProjectForm::Folder)
        return saveProject(project, path, problems);
    for (const TableSchema& schema : projectSchemas()) {
        const Table& table = project.table(schema.name);
        const Table& was = before.table(schema.name);
        const QString source = QFileInfo(was.origin().file).fileName();
        const QString name = source.endsWith(".csv", Qt::CaseInsensitive) ? source : schema.name + ".csv";
        if (table == was)
            continue;
        if (!keepOriginal(was.origin(), problems) ||
            !writeTables({table}, QDir(path).filePath(name), problems))
            return false;
        if (!source.isEmpty() && source != name)
            QDir(path).remove(source);
    }
    return (project.studies() == before.studies() && project.published() == before.published()) ||
           writeStudyFolder(project, path, problems);
}

} // namespace tapcast
