#include "core/base/tr.h"
#include "core/project/scenarios.h"
#include "ui/charts/comparison.h"
#include "ui/charts/forecast_charts.h"
#include "ui/pages/page.h"
#include "ui/panels/view_bar.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"

#include <QListWidget>

namespace tapcast {
namespace {

/// A chart that fills the page, with one choice of its own beside the view bar.
template <class Choice>
QWidget* chartPage(Workspace& workspace, const QString& name, const QStringList& labels, Choice first,
                   Chart (*build)(const ChartSource&, Choice)) {
    auto* chart = new LiveChart(workspace);
    const auto choose = [chart, build](const QString& word) {
        chart->setBuilder([build, choice = static_cast<Choice>(word.toInt())](const ChartSource& source) {
            return build(source, choice);
        });
    };
    auto* box = new ChoiceBox(choose, 20);
    box->setChoices(numberedChoices(labels), QString::number(static_cast<int>(first)));
    choose(box->word());
    return inWidget(
        column({row({stretched(viewBar(workspace)), fieldLabel(name, box), box}), stretched(chart)}, 6));
}

class ComparePage : public QWidget {
public:
    explicit ComparePage(Workspace& workspace)
        : m_workspace(workspace), m_list(new QListWidget), m_chart(new LiveChart(workspace)),
          m_differences(new ResultTable(Tr::tr("Differences between scenarios"))) {
        QBoxLayout* choices =
            column({fieldLabel(Tr::tr("Scenarios"), m_list), stretched(m_list),
                    captionLabel(Tr::tr("Differences are from the scenario in the toolbar."))},
                   4);
        QWidget* results = splitter(Qt::Vertical, m_chart, m_differences, 68, 32);
        setLayout(column(
            {viewBar(workspace), stretched(splitter(Qt::Horizontal, results, inWidget(choices), 83, 17))},
            6));
        connect(m_list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
            if (item->checkState() == Qt::Checked)
                m_hidden.removeAll(item->text());
            else
                m_hidden << item->text();
            compare();
        });
        connect(m_chart, &ChartView::chartChanged, this,
                [this] { m_differences->setTable(differencesTable(m_chart->chart())); });
        workspace.follow(this, Workspace::Edits, [this] { listScenarios(); });
        compare();
    }

private:
    void listScenarios() {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const QString& name : scenarioNames(m_workspace.project())) {
            auto* item = new QListWidgetItem(name, m_list);
            const bool current = name == m_workspace.document().scenario();
            item->setCheckState(m_hidden.contains(name) && !current ? Qt::Unchecked : Qt::Checked);
            item->setFlags(item->flags().setFlag(Qt::ItemIsEnabled, !current));
        }
    }

    void compare() {
        m_chart->setBuilder(
            [hidden = m_hidden](const ChartSource& source) { return comparisonChart(source, hidden); });
    }

    Workspace& m_workspace;
    QListWidget* m_list;
    LiveChart* m_chart;
    ResultTable* m_differences;
    QStringList m_hidden;
};

const PageRegistration forecastRegistration([] {
    return Page{"forecast",
                Section::Results,
                0,
                Tr::tr("Forecast"),
                Tr::tr("Household demand for the scenario in the toolbar. It follows every edit. Click a "
                       "point to see how it was worked out."),
                [](Workspace& workspace) {
                    return chartPage(workspace, Tr::tr("Lines"),
                                     {Tr::tr("One, and without climate"), Tr::tr("Each planning scenario"),
                                      Tr::tr("Each zone"), Tr::tr("Each cohort"),
                                      Tr::tr("Each stage of the method")},
                                     Split::Planning, splitChart);
                }};
});
const PageRegistration makeUpRegistration([] {
    return Page{"make-up",
                Section::Results,
                10,
                Tr::tr("Make-up"),
                Tr::tr("Who uses the water, and what for."),
                [](Workspace& workspace) {
                    return chartPage(
                        workspace, Tr::tr("Stack"),
                        {Tr::tr("Cohorts"), Tr::tr("Components"), Tr::tr("Regulator's categories")},
                        MakeUp::Cohorts, makeUpChart);
                }};
});
const PageRegistration compareRegistration([] {
    return Page{"compare",
                Section::Results,
                20,
                Tr::tr("Compare scenarios"),
                Tr::tr("Several scenarios at once, and how far apart they are."),
                [](Workspace& workspace) { return new ComparePage(workspace); }};
});

} // namespace
} // namespace tapcast
