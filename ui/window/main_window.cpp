#include "ui/window/main_window.h"

#include "core/base/tr.h"
#include "core/project/scenarios.h"
#include "core/store/examples.h"
#include "core/store/project_file.h"
#include "core/store/project_store.h"
#include "ui/importing/import_flow.h"
#include "ui/theme.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/window/notices.h"
#include "ui/window/page_host.h"
#include "ui/window/problems_panel.h"
#include "ui/window/start_page.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QToolBar>

namespace tapcast {

MainWindow::MainWindow(bool review)
    : m_session(m_workspace, this, review), m_toolbar(addToolBar(Tr::tr("Toolbar"))),
      m_stack(new QStackedWidget), m_pages(new PageHost(m_workspace)),
      m_problems(new ProblemsPanel(m_workspace, m_session)) {
    setWindowIcon(QIcon(":/icons/tapcast.svg"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setAcceptDrops(true);
    m_toolbar->setMovable(false);
    addFileMenu();
    addEditMenu();
    addScenarioTools();
    addViewMenu();
    addHelpMenu();

    m_stack->addWidget(new StartPage(m_session, m_beginnings));
    m_stack->addWidget(inWidget(column({stretched(m_pages), m_problems}, 0)));
    setCentralWidget(
        inWidget(column({new Notices(m_session, m_workspace.document()), stretched(m_stack)}, 0)));
    connect(&m_workspace.document(), &Document::replaced, m_pages, &PageHost::reset);
    connect(&m_session, &Session::opened, this, &MainWindow::showProject);
    connect(&m_session, &Session::changed, this, &MainWindow::showTitle);
    connect(&m_workspace.document().undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&m_workspace, &Workspace::presentationToggled, this, &MainWindow::togglePresentation,
            Qt::QueuedConnection);
    connect(
        &m_workspace, &Workspace::exampleWanted, this,
        [this](const QString& name) {
            const QString page = currentPage();
            if (m_session.confirmLeaving())
                m_session.openExample(*findExample(name));
            showPage(page);
        },
        Qt::QueuedConnection);
    showProject();
    showTitle();
}

MainWindow::~MainWindow() {
    // The widgets refer to the workspace, which is a member and would otherwise go first.
    m_workspace.document().undoStack().disconnect();
    delete takeCentralWidget();
    delete m_toolbar;
}

void MainWindow::addScenarioTools() {
    Document& document = m_workspace.document();
    auto* scenario = new ChoiceBox([&document](const QString& name) { document.setScenario(name); }, 20);
    m_workspace.follow(scenario, Workspace::Edits, [scenario, &document] {
        scenario->setChoices(choicesOf(scenarioNames(document.project())), document.scenario());
    });
    auto* ghost = new ChoiceBox(
        [this](const QString& word) { m_workspace.setGhost(static_cast<Ghost>(word.toInt())); }, 18);
    ghost->setChoices(
        numberedChoices({Tr::tr("Before the last edit"), Tr::tr("The parent scenario"), Tr::tr("Nothing")}),
        "0");
    QBoxLayout* tools = row({fieldLabel(Tr::tr("Scenario"), scenario), scenario, spring(),
                             fieldLabel(Tr::tr("Compare with"), ghost), ghost});
    tools->setContentsMargins(8, 0, 6, 0);
    QWidget* holder = inWidget(tools);
    holder->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_toolbar->addSeparator();
    m_toolbar->addWidget(holder);
}

QAction* MainWindow::needsProject(QAction* action) {
    m_projectActions << action;
    return action;
}

void MainWindow::showProject() {
    const bool open = m_session.hasProject();
    for (QAction* action : std::as_const(m_projectActions))
        action->setEnabled(open);
    m_exampleNote->setVisible(m_session.example() != nullptr);
    m_toolbar->setVisible(open);
    m_stack->setCurrentIndex(open ? 1 : 0);
    if (open) {
        m_pages->showPage(m_workspace.project().zones().isEmpty() ? "zones"
                          : m_session.isReadOnly()                ? "verify"
                                                                  : "forecast");
        m_pages->focusNavigator();
    }
}

void MainWindow::togglePresentation() {
    const bool presenting = !m_endPresentation->isEnabled();
    m_endPresentation->setEnabled(presenting);
    if (presenting)
        m_usualFont = QApplication::font();
    // Every page fits 1366 × 768, so text can grow as far as the screen does.
    const double room = std::min(screen()->size().width() / 1366.0, screen()->size().height() / 768.0);
    QFont font = m_usualFont;
    font.setPointSizeF(font.pointSizeF() * (presenting ? std::clamp(room, 1.0, 2.0) : 1));
    QApplication::setFont(font);
    applyTheme(currentTheme());
    m_toolbar->setVisible(!presenting && m_session.hasProject());
    m_problems->setVisible(!presenting);
    m_pages->rebuild(!presenting);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
}

void MainWindow::openForReview(const QString& path) {
    if (path.isEmpty())
        return;
    auto review = std::make_unique<MainWindow>(true);
    if (Problems problems; !review->session().open(path, problems))
        return showProblems(this, Tr::tr("Open for review"), problems);
    review->setAttribute(Qt::WA_DeleteOnClose);
    review->resize(size());
    review.release()->show();
    if (!m_session.hasProject())
        close();
}

void MainWindow::showTitle() {
    QString title = m_session.title();
    setWindowTitle(m_session.hasProject() ? title.replace("[*]", "[*][*]") + "[*] – Tapcast" : "Tapcast[*]");
    setWindowModified(m_workspace.document().isModified());
}

bool MainWindow::showPage(const QString& name) {
    if (findPage(name) && !m_session.hasProject())
        m_session.start({}, Tr::tr("Untitled"));
    return m_pages->showPage(name);
}

QString MainWindow::currentPage() const {
    return m_pages->currentPage();
}

void MainWindow::settle() {
    do {
        QApplication::processEvents(m_workspace.jobs().isBusy() ? QEventLoop::WaitForMoreEvents
                                                                : QEventLoop::AllEvents);
        QApplication::sendPostedEvents();
    } while (m_workspace.jobs().isBusy());
    QApplication::processEvents();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event) {
    const auto take = [this, urls = event->mimeData()->urls()] {
        for (const QUrl& url : urls) {
            const QString path = url.toLocalFile();
            const ProjectForm form = formOf(path);
            if (form == ProjectForm::Folder || path.endsWith('.' + projectSuffix) ||
                (form == ProjectForm::Workbook && !m_session.hasProject()))
                return m_session.askToOpen(path);
            if (!m_session.hasProject())
                m_session.start({}, Tr::tr("Untitled"));
            importTable(this, m_workspace, {path});
        }
    };
    // The program that the file came from is frozen until this returns.
    QMetaObject::invokeMethod(this, take, Qt::QueuedConnection);
    event->acceptProposedAction();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // Typing that has not been entered yet is work too.
    if (QWidget* focused = focusWidget())
        focused->clearFocus();
    event->setAccepted(m_session.confirmLeaving());
}

} // namespace tapcast
