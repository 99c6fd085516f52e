#pragma once

#include "ui/document/file_guard.h"
#include "ui/document/recovery.h"
#include "ui/document/workspace.h"

namespace tapcast {

struct Example;

/// Ties a window's document to a file: opening, saving, recent files, and the questions that keep work
/// from being lost. Nothing here asks the user anything unless its name starts with `ask` or `confirm`,
/// or it saves.
class Session : public QObject {
    Q_OBJECT

public:
    /// With `readOnly` the opened file is never written, and edits can be saved only as a copy.
    Session(Workspace& workspace, QWidget* window, bool readOnly);

    bool hasProject() const { return m_hasProject; }
    /// Empty until the project is in a .tapcast file.
    const QString& path() const { return m_path; }
    const QString& title() const { return m_title; }
    bool isReadOnly() const { return m_readOnly; }
    const Example* example() const { return m_example; }
    /// What went wrong in reading the project's source, which its tables no longer show.
    const Problems& readingProblems() const { return m_readingProblems; }
    const FileGuard& guard() const { return m_guard; }
    Recovery& recovery() { return m_recovery; }

    /// A project file, a folder of tables or a workbook. After a failure the open project stays.
    bool open(const QString& path, Problems& problems);
    void openExample(const Example& example);
    /// A project that no file holds yet.
    void start(const Project& project, const QString& title);
    bool recover(const Draft& draft, Problems& problems);
    void close();

    /// Offers to save any edits. False if the user would rather stay.
    bool confirmLeaving();
    /// Confirms, opens, and shows any failure.
    void askToOpen(const QString& path);
    bool save();
    bool askToSaveAs();
    bool saveTo(const QString& path, Problems& problems);

    static QStringList recentPaths();

signals:
    /// A different project, or none, is open.
    void opened();
    /// The path, the title or the state of the file changed.
    void changed();

private:
    void adopt(const Project& project, const QString& path, const QString& title, bool unsaved);
    void setPath(const QString& path);
    bool saveOrExplain(const QString& path);

    Workspace& m_workspace;
    QWidget* m_window;
    bool m_readOnly;
    bool m_hasProject = false;
    QString m_path;
    QString m_title;
    const Example* m_example = nullptr;
    Problems m_readingProblems;
    FileGuard m_guard;
    Recovery m_recovery;
};

} // namespace tapcast
