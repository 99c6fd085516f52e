#include "ui/studies/study_frame.h"

#include "core/base/tr.h"
#include "core/project/edit_names.h"
#include "core/store/examples.h"
#include "ui/display.h"
#include "ui/studies/study_files.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QFileInfo>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>
#include <QToolButton>

namespace tapcast {
namespace {

QString whereDataIs(const StudyHost& host) {
    QStringList files;
    for (const StudySource& source : host.study().sourcesOf(studyDataName))
        files << QFileInfo(source.path).fileName();
    const QString from = files.size() > 2 ? Tr::tr("%1 files").arg(files.size()) : files.join(", ");
    const QString rows = displayNumber(static_cast<double>(host.data().rowCount()), 0);
    if (host.study().isLinked())
        return host.hasData() ? Tr::tr("%1 rows, linked to %2").arg(rows, from)
                              : Tr::tr("Linked to %1").arg(from);
    return files.isEmpty() ? Tr::tr("%1 rows, kept in the project").arg(rows)
                           : Tr::tr("%1 rows from %2, kept in the project").arg(rows, from);
}

class StudyFrame : public QWidget {
public:
    StudyFrame(Workspace& workspace, const StudyKind& kind,
               const std::function<QWidget*(StudyHost&)>& makeBody)
        : m_document(workspace.document()), m_host(new StudyHost(workspace, kind, this)),
          m_picker(new ChoiceBox([this](const QString& name) { m_host->pick(name); }, 20)),
          m_source(captionLabel({})), m_status(plainLabel({})), m_stack(new QStackedWidget) {
        m_retry = flatButton(Tr::tr("Try again"), Tr::tr("Read the data and run the study again"),
                             [this] { m_host->retry(); });
        m_notes = flatButton({}, Tr::tr("Show what was noted in reading and running the study"),
                             [this] { m_host->findNotes([this] { showNotes(); }); });
        m_source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_source->setWordWrap(false);
        m_status->setObjectName("studyStatus");
        QBoxLayout* bar = row({fieldLabel(Tr::tr("Study"), m_picker), m_picker, studyMenu(), dataMenu(),
                               stretched(m_source), m_notes, m_retry});
        m_stack->addWidget(emptyState());
        m_stack->addWidget(inWidget(column({bar, m_status, stretched(makeBody(*m_host))}, 6)));
        setLayout(column({m_stack}));
        connect(m_host, &StudyHost::changed, this, [this] { refresh(); });
    }

private:
    QWidget* emptyState() {
        QLabel* needs = plainLabel(m_host->kind().needs);
        needs->setMaximumWidth(640);
        QBoxLayout* buttons = row({pushButton(Tr::tr("Load data…"), [this] { loadData(false, true); })});
        if (findExample(m_host->kind().example))
            buttons->addWidget(pushButton(Tr::tr("Add a synthetic example"), [this] { addExample(); }));
        buttons->addStretch();
        return inWidget(column(
            {headingLabel(Tr::tr("This project has no such study yet")), needs, buttons, spring()}, 12));
    }

    static QPushButton* menuButton(const QString& text, QMenu*& menu) {
        auto* button = new QPushButton(text);
        menu = new QMenu(button);
        button->setMenu(menu);
        return button;
    }

    QPushButton* studyMenu() {
        QMenu* menu = nullptr;
        QPushButton* button = menuButton(Tr::tr("Manage"), menu);
        menu->addAction(Tr::tr("New study from a file…"), this, [this] { loadData(false, true); });
        menu->addAction(Tr::tr("Duplicate"), this, [this] { duplicate(); });
        menu->addAction(Tr::tr("Rename…"), this, [this] { rename(); });
        menu->addAction(Tr::tr("Delete"), this, [this] {
            const QString name = m_host->study().name;
            m_document.edit(Tr::tr("Delete the study %1").arg(name),
                            [&name](Project& project) { project.removeStudy(name); });
        });
        menu->addSeparator();
        m_exportResults = menu->addAction(Tr::tr("Export results…"), this, [this] {
            exportTables(
                this, m_host->study().name, [results = m_host->shown().results] { return results; }, false);
        });
        return button;
    }

    QPushButton* dataMenu() {
        QMenu* menu = nullptr;
        QPushButton* button = menuButton(Tr::tr("Data"), menu);
        menu->addAction(Tr::tr("Load from a file…"), this, [this] { loadData(false, false); });
        menu->addAction(Tr::tr("Link to a file…"), this, [this] { loadData(true, false); });
        if (m_host->kind().severalFiles)
            m_needingData << menu->addAction(Tr::tr("Add a file…"), this, [this] { addFile(); });
        m_needingData << menu->addAction(Tr::tr("Export data…"), this, [this] {
            exportTables(this, m_host->study().name, [data = m_host->data()] { return std::vector{data}; });
        });
        return button;
    }

