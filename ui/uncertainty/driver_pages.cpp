#include "core/base/tr.h"
#include "core/forecast/goal_seek.h"
#include "core/forecast/run.h"
#include "core/project/scenarios.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/panels/view_bar.h"
#include "ui/uncertainty/driver_charts.h"
#include "ui/uncertainty/outcome_choice.h"
#include "ui/uncertainty/setting_picker.h"
#include "ui/widgets/labels.h"

#include <QLineEdit>
#include <QPushButton>

namespace tapcast {
namespace {

constexpr int midCentury = 2049;

class SensitivityPage : public QWidget {
public:
    explicit SensitivityPage(Workspace& workspace)
        : m_chart(new LiveChart(workspace)), m_year(new YearBox(workspace, midCentury, [this] { redraw(); })),
          m_kind(new ChoiceBox([this](const QString&) { redraw(); }, 13)) {
        m_kind->setChoices(
            numberedChoices({Tr::tr("Tornado"), Tr::tr("Sobol indices"), Tr::tr("Convergence")}), "0");
        setLayout(column({row({stretched(viewBar(workspace, WaterParts)), fieldLabel(Tr::tr("Year"), m_year),
                               m_year, fieldLabel(Tr::tr("Show"), m_kind), m_kind}),
                          stretched(m_chart)},
                         6));
        redraw();
    }

private:
    void redraw() {
        m_chart->setBuilder([kind = static_cast<SensitivityView>(m_kind->currentIndex()),
                             year = m_year->year()](const ChartSource& source) {
            return sensitivityChart(source, kind, year);
        });
    }

    LiveChart* m_chart;
    YearBox* m_year;
    ChoiceBox* m_kind;
};

class WaterfallPage : public QWidget {
public:
    explicit WaterfallPage(Workspace& workspace)
        : m_chart(new LiveChart(workspace)),
          m_fromYear(new YearBox(workspace, earliestYear, [this] { redraw(); })),
          m_toYear(new YearBox(workspace, latestYear, [this] { redraw(); })),
          m_from(new ChoiceBox(
              [this](const QString& scenario) {
                  // Two scenarios are usually compared in one year.
                  m_fromYear->setYear(scenario.isEmpty() ? earliestYear : m_toYear->year());
                  redraw();
              },
              18)) {
        setLayout(column(
            {viewBar(workspace, WaterParts),
             row({fieldLabel(Tr::tr("From"), m_from), m_from, fieldLabel(Tr::tr("in"), m_fromYear),
                  m_fromYear, fieldLabel(Tr::tr("to this scenario in"), m_toYear), m_toYear, spring()}),
             stretched(m_chart)},
            6));
        workspace.follow(this, Workspace::Edits, [this, &workspace] {
            const QStringList names = scenarioNames(workspace.project());
            std::vector<SettingWord> choices = choicesOf(names);
            choices.insert(choices.begin(), {{}, Tr::tr("This scenario")});
            const bool gone = !m_from->word().isEmpty() && !names.contains(m_from->word());
            m_from->setChoices(choices, gone ? QString() : m_from->word());
            if (gone)
                redraw();
        });
        redraw();
    }

private:
    void redraw() {
        m_chart->setBuilder([from = m_from->word(), fromYear = m_fromYear->year(),
                             toYear = m_toYear->year()](const ChartSource& source) {
            return waterfallChart(source, from, fromYear, toYear);
        });
    }

