#pragma once

#include "ui/window/session.h"

#include <QWidget>

class QBoxLayout;

namespace tapcast {

/// What the window shows with no project open: ways to begin, the examples and recent files.
class StartPage : public QWidget {
public:
    /// `commands` are the File menu's own actions for beginning or opening a project.
    StartPage(Session& session, const QList<QAction*>& commands);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listFiles();

    Session& m_session;
    QBoxLayout* m_files;
};

} // namespace tapcast
