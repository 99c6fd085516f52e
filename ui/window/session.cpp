#include "ui/window/session.h"

#include "core/base/tr.h"
#include "core/store/examples.h"
#include "core/store/project_file.h"
#include "core/store/project_store.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

#include <QFileInfo>
#include <QSettings>

namespace tapcast {
namespace {

void remember(const QString& path) {
    constexpr int mostRecent = 8;
    QStringList paths = Session::recentPaths();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, mostRecent));
}

QString titleOf(const QString& path) {
    return QFileInfo(QFileInfo(path).absoluteFilePath().chopped(path.endsWith('/') ? 1 : 0))
        .completeBaseName();
}

} // namespace

Session::Session(Workspace& workspace, QWidget* window, bool readOnly)
    : m_workspace(workspace), m_window(window), m_readOnly(readOnly), m_recovery(workspace.document()) {
    connect(&m_guard, &FileGuard::changeNoticed, this, &Session::changed);
}

QStringList Session::recentPaths() {
    return QSettings().value("recent").toStringList();
}

void Session::setPath(const QString& path) {
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_guard.guard(m_path, !m_readOnly);
    m_recovery.setOriginal(m_path, m_readOnly ? QString() : m_guard.openedStamp());
    m_workspace.setProjectPath(m_path);
}

void Session::adopt(const Project& project, const QString& path, const QString& title, bool unsaved) {
    m_hasProject = true;
    m_title = title;
    setPath(path);
    m_workspace.document().reset(project, unsaved);
    emit opened();
    emit changed();
}

bool Session::open(const QString& path, Problems& problems) {
    std::optional<Project> project;
    waitFor([&] { project = openProject(path, problems); });
    if (!project)
        return false;
    remember(path);
    m_example = nullptr;
    m_readingProblems = problems;
    // Saving never overwrites the user's own tables, nor a file that could not be read whole.
    const bool ours = formOf(path) == ProjectForm::File && !problems.hasErrors();
    adopt(*project, ours ? path : QString(), titleOf(path), false);
    m_workspace.setProjectPath(QFileInfo(path).absoluteFilePath());
    return true;
}

void Session::openExample(const Example& example) {
    Project project;
    waitFor([&] { project = example.load(); });
    m_example = &example;
    m_readingProblems = {};
    adopt(project, {}, example.title, false);
}

void Session::start(const Project& project, const QString& title) {
    m_example = nullptr;
    m_readingProblems = {};
    adopt(project, {}, title, project != Project());
}

bool Session::recover(const Draft& draft, Problems& problems) {
    std::optional<Project> project;
    waitFor([&] { project = readProjectFile(draft.file, problems); });
    if (!project)
        return false;
    // A file that has changed since it was opened, or was under review, must not be replaced unasked.
    const bool current =
        !draft.originalStamp.isEmpty() && draft.originalStamp == FileGuard::stampOf(draft.originalPath);
    m_example = nullptr;
    m_readingProblems = problems;
    adopt(*project, current ? draft.originalPath : QString(),
          draft.originalPath.isEmpty() ? Tr::tr("Recovered work") : titleOf(draft.originalPath), true);
    m_recovery.flush();
    draft.discard();
    return true;
}

void Session::close() {
    start({}, {});
    m_hasProject = false;
    emit opened();
    emit changed();
}

bool Session::confirmLeaving() {
    finishTyping(*m_window);
    if (!m_workspace.document().isModified())
        return true;
    const std::optional<int> answer =
        askChoice(m_window, Tr::tr("Unsaved changes"),
                  Tr::tr("Do you want to save your changes to \"%1\"?").arg(m_title),
                  {m_readOnly ? Tr::tr("Save a copy…") : Tr::tr("Save"), Tr::tr("Don't save")});
    return answer == 0 ? save() : answer.has_value();
}

void Session::askToOpen(const QString& path) {
    if (Problems problems; !path.isEmpty() && confirmLeaving() && !open(path, problems))
        showProblems(m_window, Tr::tr("Open"), problems);
}

bool Session::save() {
    if (m_path.isEmpty() || m_readOnly)
        return askToSaveAs();
    if (!m_guard.changedOnDisk() || !QFileInfo::exists(m_path))
        return saveOrExplain(m_path);
    const std::optional<int> answer = askChoice(
        m_window, Tr::tr("Save"),
        Tr::tr("\"%1\" has changed on disk since you opened it. Saving over it would lose those changes.")
            .arg(m_title),
        {Tr::tr("Save as…"), Tr::tr("Save over it")});
    return answer && (answer == 0 ? askToSaveAs() : saveOrExplain(m_path));
}

bool Session::askToSaveAs() {
    const QString name = m_example ? m_example->name : m_readOnly ? Tr::tr("%1 copy").arg(m_title) : m_title;
    const QString path = askSavePath(m_window, Tr::tr("Save as"), name + '.' + projectSuffix,
                                     {Tr::tr("Tapcast project (*.tapcast)")});
    return !path.isEmpty() && saveOrExplain(path);
}

bool Session::saveOrExplain(const QString& path) {
    Problems problems;
    if (!saveTo(path, problems))
        showProblems(m_window, Tr::tr("Save"), problems);
    return !problems.hasErrors();
}

bool Session::saveTo(const QString& path, Problems& problems) {
    if (m_readOnly && !m_path.isEmpty() && QFileInfo(path) == QFileInfo(m_path)) {
        problems.error({.file = path}, Tr::tr("A file under review is never written."),
                       Tr::tr("Save a copy under another name."));
        return false;
    }
    waitFor([&, project = m_workspace.project()] { writeProjectFile(project, path, problems); });
    if (problems.hasErrors())
        return false;
    remember(path);
    if (!m_readOnly) {
        setPath(path);
        m_title = titleOf(path);
        m_readingProblems = {};
    }
    m_workspace.document().undoStack().setClean();
    m_recovery.flush();
    emit changed();
    emit m_workspace.said(Tr::tr("Saved %1").arg(path));
    return true;
}

} // namespace tapcast