    LiveChart* m_chart;
    YearBox* m_fromYear;
    YearBox* m_toYear;
    ChoiceBox* m_from;
};

/// The project that was searched, and the one that meets the goal.
using GoalPayload = std::pair<Project, Project>;

/// A dated series is changed at the goal's own year.
Chart goalChart(const ChartSource& source, SettingAddress setting, int year, double figure) {
    const View view = inWater(source.view);
    const std::optional<Outcome> outcome = outcomeOf(source, year);
    if (!outcome)
        return noPeakChart();
    const Catalogue catalogue(source.results.project);
    const SettingSpec* spec = catalogue.find(setting.key);
    const ReadingInfo& info = infoOf(view.reading);
    Chart chart = yearChart(source.forecast(), view);
    chart.series = {
        forecastSeries(source.forecast(), outcome->slice, view.reading, Tr::tr("As it stands"), 0)};
    if (isBlank(figure) || !spec) {
        chart.headline = Tr::tr("%1 in %2 is now %3 %4. Type the figure that you want.")
                             .arg(info.name, chart.text(chart.x, outcome->year),
                                  displayNumber(outcome->in(source.forecast()), info.decimals), info.unit);
        return chart;
    }
    setting.scenario = source.results.scenario;
    Problems problems;
    const Goal goal{setting, spec->dated ? std::optional(outcome->year) : std::nullopt, *outcome, figure};
    const std::optional<GoalSolution> solution =
        seekGoal(source.results.project, goal, problems, {.progress = &source.progress});
    const auto met = solution ? runScenario(solution->project, setting.scenario, problems) : nullptr;
    chart.series.push_back({Tr::tr("Goal"), Mark::Points, 5, {static_cast<double>(outcome->year)}, {figure}});
    if (!met) {
        chart.headline = failedChart(problems).headline.simplified();
        return chart;
    }
    chart.series.push_back(forecastSeries(*met, outcome->slice, view.reading, Tr::tr("Meeting the goal"), 1));
    chart.headline =
        Tr::tr("The goal is met with %1 at %2 (%3).")
            .arg(spec->label, displayNumber(QString::number(solution->value, 'g', 5).toDouble()), spec->unit);
    for (const Problem& problem : problems.tidied()) {
        if (problem.severity == Severity::Warning && problem.place.key == setting.key)
            chart.headline += ' ' + problem.message;
    }
    chart.payload = GoalPayload(source.results.project, solution->project);
    return chart;
}

class GoalSeekPage : public QWidget {
public:
    explicit GoalSeekPage(Workspace& workspace)
        : m_workspace(workspace), m_chart(new LiveChart(workspace)),
          m_picker(new SettingPicker(workspace, "trend.shower.rate", [this] { redraw(); })),
          m_year(new YearBox(workspace, midCentury, [this] { redraw(); })), m_figure(new QLineEdit),
          m_apply(pushButton(Tr::tr("Use this value"), [this] { apply(); })) {
        QBoxLayout* editors = column({headingLabel(Tr::tr("The goal")),
                                      row({fieldLabel(Tr::tr("Figure"), m_figure), m_figure,
                                           fieldLabel(Tr::tr("in"), m_year), m_year}),
                                      headingLabel(Tr::tr("The setting to change")), m_picker,
                                      row({m_apply, spring()}), spring()});
        setLayout(row(
            {splitter(Qt::Horizontal, scrolling(editors),
                      inWidget(column({viewBar(workspace, WaterParts), stretched(m_chart)}, 6)), 38, 62)}));
        connect(m_figure, &QLineEdit::textChanged, this, &GoalSeekPage::redraw);
        connect(m_chart, &ChartView::chartChanged, this,
                [this] { m_apply->setEnabled(m_chart->chart().payload.has_value()); });
        workspace.follow(this, Workspace::Views, [this] { redraw(); });
    }

private:
    void redraw() {
        m_chart->setBuilder(
            [setting = m_picker->address(), year = m_year->year(),
             figure = typedNumber(m_figure->text()).value_or(blank)](const ChartSource& source) {
                return goalChart(source, setting, year, figure);
            });
    }

    void apply() {
        const auto* found = std::any_cast<GoalPayload>(&m_chart->chart().payload);
        if (found && found->first == m_workspace.project())
            m_workspace.document().edit(Tr::tr("Goal seek"),
                                        [met = found->second](Project& project) { project = met; });
    }

    Workspace& m_workspace;
    LiveChart* m_chart;
    SettingPicker* m_picker;
    YearBox* m_year;
    QLineEdit* m_figure;
    QPushButton* m_apply;
};

const PageRegistration waterfallRegistration([] {
    return Page{"drivers",
                Section::Results,
                25,
                Tr::tr("Why it moved"),
                Tr::tr("A change between two years or scenarios, shared among its causes. The shares add up "
                       "exactly, in any order."),
                [](Workspace& workspace) { return new WaterfallPage(workspace); }};
});
const PageRegistration sensitivityRegistration([] {
    return Page{"sensitivity",
                Section::Results,
                40,
                Tr::tr("Sensitivity"),
                Tr::tr("Which uncertain settings matter most, and how many draws are enough."),
                [](Workspace& workspace) { return new SensitivityPage(workspace); }};
});
const PageRegistration goalRegistration([] {
    return Page{"goal-seek",
                Section::Results,
                50,
                Tr::tr("Goal seek"),
                Tr::tr("The value of one setting that meets a figure in a year."),
                [](Workspace& workspace) { return new GoalSeekPage(workspace); }};
});

} // namespace
} // namespace tapcast
