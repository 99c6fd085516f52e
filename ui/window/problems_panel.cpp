#include "ui/window/problems_panel.h"

#include "core/base/tr.h"
#include "core/project/catalogue.h"
#include "core/project/schema.h"
#include "ui/display.h"
#include "ui/theme.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QApplication>
#include <QHeaderView>
#include <QProgressBar>
#include <QToolButton>
#include <QTreeWidget>

namespace tapcast {
namespace {

/// The count says how many more there are.
constexpr size_t mostListed = 500;

QString summaryOf(const Problems& problems) {
    if (problems.empty())
        return Tr::tr("No problems");
    return Tr::tr("Errors: %1   Warnings: %2   Notes: %3")
        .arg(problems.count(Severity::Error))
        .arg(problems.count(Severity::Warning))
        .arg(problems.count(Severity::Note));
}

/// With the names that the pages use. The tooltip keeps the keys.
QString placeInWords(Place place, const Catalogue& catalogue) {
    if (const TableSchema* schema = place.file.isEmpty() ? findSchema(place.table) : nullptr) {
        if (const ColumnSchema* column = schema->column(place.column);
            column && column->heading.name == place.column)
            place.column = column->heading.label();
        place.table = schema->title;
    }
    if (const SettingSpec* spec = catalogue.find(place.key))
        place.key = spec->label;
    return describe(place);
}

} // namespace

ProblemsPanel::ProblemsPanel(Workspace& workspace, Session& session)
    : m_workspace(workspace), m_session(session), m_list(new QTreeWidget),
      m_summary(flatButton({}, Tr::tr("Show or hide the problems (F9)"),
                           [this] { m_list->setVisible(m_list->isHidden()); })),
      m_message(plainLabel({})), m_progress(new QProgressBar),
      m_busy(inWidget(row({m_progress, flatButton(Tr::tr("Stop"), Tr::tr("Stop the calculation"),
                                                  [this] { m_workspace.jobs().cancelAll(); })}))) {
    m_list->setObjectName("problems");
    m_list->setAccessibleName(Tr::tr("Problems"));
    m_list->setHeaderHidden(true);
    m_list->setColumnCount(3);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFixedHeight(fontMetrics().height() * 6 + 8);
    m_list->hide();
    m_message->setWordWrap(false);
    m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress->setFixedSize(180, fontMetrics().height());
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(Tr::tr("Progress"));
    QBoxLayout* status = row({m_summary, stretched(m_message), m_busy}, 12);
    status->setContentsMargins(6, 1, 8, 1);
    auto* rule = new QFrame;
    rule->setFixedHeight(1);
    rule->setBackgroundRole(QPalette::Mid);
    rule->setAutoFillBackground(true);
    setLayout(column({rule, m_list, status}, 0));

    const auto follow = [this](QTreeWidgetItem* item) {
        emit m_workspace.placeWanted(Place(m_problems[m_list->indexOfTopLevelItem(item)].place));
    };
    connect(m_list, &QTreeWidget::itemClicked, this, follow);
    connect(m_list, &QTreeWidget::itemActivated, this, follow);
    connect(&workspace, &Workspace::resultsChanged, this, &ProblemsPanel::refresh);
    connect(&session, &Session::changed, this, &ProblemsPanel::refresh);
    connect(&workspace, &Workspace::said, this, [this](const QString& message) { say(message, false); });
    connect(&workspace, &Workspace::refused, this, [this](const Problems& problems) {
        const Problem& first = problems.list().front();
        say(Tr::tr("Nothing was changed. %1 %2").arg(first.message, first.remedy), true);
        QApplication::beep();
        if (problems.count(Severity::Error) > 1)
            QMetaObject::invokeMethod(
                this, [=, this] { showProblems(this, Tr::tr("Nothing was changed"), problems); },
                Qt::QueuedConnection);
    });
    m_forget.setSingleShot(true);
    connect(&m_forget, &QTimer::timeout, m_message, &QLabel::clear);
    followJobs(workspace.jobs());
}

void ProblemsPanel::followJobs(JobMonitor& jobs) {
    // Most jobs end before the eye could see a bar, which would only flicker.
    m_patience.setInterval(250);
    m_patience.setSingleShot(true);
    m_busy->hide();
    connect(&m_patience, &QTimer::timeout, m_busy, &QWidget::show);
    connect(&jobs, &JobMonitor::busyChanged, this, [this, &jobs] {
        if (!jobs.isBusy()) {
            m_patience.stop();
            m_busy->hide();
        } else if (!m_patience.isActive() && m_busy->isHidden()) {
            m_progress->setRange(0, 0);
            m_patience.start();
        }
    });
    connect(&jobs, &JobMonitor::progressed, this, [this](double fraction) {
        m_progress->setRange(0, fraction < 1 ? 100 : 0);
        m_progress->setValue(qRound(100 * fraction));
    });
    connect(&jobs, &JobMonitor::failed, this, [this](const QString& reason) {
        say(Tr::tr("A calculation failed (%1). Your project is unchanged.").arg(reason), true);
    });
}

void ProblemsPanel::toggle() {
    m_list->setVisible(!m_list->hasFocus());
    m_list->setFocus();
}

void ProblemsPanel::say(const QString& message, bool error) {
    m_message->setText(message);
    m_message->setToolTip(plainTip(message));
    setRole(m_message, error ? LabelRole::Error : LabelRole::Muted);
    m_forget.start(error ? 15000 : 8000);
}

void ProblemsPanel::refresh() {
    Problems problems = m_session.readingProblems();
    problems.add(m_workspace.results().problems);
    problems = problems.tidied();
    m_summary->setText(summaryOf(problems));
    if (problems.list() == m_problems)
        return;
    const auto isNewWarning = [this](const Problem& problem) {
        return problem.severity == Severity::Warning &&
               std::ranges::find(m_problems, problem.remedy, &Problem::remedy) == m_problems.end();
    };
    if (const auto warning = std::ranges::find_if(problems, isNewWarning);
        warning != problems.end() && m_list->isHidden())
        say(warning->message + ' ' + warning->remedy, false);
    if (std::exchange(m_hadErrors, problems.hasErrors()) != problems.hasErrors())
        m_list->setVisible(m_hadErrors);

    m_problems = problems.list();
    m_list->clear();
    for (size_t index = 0; index < std::min(m_problems.size(), mostListed); ++index) {
        const Problem& problem = m_problems[index];
        auto* item = new QTreeWidgetItem(
            m_list, {describe(problem.severity),
                     placeInWords(problem.place, m_workspace.document().settings().catalogue()),
                     problem.message + ' ' + problem.remedy});
        item->setForeground(0, colours().of(problem.severity));
        item->setForeground(1, colours().accent);
        for (int column = 0; column < item->columnCount(); ++column)
            item->setToolTip(column, plainTip(describe(problem)));
    }
    m_list->resizeColumnToContents(0);
    m_list->resizeColumnToContents(1);
    m_list->setColumnWidth(1, std::min(m_list->columnWidth(1) + 10, width() / 3));
}

} // namespace tapcast
