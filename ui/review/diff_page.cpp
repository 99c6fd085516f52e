#include "core/base/tr.h"
#include "core/project/scenarios.h"
#include "core/review/diff.h"
#include "core/review/figures.h"
#include "core/review/item_words.h"
#include "core/store/project_store.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/panels/view_bar.h"
#include "ui/uncertainty/outcome_choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>

namespace tapcast {
namespace {

Chart effectsChart(const ChartSource& source, const Version& from, const QString& name, int year) {
    constexpr size_t mostEffects = 10;
    const std::optional<Outcome> outcome = outcomeOf(source, year);
    if (!outcome)
        return noPeakChart();
    const View view = inWater(source.view);
    Problems problems;
    const std::optional<Diff> found = diff(from, {source.results.project, source.results.scenario},
                                           {view.zone, view.cohort, view.planning, outcome->year}, problems,
                                           {.progress = &source.progress});
    if (!found)
        return failedChart(problems);
    if (found->effects.empty())
        return emptyChart(
            Tr::tr("This scenario has the same data and settings as %1.\n\nChoose another scenario, or "
                   "another file, to compare it with.")
                .arg(name));
    const ReadingInfo& info = infoOf(view.reading);
    const auto measure = static_cast<size_t>(outcome->measure);
    Chart chart{.title = outcomeTitle(source, *outcome),
                .headline = Tr::tr("From %1 in %2 to %3 %4 here.")
                                .arg(displayNumber(found->before.at(measure), info.decimals), name,
                                     displayNumber(found->after.at(measure), info.decimals), info.unit),
                .x = {Tr::tr("Change")},
                .y = {Tr::tr("Change in %1").arg(info.title()), AxisKind::Number, info.decimals, true},
                .series = {{Tr::tr("Raises it"), Mark::Bars, 5}, {Tr::tr("Lowers it"), Mark::Bars, 0}},
                .table = itemsInWords(effectsTable(*found), source.results.project),
                .sideways = true};
    if (hasWholeSystem(*found->from) || hasWholeSystem(*found->to))
        chart.headline +=
            ' ' + Tr::tr("Distribution input changes by %1 Ml/d.")
                      .arg(displayChange(found->after[inputMeasure] - found->before[inputMeasure], 2));
    std::vector<Effect> effects = found->effects;
    std::ranges::stable_sort(effects, std::greater(), [measure](const Effect& effect) {
        return isBlank(effect.size.at(measure)) ? 0 : std::abs(effect.size.at(measure));
    });
    effects.resize(std::min(effects.size(), mostEffects));
    for (const Effect& effect : effects) {
        Series& bars = chart.series[effect.size.at(measure) < 0 ? 1 : 0];
        bars.append(static_cast<double>(chart.x.names.size()), effect.size.at(measure));
        bars.labels << displayChange(effect.size.at(measure), info.decimals);
        chart.x.names << effect.label();
    }
    std::erase_if(chart.series, [](const Series& bars) { return bars.x.isEmpty(); });
    return chart;
}

class DiffPage : public QWidget {
public:
    explicit DiffPage(Workspace& workspace)
        : m_workspace(workspace),
          m_scenario(new ChoiceBox([this](const QString& name) { choose(name); }, 18)),
          m_year(new YearBox(workspace, 2049, [this] { compare(); })), m_fileName(plainLabel({})),
          m_forget(pushButton(Tr::tr("This project"), [this] { take(std::nullopt, {}); })),
          m_chart(new LiveChart(workspace)),
          m_cells(new ResultTable(Tr::tr("Every cell that differs between the files"))),
          m_runner(workspace.jobs()) {
        auto* effects = new ResultTable(Tr::tr("Changes and their effects"));
        setLayout(column(
            {row({fieldLabel(Tr::tr("Start from"), m_scenario), m_scenario, stretched(m_fileName), m_forget,
                  pushButton(Tr::tr("Another file…"), [this] { askForFile(); })}),
             row({stretched(viewBar(workspace, WaterParts)), fieldLabel(Tr::tr("Year"), m_year), m_year}),
             stretched(splitter(
                 Qt::Vertical, m_chart,
                 tabbed({{effects->accessibleName(), effects}, {m_cells->accessibleName(), m_cells}}), 55,
                 45))},
            6));
        connect(m_chart, &ChartView::chartChanged, this, [this, effects] {
            Table table = m_chart->chart().table.value_or(Table());
            for (const int index : table.isEmpty() ? QList<int>() : QList<int>{2, 3})
                table.set(table.rowCount() - 1, index,
                          displayNumber(table.text(table.rowCount() - 1, index).toDouble(), 3) + ' ' +
                              Tr::tr("Ml/d"));
            if (table.columnCount() > 0)
                table.removeColumn(0);
            effects->setTable(table);
        });
        workspace.follow(this, Workspace::Edits, [this] { compare(); });
    }

private:
    void choose(const QString& scenario) {
        m_chosen = scenario;
        compare();
    }

    void take(const std::optional<Project>& other, const QString& name) {
        m_other = other;
        m_otherName = name;
        choose({});
    }

    void askForFile() {
        const QString path =
            askOpenPath(this, Tr::tr("Compare with"), {Tr::tr("Projects (*.tapcast *.xlsx *.xls)")});
        if (path.isEmpty())
            return;
        Problems problems;
        std::optional<Project> project;
        waitFor([&] { project = openProject(path, problems); });
        if (problems.hasErrors())
            showProblems(this, Tr::tr("Compare with"), problems);
        else
            take(project, QFileInfo(path).fileName());
    }

    void compare() {
        const Project project = m_workspace.project();
        const Project from = m_other.value_or(project);
        const QStringList names = scenarioNames(from);
        const QString& current = m_workspace.document().scenario();
        const QString usual = m_other ? current : parentOf(project, current);
        const QString scenario = names.contains(m_chosen) ? m_chosen
                                 : names.contains(usual)  ? usual
                                                          : names.front();
        m_scenario->setChoices(choicesOf(names), scenario);
        m_fileName->setText(m_other ? Tr::tr("in %1").arg(m_otherName) : Tr::tr("in this project"));
        m_forget->setVisible(m_other.has_value());
        m_chart->setBuilder([version = Version{from, scenario}, name = m_other ? m_otherName : scenario,
                             year = m_year->year()](const ChartSource& source) {
            return effectsChart(source, version, name, year);
        });
        m_runner.start(
            [from, project](const Progress&) { return itemsInWords(cellsTable(from, project), project); },
            [this](const Table& cells) { m_cells->setTable(cells); });
    }

    Workspace& m_workspace;
    std::optional<Project> m_other;
    QString m_otherName;
    QString m_chosen;
    ChoiceBox* m_scenario;
    YearBox* m_year;
    QLabel* m_fileName;
    QPushButton* m_forget;
    LiveChart* m_chart;
    ResultTable* m_cells;
    JobRunner m_runner;
};

const PageRegistration diffRegistration([] {
    return Page{"diff",
                Section::Review,
                40,
                Tr::tr("What changed"),
                Tr::tr("How the scenario in the toolbar differs from another, or from a draft, and what each "
                       "change does."),
                [](Workspace& workspace) { return new DiffPage(workspace); }};
});

} // namespace
} // namespace tapcast
