#pragma once

#include "ui/window/session.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;
class QTreeWidget;

namespace tapcast {

/// The foot of the window: the problems, each a link to its place; the latest message; and the
/// progress of any long job, with a button to stop it. The list opens by itself when errors appear.
class ProblemsPanel : public QWidget {
public:
    ProblemsPanel(Workspace& workspace, Session& session);

    /// Opens the list and gives it the keyboard, or closes it if it has it.
    void toggle();

private:
    void refresh();
    void say(const QString& message, bool error);
    void followJobs(JobMonitor& jobs);

    Workspace& m_workspace;
    Session& m_session;
    std::vector<Problem> m_problems;
    bool m_hadErrors = false;
    QTreeWidget* m_list;
    QToolButton* m_summary;
    QLabel* m_message;
    QProgressBar* m_progress;
    QWidget* m_busy;
    QTimer m_forget;
    QTimer m_patience;
};

} // namespace tapcast
