#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/forecast/factors/edits.h"
#include "core/forecast/factors/workings_tables.h"
#include "core/project/weather_tables.h"
#include "ui/charts/forecast_charts.h"
#include "ui/pages/page.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/table_editor.h"
#include "ui/panels/view_bar.h"
#include "ui/weather/weather_charts.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

#include <algorithm>

namespace tapcast {
namespace {

/// Two charts and some tables of the workings behind the edited zone's factors. They need no forecast, so
/// a project with only weather or daily demand has them too.
class WorkingsPage : public QWidget {
protected:
    using Draw = Chart (*)(const FactorWorkings&);

    WorkingsPage(Workspace& workspace, Draw drawFirst, Draw drawSecond)
        : m_workspace(workspace), m_first(new ChartView), m_second(new ChartView),
          m_runner(workspace.jobs()) {
        workspace.follow(this, Workspace::Edits | Workspace::Views,
                         [this, drawFirst, drawSecond] { workOut(drawFirst, drawSecond); });
    }

    QWidget* tableOfWorkings(const QString& name, const QString& title) {
        m_tables.insert(name, new ResultTable(title));
        return m_tables[name];
    }

    void arrange(const QStringList& keys, QWidget* charts) {
        QBoxLayout* editors = column({editedZoneBar(m_workspace)}, 6);
        for (const QString& key : keys)
            editors->addWidget(new SettingEditor(m_workspace, key));
        editors->addStretch();
        setLayout(row({splitter(Qt::Horizontal, scrolling(editors), charts, 28, 72)}));
    }

    Workspace& m_workspace;
    ChartView* m_first;
    ChartView* m_second;
    std::optional<FactorWorkings> m_workings; ///< What the charts show.

private:
    struct Drawn {
        std::optional<FactorWorkings> workings;
        Chart first;
        Chart second;
        QHash<QString, Table> tables;
    };

    void workOut(Draw drawFirst, Draw drawSecond) {
        const QStringList zones = m_workspace.project().zones();
        const QString& edited = m_workspace.editedZone();
        const QString zone = !edited.isEmpty() ? edited : zones.size() == 1 ? zones.front() : companyName;
        const auto work = [drawFirst, drawSecond, zone, names = m_tables.keys(),
                           project = m_workspace.project(),
                           scenario = m_workspace.document().scenario()](const Progress&) {
            Problems problems;
            const std::vector<FactorWorkings> all = factorWorkings(project, scenario, {zone}, problems);
            if (all.empty()) {
                const Chart blocked = emptyChart(whyNoForecast({.problems = problems.tidied()}));
                return Drawn{{}, blocked, blocked};
            }
            Drawn drawn{all.front(), drawFirst(all.front()), drawSecond(all.front())};
            for (const QString& name : names)
                drawn.tables.insert(name, workingsTable(name, all));
            return drawn;
        };
        m_runner.start(work, [this](Drawn drawn) {
            m_workings = std::move(drawn.workings);
            m_first->setChart(std::move(drawn.first));
            m_second->setChart(std::move(drawn.second));
            for (auto table = m_tables.cbegin(); table != m_tables.cend(); ++table)
                table.value()->setTable(drawn.tables.value(table.key()));
        });
    }

