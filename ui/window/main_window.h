#pragma once

#include "ui/window/session.h"

#include <QMainWindow>

class QStackedWidget;

namespace tapcast {

class PageHost;
class ProblemsPanel;

/// The workbench: the start page, or the navigator and its pages, with menus, toolbar and problems.
class MainWindow : public QMainWindow {
public:
    /// With `review`, the file that is opened is never written.
    explicit MainWindow(bool review = false);
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    Session& session() { return m_session; }
    /// False for an unknown name. With no project open, an empty one is started.
    bool showPage(const QString& name);
    QString currentPage() const;
    /// Returns once every calculation has finished and been drawn.
    void settle();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    /// A project is opened; any other file is imported.
    void dropEvent(QDropEvent* event) override;

private:
    void addFileMenu();
    void addImportActions(QMenu& menu);
    void addEditMenu();
    void addViewMenu();
    void addHelpMenu();
    void addScenarioTools();
    void showProject();
    void showTitle();
    void togglePresentation();
    void exportResults();
    void openForReview(const QString& path);
    /// An action that is greyed out while no project is open.
    QAction* needsProject(QAction* action);

    Workspace m_workspace;
    Session m_session;
    QToolBar* m_toolbar;
    QStackedWidget* m_stack;
    PageHost* m_pages;
    ProblemsPanel* m_problems;
    QList<QAction*> m_beginnings;
    QList<QAction*> m_projectActions;
    QAction* m_exampleNote = nullptr;
    QAction* m_endPresentation = nullptr;
    QFont m_usualFont;
};

} // namespace tapcast
