#include "core/base/tr.h"
#include "core/forecast/breakdown.h"
#include "ui/charts/forecast_charts.h"
#include "ui/pages/page.h"
#include "ui/panels/live_table.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/setting_grid.h"
#include "ui/panels/view_bar.h"

namespace tapcast {
namespace {

QWidget* rebasingPage(Workspace& workspace) {
    auto* gaps = new ChartView;
    gaps->setMinimumHeight(240);
    QWidget* page =
        assumptionsPage(workspace,
                        {editedZoneBar(workspace), new SettingEditor(workspace, "rebase"),
                         new SettingEditor(workspace, "growth"), new SettingEditor(workspace, "base_year"),
                         new SettingEditor(workspace, "final_year")},
                        rebasingChart, {}, gaps);
    const QList<ChartView*> charts = page->findChildren<ChartView*>();
    const ChartView* options = charts.front() == gaps ? charts.back() : charts.front();
    QObject::connect(options, &ChartView::chartChanged, gaps, [options, gaps] {
        gaps->setChart(gapChart(options->chart(), Tr::tr("Each option less the chosen one")));
    });
    return page;
}

/// For the zone in view; for the company, the zones' savings weighted by their unmeasured homes.
Table savingsTable(const ChartSource& source) {
    const Forecast& forecast = source.forecast();
    const Slice slice{static_cast<int>(forecast.zones().indexOf(source.view.zone)), unmeasuredCohort};
    Table table("savings",
                {{"cohort", ColumnType::Text, Tr::tr("Cohort")},
                 {"implied_saving_pct", ColumnType::Number, Tr::tr("Saving at equal occupancy (%)"), 1},
                 {"properties", ColumnType::Number,
                  Tr::tr("Homes in %1").arg(forecast.inputs().yearText(forecast.inputs().finalYear)), 0}});
    for (int cohort = existingCohort; slice.zone >= 0 && cohort < forecast.measured(); ++cohort) {
        double sum = 0;
        for (const Slice& part : forecast.partsOf(slice)) {
            const double homes = forecast.at(part, forecast.inputs().baseYear).homes;
            sum += homes > 0 ? homes * impliedSaving(forecast, part.zone, cohort) : 0;
        }
        table.appendRow({cohortLabel(forecast.cohorts()[cohort]),
                         100 * sum / forecast.at(slice, forecast.inputs().baseYear).homes,
                         forecast.at({slice.zone, cohort}, forecast.inputs().finalYear).homes});
    }
    return table;
}

QWidget* meteringPage(Workspace& workspace) {
    const auto savings = [&workspace] {
        SettingGridShape shape{{}, {Tr::tr("Meter saving"), Tr::tr("Smart meter saving")}};
        QStringList cohorts = cohortsOf(workspace.project()).mid(firstSwitchedCohort);
        if (workspace.document().settings().text("optant_calibration", {workspace.editedZone()}) ==
            "unmeasured")
            cohorts.prepend(builtInCohorts()[optantCohort]);
        for (const QString& cohort : std::as_const(cohorts)) {
            shape.rows << cohortLabel(cohort);
            shape.cells.insert(shape.cells.end(), {{"meter_saving", cohort}, {"smart_saving", cohort}});
        }
        return shape;
    };
    return assumptionsPage(workspace,
                           {editedZoneBar(workspace), new SettingEditor(workspace, "metering"),
                            new SettingEditor(workspace, "metering_ceiling"),
                            new SettingGrid(workspace, Tr::tr("Meter savings"), savings),
                            new SettingEditor(workspace, "optant_calibration"),
                            new SettingEditor(workspace, "optant_occupancy_ratio"),
                            new SettingEditor(workspace, "base_share", builtInCohorts()[optantCohort]),
                            new SettingEditor(workspace, "base_share", builtInCohorts()[newCohort])},
                           changeChart, {},
                           new LiveTable(workspace, Tr::tr("Implied savings"), savingsTable));
}

QWidget* targetPage(Workspace& workspace) {
    return assumptionsPage(
        workspace,
        {new SettingEditor(workspace, "target_pcc"), new SettingEditor(workspace, "target_release"),
         new SettingEditor(workspace, "target_planning"), new SettingEditor(workspace, "target_solve")},
        targetChart, Reading::Pcc);
}

const PageRegistration rebasingRegistration([] {
    return Page{"rebasing",
                Section::Assumptions,
                10,
                Tr::tr("Growth and rebasing"),
                Tr::tr("A growth forecast seldom starts at the annual return. Rebasing joins the two."),
                rebasingPage,
                {},
                {"rebase", "growth", "base_year", "final_year"}};
});
const PageRegistration meteringRegistration([] {
    return Page{"metering",
                Section::Assumptions,
                20,
                Tr::tr("Metering"),
                Tr::tr("Which homes gain a meter, and what they save."),
                meteringPage,
                {},
                {"metering", "meter_saving", "smart_saving", "optant_", "base_share"}};
});
const PageRegistration targetRegistration([] {
    return Page{"target",
                Section::Assumptions,
                70,
                Tr::tr("Target PCC"),
                Tr::tr("A promised consumption per head, which the forecast is bent to meet."),
                targetPage,
                {},
                {"target_"}};
});

} // namespace
} // namespace tapcast
