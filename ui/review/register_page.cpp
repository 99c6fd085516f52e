#include "core/base/tr.h"
#include "core/forecast/run.h"
#include "core/project/scenarios.h"
#include "core/review/register.h"
#include "ui/pages/page.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace tapcast {
namespace {

class RegisterPage : public QWidget {
public:
    explicit RegisterPage(Workspace& workspace)
        : m_workspace(workspace), m_scope(new ChoiceBox([this](const QString&) { list(); }, 18)),
          m_mark(new ChoiceBox([this](const QString&) { list(); }, 18)), m_summary(plainLabel({})),
          m_view(new ResultTable(Tr::tr("Assumptions register"))), m_runner(workspace.jobs()) {
        m_scope->setChoices(numberedChoices({Tr::tr("Every scenario"), Tr::tr("This scenario")}), "0");
        m_mark->setChoices({{"all", Tr::tr("Everything")},
                            {"no_note", Tr::tr("Values without a note")},
                            {"old_note", Tr::tr("Changed since its note")},
                            {"assumed_default", Tr::tr("Assumed defaults")}},
                           "all");
        m_view->horizontalHeader()->setStretchLastSection(true);
        m_mark->setAccessibleName(Tr::tr("Rows"));
        QPushButton* save = pushButton(Tr::tr("Export…"), [this] {
            exportTables(this, "register", [rows = m_rows] { return std::vector{rows}; });
        });
        setLayout(
            column({row({fieldLabel(Tr::tr("Show"), m_scope), m_scope, m_mark, stretched(m_summary), save}),
                    stretched(m_view)}));
        connect(m_view, &ResultTable::activated, this, [this](const QModelIndex& cell) {
            const auto text = [&](const char* name) { return m_rows.column(name).text(cell.row()); };
            emit m_workspace.placeWanted(
                findSchema(text("key"))
                    ? Place{.table = text("key")}
                    : Place{.scenario = text("scenario"), .key = text("key"), .zone = text("zone")});
        });
        workspace.follow(this, Workspace::Edits, [this] { list(); });
    }

private:
    void list() {
        const Project project = m_workspace.project();
        const QStringList scenarios =
            m_scope->word() == "0" ? scenarioNames(project) : QStringList{m_workspace.document().scenario()};
        m_runner.start(
            [project, scenarios](const Progress& progress) {
                Problems ignored;
                return assumptionsRegister(
                    project, scenarios, runScenarios(project, scenarios, ignored, {.progress = &progress}));
            },
            [this](const Table& rows) {
                m_summary->setText(registerSummary(rows));
                m_rows = rows.filtered([&, mark = m_mark->word()](qsizetype row) {
                    return mark == "all" || rows.column("mark").text(row) == mark;
                });
                m_view->setTable(readableRegister(m_rows));
                // The notes are what is read most, so they must not be pushed out of sight.
                for (const int index : {1, 2})
                    m_view->setColumnWidth(index, std::min(m_view->columnWidth(index), m_view->width() / 4));
            });
    }

    Workspace& m_workspace;
    ChoiceBox* m_scope;
    ChoiceBox* m_mark;
    QLabel* m_summary;
    ResultTable* m_view;
    Table m_rows;
    JobRunner m_runner;
};

const PageRegistration registerRegistration([] {
    return Page{"register",
                Section::Review,
                20,
                Tr::tr("Assumptions register"),
                Tr::tr("Every value that was set, and every default that is only assumed. Double-click one "
                       "to go to it."),
                [](Workspace& workspace) { return new RegisterPage(workspace); }};
});

} // namespace
} // namespace tapcast
