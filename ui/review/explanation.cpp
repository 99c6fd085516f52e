#include "ui/review/explanation.h"

#include "core/base/tr.h"
#include "core/forecast/run.h"
#include "core/forecast/tables/selection.h"
#include "core/review/explain/explain.h"
#include "core/review/figures.h"
#include "ui/charts/chart_view.h"
#include "ui/display.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QBoxLayout>
#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace tapcast {
namespace {

QString stepNumber(double value) {
    return displayNumber(workingNumber(value).toDouble());
}

QString pathOf(const QTreeWidgetItem* item) {
    return item->data(0, Qt::UserRole).toString();
}

} // namespace

Explanation::Explanation(Workspace& workspace)
    : m_workspace(workspace), m_title(headingLabel({})), m_tree(new QTreeWidget), m_detail(plainLabel({})),
      m_goTo(pushButton(Tr::tr("Go to this input"), [this] { goToInput(); })),
      m_export(pushButton(Tr::tr("Export…"),
                          [this] {
                              exportTables(this, "explain", [root = m_root] {
                                  return std::vector{stepsTable(root, INT_MAX)};
                              });
                          })),
      m_open{"0"}, m_runner(workspace.jobs()) {
    m_tree->setAccessibleName(Tr::tr("Working"));
    m_tree->setHeaderLabels({Tr::tr("Step"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("Working or source")});
    m_tree->setUniformRowHeights(true);
    m_tree->setObjectName("working");
    for (int index = 0; index < 3; ++index)
        m_tree->header()->setSectionResizeMode(index, QHeaderView::ResizeToContents);
    m_detail->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_detail->setAlignment(Qt::AlignTop);
    m_detail->setMinimumHeight(4 * fontMetrics().lineSpacing());
    setLayout(column(
        {m_title, stretched(m_tree), row({stretched(m_detail), column({m_goTo, m_export, spring()}, 4)})},
        6));
    connect(m_tree, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) { addParts(item); });
    connect(m_tree, &QTreeWidget::itemCollapsed, this,
            [this](QTreeWidgetItem* item) { m_open.remove(pathOf(item)); });
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this] { describeCurrent(); });
    describeCurrent();
}

void Explanation::explainCell(const Subject& subject, int year) {
    const auto work = [project = m_workspace.project(), subject, year](const Progress& progress) -> Outcome {
        Problems problems;
        const auto forecast = runScenario(project, subject.scenario, problems, {.progress = &progress});
        if (forecast)
            checkSelection(*forecast, {{subject.zone}, {subject.cohort}, {planningName(subject.planning)}},
                           problems);
        const auto slice =
            forecast ? forecast->find(subject.zone, subject.cohort, subject.planning) : std::nullopt;
        const int within =
            slice ? std::clamp(year, forecast->inputs().baseYear, forecast->inputs().finalYear) : year;
        std::optional<Step> root =
            slice ? explain(project, *forecast, *slice, within, subject.figure, problems) : std::nullopt;
        if (!root) {
            const Problems tidy = problems.tidied();
            return {tidy.empty() ? QString()
                                 : tidy.list().front().message + ' ' + tidy.list().front().remedy};
        }
        return {Tr::tr("%1 in %2: %3")
                    .arg(root->label, forecast->inputs().yearText(within),
                         subject.scenario + " · " +
                             describe(View{subject.zone, subject.cohort, subject.planning})),
                std::move(root)};
    };
    m_runner.start(work, [this](Outcome outcome) { display(std::move(outcome)); });
}

void Explanation::display(Outcome outcome) {
    m_steps.clear();
    m_tree->clear();
    m_title->setText(outcome.title);
    m_export->setEnabled(outcome.root.has_value());
    if (!outcome.root)
        return;
    m_root = std::move(*outcome.root);
    auto* top = new QTreeWidgetItem(m_tree);
    addStep(top, m_root, "0");
    m_tree->setCurrentItem(top);
}

void Explanation::addStep(QTreeWidgetItem* item, const Step& step, const QString& path) {
    m_steps.insert(item, &step);
    const QStringList texts = {step.label, stepNumber(step.value), step.unit,
                               step.pattern.isEmpty() ? step.origin : "= " + step.working(stepNumber)};
    for (int index = 0; index < texts.size(); ++index)
        item->setText(index, texts[index]);
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    item->setData(0, Qt::UserRole, path);
    if (step.parts.empty())
        return;
    item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    if (m_open.contains(path)) {
        addParts(item);
        item->setExpanded(true);
    }
}

// A company of many zones has too many steps to list before they are asked for.
void Explanation::addParts(QTreeWidgetItem* item) {
    m_open << pathOf(item);
    const std::vector<Step>& parts = m_steps.value(item)->parts;
    for (auto index = static_cast<size_t>(item->childCount()); index < parts.size(); ++index)
        addStep(new QTreeWidgetItem(item), parts[index], pathOf(item) + '.' + QString::number(index));
}

void Explanation::describeCurrent() {
    const Step* step = m_steps.value(m_tree->currentItem());
    m_goTo->setEnabled(step && step->place != Place());
    if (!step || step->pattern.isEmpty())
        m_detail->setText(step && !step->origin.isEmpty() ? step->label + ": " + step->origin : QString());
    else
        m_detail->setText(step->label + " = " + step->formula() + "\n= " + step->working(stepNumber) +
                          "\n= " + stepNumber(step->value) + ' ' + step->unit);
}

void Explanation::goToInput() {
    if (const Step* step = m_steps.value(m_tree->currentItem()))
        emit m_workspace.placeWanted(Place(step->place));
}

void explainPicks(ChartView& view, Workspace& workspace) {
    QObject::connect(&view, &ChartView::picked, &view, [&](const Series& series, qsizetype index) {
        if (series.subject)
            showExplanation(&view, workspace, *series.subject,
                            series.subject->year.value_or(qRound(series.x[index])));
    });
}

void showExplanation(QWidget* parent, Workspace& workspace, const Subject& subject, int year) {
    delete parent->findChild<QDialog*>("explanation");
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("explanation");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Explain"));
    auto* explanation = new Explanation(workspace);
    dialog->setLayout(column({explanation}));
    dialog->layout()->setContentsMargins(12, 10, 12, 10);
    for (QPushButton* button : dialog->findChildren<QPushButton*>())
        button->setAutoDefault(false);
    workspace.follow(explanation, Workspace::Edits, [=] { explanation->explainCell(subject, year); });
    dialog->resize(940, 560);
    dialog->show();
}

} // namespace tapcast
