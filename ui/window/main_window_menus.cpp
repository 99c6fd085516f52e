#include "core/base/tr.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/store/examples.h"
#include "core/store/project_store.h"
#include "ui/display.h"
#include "ui/help/manual.h"
#include "ui/importing/import_flow.h"
#include "ui/importing/new_project_guide.h"
#include "ui/review/report_export.h"
#include "ui/theme.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"
#include "ui/window/about.h"
#include "ui/window/languages.h"
#include "ui/window/main_window.h"
#include "ui/window/page_host.h"
#include "ui/window/problems_panel.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMenuBar>
#include <QToolBar>

namespace tapcast {
namespace {

void exportProjectTables(QWidget* parent, const Project& project) {
    const QString title = Tr::tr("Export tables");
    const QString folder = askFolder(parent, title);
    const bool taken = !folder.isEmpty() && !QDir(folder).entryList({"*.csv"}).isEmpty();
    if (folder.isEmpty() || (taken && !askChoice(parent, title,
                                                 Tr::tr("That folder already has CSV files. Those named "
                                                        "after the project's tables will be replaced."),
                                                 {Tr::tr("Replace")})))
        return;
    Problems problems;
    waitFor([&] { saveProject(project, folder, problems); });
    if (!problems.empty())
        showProblems(parent, title, problems);
}

} // namespace

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&File"));
    const auto beginning = [&](const QString& text, const QKeySequence& keys, const QString& tip,
                               const std::function<void()>& run) {
        m_beginnings << menu->addAction(text, keys, this, run);
        m_beginnings.back()->setStatusTip(tip);
    };
    beginning(Tr::tr("&New project…"), QKeySequence::New,
              Tr::tr("Three steps from your data to a first forecast."), [this] {
                  if (const std::optional<Project> project =
                          m_session.confirmLeaving() ? guideNewProject(this) : std::nullopt)
                      m_session.start(*project, Tr::tr("Untitled"));
              });
    beginning(Tr::tr("&Open…"), QKeySequence::Open,
              Tr::tr("A Tapcast file, or a workbook with a sheet for each table."), [this] {
                  m_session.askToOpen(
                      askOpenPath(this, Tr::tr("Open"), {Tr::tr("Projects (*.tapcast *.xlsx *.xls)")}));
              });
    beginning(Tr::tr("Open for re&view…"), QKeySequence("Ctrl+Shift+O"),
              Tr::tr("Check somebody else's file, in a window that never writes it."), [this] {
                  openForReview(
                      askOpenPath(this, Tr::tr("Open for review"), {Tr::tr("Tapcast project (*.tapcast)")}));
              });
    beginning(Tr::tr("Open a &folder of tables…"), {},
              Tr::tr("A CSV file for each table, such as annual_return.csv."),
              [this] { m_session.askToOpen(askFolder(this, Tr::tr("Open a folder of tables"))); });

    beginning(Tr::tr("Save a &blank input workbook…"), {},
              Tr::tr("Fill it in with Excel, and open it as a project."),
              [this] { askToWriteTemplate(this); });

