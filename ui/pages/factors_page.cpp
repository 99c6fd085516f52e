#include "core/base/tr.h"
#include "core/forecast/tables/forecast_tables.h"
#include "ui/charts/forecast_charts.h"
#include "ui/pages/page.h"
#include "ui/panels/live_table.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/view_bar.h"

namespace tapcast {
namespace {

QString factorLabel(const QString& key, const Catalogue& catalogue) {
    const QString kind = key.section('.', 0, 0);
    const QString subject = key.section('.', 1);
    if (kind == "calibration")
        return Tr::tr("Calibration, %1").arg(cohortLabel(subject).toLower());
    if (kind == "implied_saving")
        return Tr::tr("Implied saving, %1").arg(cohortLabel(subject).toLower());
    if (kind == "target_multiplier")
        return Tr::tr("Target multiplier, %1").arg(subject);
    return catalogue.find(key) ? catalogue.find(key)->label : key;
}

/// Of the zone in view, or of every zone for the company.
Table labelledFactors(const ChartSource& source) {
    const bool company = source.view.zone == companyName;
    Table table = factorsTable(source.forecast(), {company ? QStringList() : QStringList{source.view.zone}});
    const Catalogue catalogue(source.results.project);
    const int keys = table.indexOf("key");
    for (qsizetype row = 0; row < table.rowCount(); ++row)
        table.set(row, keys, factorLabel(table.column(keys).text(row), catalogue));
    return table;
}

QWidget* factorsPage(Workspace& workspace) {
    return assumptionsPage(workspace,
                           {editedZoneBar(workspace), new SettingEditor(workspace, "factor.dry"),
                            new SettingEditor(workspace, "factor.peak"),
                            new SettingEditor(workspace, "factor.normal.measured"),
                            new SettingEditor(workspace, "factor.normal.unmeasured")},
                           changeChart, {}, new LiveTable(workspace, Tr::tr("Factors"), labelledFactors));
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