    QHash<QString, ResultTable*> m_tables;
    JobRunner m_runner;
};

/// The forecast in the planning scenario that a page is about, whatever the other pages are showing.
LiveChart* forecastUnder(Workspace& workspace, Planning planning) {
    return new LiveChart(workspace, [planning](const ChartSource& source) {
        return changeChart(
            {source.results, {.zone = source.view.zone, .planning = planning}, source.progress});
    });
}

class DryYearsPage : public WorkingsPage {
public:
    explicit DryYearsPage(Workspace& workspace) : WorkingsPage(workspace, quadrantChart, demandLineChart) {
        QWidget* below =
            tabbed({{Tr::tr("Forecast"), forecastUnder(workspace, Planning::Dyaa)},
                    {Tr::tr("Factors"), tableOfWorkings("estimates", Tr::tr("Factors"))},
                    {Tr::tr("Terms of the line"), tableOfWorkings("terms", Tr::tr("Terms of the line"))}});
        arrange({"dry_years", "dry_year", "factor.method", "factor.level", "factor.leave_out", "factor.terms",
                 "weather.station", "weather.summer_start"},
                splitter(Qt::Vertical, splitter(Qt::Horizontal, m_first, m_second, 50, 50), below, 56, 44));
        connect(m_first, &ChartView::picked, this, [this](const Series& series, qsizetype index) {
            toggle(parseYear(series.labels.value(index)));
        });
        connect(m_second, &ChartView::picked, this,
                [this](const Series& series, qsizetype index) { toggle(qRound(series.x[index])); });
    }

private:
    void toggle(std::optional<int> year) {
        if (!year || !m_workings)
            return;
        Document& document = m_workspace.document();
        FactorWorkings workings = *m_workings;
        // A project's only zone is edited as "all zones", which is what the editors beside the chart show.
        if (m_workspace.editedZone().isEmpty())
            workings.years.zone = companyName;
        document.edit(Tr::tr("Change dry years"), [&](Project& project) {
            toggleDryYear(project, document.scenario(), workings, *year);
        });
    }
};

class PeaksPage : public WorkingsPage {
public:
    explicit PeaksPage(Workspace& workspace) : WorkingsPage(workspace, dailyDemandChart, returnPeriodChart) {
        QWidget* below =
            tabbed({{Tr::tr("Return periods"), m_second},
                    {Tr::tr("Forecast"), forecastUnder(workspace, Planning::Dycp)},
                    {Tr::tr("Yearly peaks"), tableOfWorkings("peaks", Tr::tr("Yearly peaks"))},
                    {Tr::tr("Goodness of fit"), tableOfWorkings("fit", Tr::tr("Goodness of fit"))},
                    {Tr::tr("Suspect days"), tableOfWorkings("suspects", Tr::tr("Suspect days"))},
                    {Tr::tr("Excluded days"), new TableEditor(workspace, tables::excludedDays)}});
        arrange({"peak.return_period", "peak.distribution", "peak.first_month", "peak.last_month",
                 "peak.days", "peak.measure", "peak.suspect_days", "peak.suspect_share", "peak.volume"},
                splitter(Qt::Vertical, m_first, below, 48, 52));
        connect(m_first, &ChartView::picked, this, [this](const Series& series, qsizetype index) {
            toggle(Period::fromNumber(series.x[index]).start, series.y[index]);
        });
    }

private:
    void toggle(QDate day, double mlD) {
        if (!m_workings || !m_workings->peak.record)
            return;
        const DemandRecord& record = *m_workings->peak.record;
        const std::vector<weather::YearPeak>& years = m_workings->peak.summary->years;
        const auto peak = std::ranges::find_if(
            years, [&](const weather::YearPeak& year) { return year.middle == day && year.peakMlD == mlD; });
        const bool restore = peak == years.end() && record.daily().excluded[record.daily().dayOf(day)];
        m_workspace.document().edit(
            restore ? Tr::tr("Restore a day") : Tr::tr("Exclude days"), [&](Project& project) {
                if (restore)
                    includeDay(project, record.zone(), day);
                else if (peak == years.end())
                    excludeDays(project, record.zone(), day, day, Tr::tr("suspect reading"));
                else
                    excludeDays(project, record.zone(), peak->start, peak->end,
                                Tr::tr("not a peak of demand"));
            });
    }
};

QWidget* climateBasinsPage(Workspace& workspace) {
    QWidget* basins = tabbed(
        {{findSchema(tables::climateBasins)->title, new TableEditor(workspace, tables::climateBasins)},
         {findSchema(tables::climateCoverage)->title, new TableEditor(workspace, tables::climateCoverage)}});
    return assumptionsPage(workspace,
                           {editedZoneBar(workspace), new SettingEditor(workspace, "climate.percentile"),
                            stretched(basins, 100)},
                           climateChart);
}

const PageRegistration weatherRegistration([] { return dataPage("weather", tables::weather, 40); });
const PageRegistration dailyRegistration([] {
    return dataPage("distribution-input", tables::distributionInput, 50);
});
const PageRegistration basinsRegistration([] {
    return Page{"climate-basins",
                Section::Assumptions,
                55,
                Tr::tr("Climate basins"),
                Tr::tr("Climate uplifts by river basin and percentile, weighted by how much of each zone "
                       "lies in each basin."),
                climateBasinsPage,
                {tables::climateBasins, tables::climateCoverage},
                {"climate.percentile"}};
});
const PageRegistration dryYearsRegistration([] {
    return Page{
        "dry-years",
        Section::Assumptions,
        58,
        Tr::tr("Dry years"),
        Tr::tr("Warm, dry summers lie in the top left quarter. The normal year is the line through the other "
               "years."),
        [](Workspace& workspace) { return new DryYearsPage(workspace); },
        {},
        {"dry_year", "weather.", "factor.method", "factor.level", "factor.leave_out", "factor.terms"}};
});
const PageRegistration peaksRegistration([] {
    return Page{"peaks",
                Section::Assumptions,
                59,
                Tr::tr("Critical period"),
                Tr::tr("Each year's highest week against its mean, and how high that is in a rare year."),
                [](Workspace& workspace) { return new PeaksPage(workspace); },
                {tables::excludedDays},
                {"peak."}};
});

} // namespace
} // namespace tapcast