    QMenu* recent = menu->addMenu(Tr::tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : Session::recentPaths())
            recent->addAction(plainMenuText(QDir::toNativeSeparators(path)), this,
                              [this, path] { m_session.askToOpen(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* samples = menu->addMenu(Tr::tr("Open an e&xample"));
    for (const Example& example : examples())
        samples->addAction(example.title, this, [this, &example] {
            if (m_session.confirmLeaving())
                m_session.openExample(example);
        });

    menu->addSeparator();
    m_toolbar->addAction(needsProject(menu->addAction(Tr::tr("&Save"), QKeySequence::Save, this, [this] {
        finishTyping(*this);
        m_session.save();
    })));
    needsProject(menu->addAction(Tr::tr("Save &as…"), QKeySequence("Ctrl+Shift+S"), this, [this] {
        finishTyping(*this);
        m_session.askToSaveAs();
    }));
    menu->addSeparator();
    addImportActions(*menu);
    menu->addSeparator();
    needsProject(menu->addAction(Tr::tr("&Export results…"), QKeySequence("Ctrl+E"), this,
                                 &MainWindow::exportResults));
    needsProject(menu->addAction(Tr::tr("&Write a report…"), QKeySequence("Ctrl+P"), this, [this] {
        finishTyping(*this);
        askToWriteReport(this, m_workspace);
    }));
    needsProject(menu->addAction(Tr::tr("Export &tables to a folder…"), this,
                                 [this] { exportProjectTables(this, m_workspace.project()); }));
    menu->addSeparator();
    needsProject(menu->addAction(Tr::tr("&Close project"), QKeySequence("Ctrl+W"), this, [this] {
        if (m_session.confirmLeaving())
            m_session.close();
    }));
    menu->addAction(Tr::tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::addImportActions(QMenu& menu) {
    m_toolbar->addAction(needsProject(menu.addAction(Tr::tr("&Import…"), QKeySequence("Ctrl+I"), this,
                                                     [this] { askToImport(this, m_workspace); })));
    needsProject(
        menu.addAction(Tr::tr("Import from the cli&pboard…"), QKeySequence("Ctrl+Shift+V"), this, [this] {
            importTable(this, m_workspace, {.copied = QGuiApplication::clipboard()->text()});
        }));
    needsProject(menu.addAction(Tr::tr("Import &local authority projections…"), this,
                                [this] { importAreas(this, m_workspace); }));
}

void MainWindow::exportResults() {
    finishTyping(*this);
    settle();
    const Results results = m_workspace.results();
    if (!results.forecast)
        return showProblems(this, Tr::tr("Export results"), results.problems);
    exportTables(
        this, results.scenario,
        [forecast = results.forecast] {
            // The regulator asks for uses by meter status; every cohort's would pass a sheet's million rows.
            const Selection byStatus{
                .cohorts = {builtInCohorts()[unmeasuredCohort], measuredGroup, allGroup}};
            Selection company = byStatus;
            company.zones = QStringList{companyName};
            return std::vector{forecastTable(*forecast), factorsTable(*forecast),
                               componentsTable(*forecast, company),
                               categoriesTable(*forecast, forecast->company() > 100 ? company : byStatus)};
        },
        false);
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Edit"));
    QUndoStack& stack = m_workspace.document().undoStack();
    QAction* undo = stack.createUndoAction(this, Tr::tr("&Undo:"));
    QAction* redo = stack.createRedoAction(this, Tr::tr("&Redo:"));
    // Otherwise rows could shift under a cell that is still being typed.
    for (const auto& [action, step] : {std::pair(undo, &QUndoStack::undo), {redo, &QUndoStack::redo}}) {
        disconnect(action, &QAction::triggered, &stack, nullptr);
        connect(action, &QAction::triggered, this, [this, &stack, run = step] {
            finishTyping(*this);
            (stack.*run)();
        });
    }
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")});
    undo->setIconText(Tr::tr("Undo"));
    redo->setIconText(Tr::tr("Redo"));
    // A tooltip would otherwise repeat the action's text, user's names and all, as HTML.
    undo->setToolTip(Tr::tr("Undo the last edit (Ctrl+Z)"));
    redo->setToolTip(Tr::tr("Redo (Ctrl+Y)"));
    menu->addActions({undo, redo});
    m_toolbar->addActions({undo, redo});
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&View"));
    needsProject(menu->addAction(Tr::tr("&Next page"), QKeySequence("Ctrl+PgDown"), this,
                                 [this] { m_pages->step(1); }));
    needsProject(menu->addAction(Tr::tr("&Previous page"), QKeySequence("Ctrl+PgUp"), this,
                                 [this] { m_pages->step(-1); }));
    needsProject(menu->addAction(Tr::tr("&List of pages"), QKeySequence("F6"), this,
                                 [this] { m_pages->focusNavigator(); }));
    needsProject(
        menu->addAction(Tr::tr("P&roblems"), QKeySequence("F9"), this, [this] { m_problems->toggle(); }));
    menu->addSeparator();
    needsProject(menu->addAction(Tr::tr("Present &full screen"), QKeySequence("F11"), this,
                                 &MainWindow::togglePresentation));
    m_endPresentation = menu->addAction(Tr::tr("&End the presentation"), QKeySequence(Qt::Key_Escape), this,
                                        &MainWindow::togglePresentation);
    m_endPresentation->setEnabled(false);
    menu->addSeparator();
    addLanguageMenu(*menu);
    QAction* dark = menu->addAction(Tr::tr("&Dark theme"), this, [](bool on) {
        applyTheme(on ? Theme::Dark : Theme::Light);
        rememberTheme(currentTheme());
    });
    dark->setCheckable(true);
    dark->setChecked(currentTheme() == Theme::Dark);
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Help"));
    menu->addAction(Tr::tr("Help on this &page"), QKeySequence("F1"), this, [this] {
        showManual(this, m_session.hasProject() ? topicOf(currentPage()) : manualContents);
    });
    menu->addAction(Tr::tr("&Manual"), this, [this] { showManual(this, manualContents); });
    m_exampleNote = menu->addAction(Tr::tr("About this &example"), this,
                                    [this] { showExampleNote(this, *m_session.example()); });
    m_toolbar->addAction(m_exampleNote);
    menu->addAction(Tr::tr("&About Tapcast"), this, [this] { showAbout(this); });
}

} // namespace tapcast
