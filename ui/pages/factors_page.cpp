#include "core/base/tr.h"
#include "core/forecast/tables/forecast_tables.h"
#include "ui/charts/forecast_charts.h"
#include "ui/pages/page.h"
#include "ui/panels/live_table.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/view_bar.h"

namespace tapcast {
namespace {

/// Of the zone in view, or of every zone for the company.
Table labelledFactors(const ChartSource& source) {
    const bool company = source.view.zone == companyName;
    return labelledFactorsTable(source.results.project, source.forecast(),
                                {company ? QStringList() : QStringList{source.view.zone}});
}

/// Each factor moves only some planning scenarios, so all of them are drawn.
Chart planningChart(const ChartSource& source) {
    Chart chart = changeChart(source);
    int colour = 0;
    for (const Planning planning : plannings) {
        View view = source.view;
        view.planning = planning;
        const std::optional<Slice> slice = view.sliceIn(source.forecast());
        if (slice && !chart.isEmpty() && view != source.view && view == inWater(view))
            chart.series
                .emplace_back(scenarioSeries(source.forecast(), *slice, view.reading, planningLabel(planning),
                                             ++colour))
                .mark = Mark::Dashed;
    }
    return chart;
}

QWidget* factorsPage(Workspace& workspace) {
    return assumptionsPage(workspace,
                           {editedZoneBar(workspace), new SettingEditor(workspace, "factor.dry"),
                            new SettingEditor(workspace, "factor.peak"),
                            new SettingEditor(workspace, "factor.normal.measured"),
                            new SettingEditor(workspace, "factor.normal.unmeasured")},
                           planningChart, {}, new LiveTable(workspace, Tr::tr("Factors"), labelledFactors));
}

const PageRegistration factorsRegistration([] {
    return Page{
        "factors",
        Section::Assumptions,
        60,
        Tr::tr("Planning factors"),
        Tr::tr("From the base year's weather to a normal year, and from that to a dry year and its peak."),
        factorsPage,
        {},
        {"factor.dry", "factor.peak", "factor.normal."}};
});

} // namespace
} // namespace tapcast
