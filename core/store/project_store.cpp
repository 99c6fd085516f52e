#include "core/store/project_store.h"

#include "core/base/tr.h"
#include "core/io/project_tables.h"
#include "core/io/table_writer.h"
#include "core/store/project_file.h"
#include "core/store/study_folder.h"

#include <QDir>

namespace tapcast {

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
        if (table != was && !writeTables({table}, QDir(path).filePath(name), problems))
            return false;
    }
    return (project.studies() == before.studies() && project.published() == before.published()) ||
           writeStudyFolder(project, path, problems);
}

} // namespace tapcast
