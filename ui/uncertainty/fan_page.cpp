#include "core/base/tr.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/panels/view_bar.h"
#include "ui/review/explanation.h"
#include "ui/uncertainty/fan_charts.h"
#include "ui/uncertainty/outcome_choice.h"
#include "ui/uncertainty/setting_picker.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabs.h"

#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>

#include <algorithm>

namespace tapcast {
namespace {

class FanPage : public QWidget {
public:
    explicit FanPage(Workspace& workspace)
        : m_workspace(workspace), m_fan(new SharpeningChart(workspace)),
          m_histogram(new SharpeningChart(workspace)), m_replay(new LiveChart(workspace)),
          m_year(new YearBox(workspace, 2049, [this] { redraw(); })), m_figure(new QLineEdit),
          m_draw(new QSpinBox) {
        m_figure->setPlaceholderText(Tr::tr("central"));
        m_draw->setRange(0, 1000000);
        m_draw->setSpecialValueText(Tr::tr("None"));
        m_draw->setKeyboardTracking(false);
        QBoxLayout* editors = column({new SettingPicker(workspace, "trend.shower.rate"),
                                      new SettingEditor(workspace, "uncertainty.samples"),
                                      new SettingEditor(workspace, "uncertainty.sampling"),
                                      new SettingEditor(workspace, "uncertainty.seed"), spring()},
                                     6);
        QBoxLayout* asking = row(
            {fieldLabel(Tr::tr("Year"), m_year), m_year, fieldLabel(Tr::tr("Chance of at most"), m_figure),
             m_figure, fieldLabel(Tr::tr("Replay draw"), m_draw), m_draw, spring(),
             flatButton(Tr::tr("Explain"), Tr::tr("Show the working of the central run in this year"),
                        [this] { explainCentral(); })});
        QWidget* below = inWidget(column({asking, stretched(tabbed({{Tr::tr("Histogram"), m_histogram},
                                                                    {Tr::tr("Replayed draw"), m_replay}}))},
                                         2));
        setLayout(row({splitter(Qt::Horizontal, scrolling(editors),
                                inWidget(column({viewBar(workspace, WaterParts),
                                                 stretched(splitter(Qt::Vertical, m_fan, below, 53, 47))},
                                                6)),
                                33, 67)}));

        connect(m_figure, &QLineEdit::textChanged, this, &FanPage::redrawHistogram);
        connect(m_draw, &QSpinBox::valueChanged, this, &FanPage::redrawFan);
        connect(m_fan, &ChartView::picked, this, [this](const Series& series, qsizetype index) {
            m_year->setYear(qRound(series.x[index]));
            redraw();
        });
        connect(m_histogram, &ChartView::picked, this,
                [this](const Series& series, qsizetype index) { replayNearest(series.x[index]); });
        redraw();
    }

private:
    void redraw() {
        redrawFan();
        redrawHistogram();
    }

    void explainCentral() {
        const View view = inWater(m_workspace.view());
        showExplanation(this, m_workspace,
                        {m_workspace.document().scenario(), view.zone, view.cohort, view.planning,
                         figureOf(view.reading)},
                        m_year->year());
    }

    void redrawFan() {
        m_fan->setBuilder([year = m_year->year(), draw = m_draw->value()](const ChartSource& source,
                                                                          const UncertaintyOptions& options) {
            return fanChart(source, options, year, draw);
        });
        m_replay->setBuilder(
            [draw = m_draw->value()](const ChartSource& source) { return replayChart(source, draw); });
    }

    void redrawHistogram() {
        m_histogram->setBuilder(
            [year = m_year->year(), figure = typedNumber(m_figure->text()).value_or(blank)](
                const ChartSource& source, const UncertaintyOptions& options) {
                return histogramChart(source, options, year, figure);
            });
    }

    void replayNearest(double value) {
        const auto* draws = std::any_cast<std::vector<double>>(&m_histogram->chart().payload);
        const auto& forecast = m_workspace.results().forecast;
        // A rough histogram's draws are not those of the whole sample.
        if (!draws || !forecast || std::ssize(*draws) != forecast->inputs().sampling.samples)
            return;
        const auto distance = [value](double draw) {
            return isBlank(draw) ? HUGE_VAL : std::abs(draw - value);
        };
        m_draw->setValue(static_cast<int>(std::ranges::min_element(*draws, {}, distance) - draws->begin()) +
                         1);
    }

    Workspace& m_workspace;
    SharpeningChart* m_fan;
    SharpeningChart* m_histogram;
    LiveChart* m_replay;
    YearBox* m_year;
    QLineEdit* m_figure;
    QSpinBox* m_draw;
};

const PageRegistration fanRegistration([] {
    return Page{"fan",
                Section::Results,
                30,
                Tr::tr("Uncertainty fan"),
                Tr::tr("The forecast run on many draws of its uncertain settings. Change one and the fan "
                       "follows; click a year for its histogram."),
                [](Workspace& workspace) { return new FanPage(workspace); },
                {},
                {"uncertainty."}};
});

} // namespace
} // namespace tapcast