    void loadData(bool link, bool asNew) {
        if (const std::optional<StudyData> data =
                askForStudyData(this, m_host->workspace(), m_host->kind().dataKind))
            m_host->load(*data, link, asNew);
    }

    void showNotes() {
        if (!m_host->problems().empty())
            showProblems(this, m_host->study().name, m_host->problems());
        else
            emit m_host->workspace().said(Tr::tr("The checks found nothing wrong."));
    }

    void addFile() {
        const std::optional<StudyData> more =
            askForStudyData(this, m_host->workspace(), m_host->kind().dataKind);
        if (!more)
            return;
        StudyData all{m_host->data(), m_host->study().sourcesOf(studyDataName), more->problems};
        waitFor([&] { all.table.appendRows(more->table); });
        // Rows that came from no file could not be read again from a link.
        if (!all.sources.isEmpty())
            all.sources << more->sources;
        m_host->load(all, m_host->study().isLinked(), false);
    }

    void addExample() {
        Project example;
        waitFor([&example, name = m_host->kind().example] { example = findExample(name)->load(); });
        m_document.edit(Tr::tr("Add an example study"), [&](Project& project) {
            for (const QString& name : example.studyNames(m_host->kind().kind)) {
                Study study = *example.study(name);
                study.name = freeStudyName(project, name);
                project.setStudy(study);
            }
        });
    }

    void duplicate() {
        Study copy = m_host->study();
        copy.name = freeStudyName(m_document.project(), copy.name);
        m_document.edit(Tr::tr("Duplicate the study %1").arg(m_host->study().name),
                        [&copy](Project& project) { project.setStudy(copy); });
    }

    void rename() {
        const QString was = m_host->study().name;
        const auto objection = [this, was](const QString& name) {
            const Study* other = m_document.project().study(name);
            if (name.isEmpty())
                return Tr::tr("Type a name.");
            return other && other->name != was ? Tr::tr("The name \"%1\" is already in use.").arg(name)
                                               : QString();
        };
        if (const std::optional<QString> name =
                askText(this, Tr::tr("Rename the study"), Tr::tr("Name"), was, objection))
            m_document.edit(Tr::tr("Rename the study %1").arg(was),
                            [&](Project& project) { renameStudy(project, was, *name); });
    }

    void refresh() {
        const Study& study = m_host->study();
        m_stack->setCurrentIndex(study.name.isEmpty() ? 0 : 1);
        m_picker->setChoices(choicesOf(m_document.project().studyNames(m_host->kind().kind)), study.name);
        const QString working = m_host->hasData() ? Tr::tr("Working…") : Tr::tr("Reading…");
        m_source->setText(whereDataIs(*m_host) + (m_host->isWorking() ? ". " + working : QString()));
        m_exportResults->setEnabled(!m_host->shown().results.empty());
        for (QAction* action : std::as_const(m_needingData))
            action->setEnabled(m_host->hasData());
        showStatus();
    }

    void showStatus() {
        const Problems problems = m_host->problems();
        m_notes->setText(m_host->notesAreKnown() ? Tr::tr("Notes (%1)").arg(problems.list().size())
                                                 : Tr::tr("Notes…"));
        m_notes->setVisible(!problems.empty() || !m_host->notesAreKnown());
        m_retry->setVisible(m_host->isHalted() && !(m_host->hasData() && problems.hasErrors()));
        QStringList parts;
        if (problems.hasErrors())
            parts << problems.list().front().message << problems.list().front().remedy;
        else if (m_host->isHalted())
            parts << Tr::tr("Stopped.");
        if (m_host->isHalted() && !m_host->shown().results.empty())
            parts << Tr::tr("These are the results that were saved.");
        m_status->setText(parts.join(' '));
        m_status->setVisible(!parts.isEmpty());
        setRole(m_status, problems.hasErrors() ? LabelRole::Error : LabelRole::Muted);
    }

    Document& m_document;
    StudyHost* m_host;
    ChoiceBox* m_picker;
    QLabel* m_source;
    QLabel* m_status;
    QStackedWidget* m_stack;
    QToolButton* m_notes;
    QToolButton* m_retry;
    QAction* m_exportResults = nullptr;
    QList<QAction*> m_needingData;
};

} // namespace

QWidget* studyPage(Workspace& workspace, const StudyKind& kind,
                   const std::function<QWidget*(StudyHost&)>& makeBody) {
    return new StudyFrame(workspace, kind, makeBody);
}

} // namespace tapcast
