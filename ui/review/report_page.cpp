#include "core/base/tr.h"
#include "core/project/review_tables.h"
#include "core/review/planning_tables.h"
#include "ui/pages/page.h"
#include "ui/panels/table_editor.h"
#include "ui/panels/view_bar.h"
#include "ui/review/explanation.h"
#include "ui/review/report_export.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace tapcast {
namespace {

class PlanningTables : public QWidget {
public:
    explicit PlanningTables(Workspace& workspace)
        : m_workspace(workspace), m_trouble(plainLabel({}, LabelRole::Error)),
          m_view(new ResultTable(Tr::tr("Planning table"))),
          m_export(pushButton(Tr::tr("Export every zone…"), [this] { exportAll(); })) {
        setLayout(column({row({stretched(viewBar(workspace, ZonePart | PlanningPart)), m_export}), m_trouble,
                          stretched(m_view)},
                         6));
        connect(m_view, &ResultTable::activated, this,
                [this](const QModelIndex& cell) { explainCell(cell); });
        workspace.follow(this, Workspace::Forecasts | Workspace::Views, [this] { refresh(); });
    }

private:
    void refresh() {
        const Results& results = m_workspace.results();
        const View& view = m_workspace.view();
        Problems problems;
        Table table = results.forecast
                          ? planningTable(results.project, *results.forecast,
                                          {{view.zone}, {}, {planningName(view.planning)}}, problems)
                          : Table();
        while (table.indexOf("reference") > 0)
            table.removeColumn(0);
        m_view->setTable(table);
        m_export->setEnabled(results.forecast && problems.empty());
        m_trouble->setText(results.forecast ? describe(problems).trimmed() : whyNoForecast(results));
        m_trouble->setVisible(!m_trouble->text().isEmpty());
    }

    void explainCell(const QModelIndex& cell) {
        const Results& results = m_workspace.results();
        const View& view = m_workspace.view();
        const std::optional<int> year = parseYear(m_view->table().column(cell.column()).name());
        if (!year || !results.forecast)
            return;
        Problems shown;
        const PlanningRow line = planningRowsOf(results.project, *results.forecast, shown).at(cell.row());
        showExplanation(this, m_workspace,
                        {results.scenario, view.zone, results.forecast->cohorts()[line.cohort], view.planning,
                         line.figure->name},
                        *year);
    }

    void exportAll() {
        exportTables(this, "planning", [results = m_workspace.results()] {
            Problems shown;
            return std::vector{planningTable(results.project, *results.forecast, {}, shown)};
        });
    }

    Workspace& m_workspace;
    QLabel* m_trouble;
    ResultTable* m_view;
    QPushButton* m_export;
};

QWidget* reportPage(Workspace& workspace) {
    auto* page = new QWidget;
    QPushButton* write =
        pushButton(Tr::tr("Write the report…"), [page, &workspace] { askToWriteReport(page, workspace); });
    page->setLayout(column(
        {row({write,
              stretched(plainLabel(Tr::tr("A PDF to append to a plan, or a workbook with every year.")))}),
         stretched(tabbed({{Tr::tr("Planning tables"), new PlanningTables(workspace)},
                           {Tr::tr("Row mapping"), withAssumedRows(workspace, presetPlanningRows())}}))}));
    return page;
}

const PageRegistration reportRegistration([] {
    return Page{"report",
                Section::Review,
                50,
                Tr::tr("Report and tables"),
                Tr::tr("The scenario in the toolbar as a report, and in the regulator's rows and units."),
                reportPage,
                {tables::planningRows}};
});

} // namespace
} // namespace tapcast
