#include "app/cli/study_run.h"

#include "app/cli/output.h"
#include "app/cli/project_edit.h"
#include "app/cli/read_options.h"
#include "app/cli/scenario_options.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/history.h"
#include "core/store/project_file.h"
#include "core/store/project_store.h"

#include <QFileInfo>

#include <algorithm>

namespace tapcast::cli {
namespace {

bool namesProject(const Invocation& invocation) {
    const QFileInfo first(invocation.arguments().front());
    return invocation.has("study") || first.isDir() || first.suffix().toLower() == projectSuffix;
}

void checkStudyUsage(const Invocation& invocation) {
    for (const char* option : {"name", "link"}) {
        if (invocation.has(option) && !invocation.has("save"))
            throw UsageError{Tr::tr("--%1 goes with --save.").arg(option)};
    }
    if (invocation.has("name") && invocation.text("name").trimmed().isEmpty())
        throw UsageError{Tr::tr("--name needs a name.")};
    if (invocation.has("save") && formOf(invocation.text("save")) == ProjectForm::Workbook)
        throw UsageError{Tr::tr("A workbook cannot hold a study: give --save a .tapcast file or a folder.")};
    if (!namesProject(invocation))
        return;
    if (invocation.arguments().size() > 1)
        throw UsageError{Tr::tr("Give either one project or data files.")};
    if (invocation.has("link") || chosenReadOptions(invocation) != ReadOptions())
        throw UsageError{
            Tr::tr("A saved study has its data already, so options for reading or linking it do not apply.")};
}

std::optional<Study> savedStudy(Invocation& invocation, const QString& kind) {
    const QString path = invocation.arguments().front();
    const std::optional<Project> project = openProject(path, invocation.problems);
    if (!project || invocation.problems.hasErrors())
        return std::nullopt;
    const QStringList names = project->studyNames(kind);
    const QString name =
        invocation.has("study") || names.size() != 1 ? invocation.text("study") : names.front();
    if (names.contains(name, Qt::CaseInsensitive))
        return *project->study(name);
    if (names.isEmpty())
        invocation.problems.error({.file = path}, Tr::tr("This project has no %1 study.").arg(kind),
                                  Tr::tr("Run the command on a data file, with --save."));
    else if (name.isEmpty())
        invocation.problems.error({.file = path}, Tr::tr("This project has several %1 studies.").arg(kind),
                                  Tr::tr("Give --study one of: %1.").arg(names.join(", ")));
    else
        invocation.problems.error({.file = path}, Tr::tr("There is no %1 study \"%2\".").arg(kind, name),
                                  suggest(name, names), name);
    return std::nullopt;
}

void layOptionsOver(Study& study, const Invocation& invocation, const Options& saved) {
    QStringList known;
    for (const QCommandLineOption& option : saved)
        known << option.names().front();
    for (const QString& name : invocation.names("unset", known)) {
        if (!known.contains(name))
            throw UsageError{Tr::tr("--unset does not know \"%1\". %2").arg(name, suggest(name, known))};
        study.options.remove(name);
    }
    for (const QCommandLineOption& option : saved) {
        const QString name = option.names().front();
        if (!invocation.has(name))
            continue;
        if (option.valueName().isEmpty())
            study.options[name] = "1";
        else
            study.options[name] =
                option.valueName().endsWith(u'…') ? invocation.texts(name).join(',') : invocation.text(name);
    }
}

std::vector<Table> pickedFrom(const std::vector<Table>& tables, const QStringList& chosen) {
    std::vector<Table> picked;
    for (const QString& name : chosen) {
        if (const auto found = std::ranges::find(tables, name, &Table::name); found != tables.end())
            picked.push_back(*found);
    }
    return picked;
}

/// For a study whose data could not be fetched, for `reasons`.
ExitStatus deliverSaved(const StudyRun& run, const Problems& reasons) {
    const std::vector<Table> saved = pickedFrom(run.study.results, run.chosen);
    if (saved.empty() || run.isSaving()) {
        run.invocation.problems.add(reasons);
        return BadData;
    }
    for (const Problem& reason : reasons)
        run.invocation.problems.warn(reason.place, reason.message, reason.remedy);
    run.invocation.problems.note(
        {}, Tr::tr("These are the results that were saved; they were not computed again."));
    return deliver(run.invocation, saved);
}

ExitStatus saveStudy(const StudyRun& run) {
    Invocation& invocation = run.invocation;
    const QString path = invocation.text("save");
    Study study = run.study;
    if (invocation.has("name"))
        study.name = invocation.text("name").trimmed();
    const bool backToItsPlace = !run.projectPath.isEmpty() && QFileInfo(run.projectPath) == QFileInfo(path) &&
                                study.name == run.study.name;
    const QString action = Tr::tr("Save the study %1").arg(study.name);
    if (!QFileInfo::exists(path)) {
        Project project;
        project.setStudy(study);
        recordHistory(project, {}, action);
        return saveProject(project, path, invocation.problems) ? Done : BadData;
    }
    return editProject(invocation, path, action, [&](Project& project) {
        if (project.study(study.name) && !backToItsPlace && !invocation.has("force"))
            invocation.problems.error({.file = path},
                                      Tr::tr("There is already a study \"%1\".").arg(study.name),
                                      Tr::tr("Give --name another, or add --force to replace it."));
        project.setStudy(study);
    });
}

} // namespace

Table StudyRun::input(const QString& name, const QString& kind, const ReadOptions& options) {
    if (!invocation.has(name) && !study.has(name))
        return {};
    const StudyData read = invocation.has(name)
                               ? readStudyFiles({kind, invocation.texts(name), options, name, isSaving()})
                               : fetchData(study, projectPath, name);
    invocation.problems.add(read.problems);
    if (invocation.has(name) && read.ok())
        attachData(study, read);
    return read.ok() ? read.table : Table();
}

Options StudyCommand::options() const {
    return saved + Options{tableOption(tables), outOption(), threadsOption()} +
           Options{
               {"save", Tr::tr("Save the study, with its data, options and results, in this project."),
                "PROJECT"},
               {"name", Tr::tr("The name to save it under (default: that of its file)."), "NAME"},
               {"link", Tr::tr("Save only the path and checksum of the data, as is done for large files.")},
               {"force", Tr::tr("Replace a study of that name.")},
               {"study", Tr::tr("With a project as FILE: the study to run again."), "NAME"},
               {"unset", Tr::tr("With a project as FILE: a saved option to put back to its default."),
                "OPTION"}} +
           readingOptions();
}

ExitStatus StudyCommand::run(Invocation& invocation) const {
    checkStudyUsage(invocation);
    const QString first = invocation.arguments().front();
    const bool rerun = namesProject(invocation);
    const QStringList chosen = chosenTables(invocation, tables);
    const std::optional<Study> before =
        rerun ? savedStudy(invocation, kind) : Study{QFileInfo(first).completeBaseName(), kind};
    if (!before)
        return BadData;
    StudyRun run{invocation, *before, {}, chosen, rerun ? first : QString()};
    if (run.study.name.isEmpty())
        run.study.name = kind;
    layOptionsOver(run.study, invocation, saved);
    if (run.study.options != before->options)
        run.study.results.clear();
    if (checkOptions)
        checkOptions(run.study);

    const Progress progress(progressLine());
    const StudyData data =
        rerun ? fetchData(run.study, first, studyDataName, &progress)
              : readStudyFiles({dataKind, invocation.arguments(), chosenReadOptions(invocation),
                                studyDataName, run.isSaving()},
                               &progress);
    if (!data.ok())
        return deliverSaved(run, data.problems);
    invocation.problems.add(data.problems);
    if (!rerun)
        attachData(run.study, data, invocation.has("link"));
    run.data = data.table;

    const std::vector<Table> made = pickedFrom(analyse(run), chosen);
    if (invocation.problems.hasErrors() || (run.isSaving() && saveStudy(run) != Done))
        return BadData;
    return made.empty() ? BadData : deliver(invocation, made);
}

} // namespace tapcast::cli
