#include "core/base/tr.h"
#include "core/forecast/tables/plan_tables.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/project/option_presets.h"
#include "core/project/uncertainty.h"
#include "ui/charts/forecast_charts.h"
#include "ui/pages/page.h"
#include "ui/panels/live_table.h"
#include "ui/panels/table_editor.h"
#include "ui/uncertainty/driver_charts.h"
#include "ui/uncertainty/setting_picker.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabs.h"

#include <QPushButton>

namespace tapcast {
namespace {

/// Zones with the same worked-out factor share one input, which is named for them unless that is all of them.
QString zonesSharing(const Inputs& inputs, const QString& key, double value) {
    QStringList zones;
    for (const Factor& factor : inputs.factors) {
        if (factor.key == key && factor.value == value)
            zones << factor.zone;
    }
    if (zones.size() == std::ssize(inputs.zones))
        return {};
    return (zones.size() > 2 ? QStringList{zones.front(), Tr::tr("%1 more zones").arg(zones.size() - 1)}
                             : zones)
        .join(", ");
}

/// The command's table, headed by each setting's name in words.
Table spreadsTable(const ChartSource& source) {
    const Table inputs = uncertainInputsTable(source.forecast().inputs());
    const Catalogue catalogue(source.results.project);
    Column names({"setting", ColumnType::Text, Tr::tr("Setting")});
    for (qsizetype row = 0; row < inputs.rowCount(); ++row) {
        const QString& key = inputs.column("key").text(row);
        QStringList parts = {
            catalogue.find(key) ? catalogue.find(key)->label : key,
            inputs.column("zone").isBlank(row)
                ? zonesSharing(source.forecast().inputs(), key, inputs.column("value").number(row))
                : inputs.column("zone").text(row),
            cohortLabel(inputs.column("cohort").text(row)), inputs.text(row, inputs.indexOf("year"))};
        parts.removeAll({});
        names.append(parts.join(", "));
    }
    Table table(inputs.name(), {});
    table.setYearStyle(inputs.yearStyle());
    table.addColumn(names);
    for (const QString name : {"value", "p10", "p90", "origin", "distribution", "cohort", "key"}) {
        Column column = inputs.column(name);
        column.setHeading({name, column.type(), column.heading().title, 4});
        table.addColumn(column);
    }
    return table;
}

QWidget* spreadsPage(Workspace& workspace) {
    auto* picker = new SettingPicker(workspace, "climate.annual");
    auto* list = new LiveTable(workspace, Tr::tr("Uncertain settings"), spreadsTable);
    list->setSelectionBehavior(QAbstractItemView::SelectRows);
    QObject::connect(list->selectionModel(), &QItemSelectionModel::currentChanged, picker,
                     [list, picker](const QModelIndex& cell) {
                         if (cell.isValid() && list->hasFocus())
                             picker->pick(list->table().column("key").text(cell.row()),
                                          list->table().column("cohort").text(cell.row()));
                     });
    QWidget* settings =
        splitter(Qt::Horizontal,
                 scrolling(column(
                     {picker, captionLabel(Tr::tr("Pick a setting here or in the list, and press Spread.")),
                      spring()})),
                 list, 33, 67);
    return tabbed(
        {{Tr::tr("Settings"), settings},
         {findSchema(tables::forecastErrors)->title, withAssumedRows(workspace, defaultForecastErrors())},
         {findSchema(tables::correlations)->title, withAssumedRows(workspace, defaultCorrelations())}});
}

QWidget* finalPlanPage(Workspace& workspace) {
    auto* presets = new ResultTable(Tr::tr("Published percentages"));
    presets->setTable(optionPresetsTable());
    QWidget* details = tabbed({{Tr::tr("Yields"), new LiveTable(workspace, Tr::tr("Yields"),
                                                                [](const ChartSource& source) {
                                                                    Table table =
                                                                        yieldsTable(source.forecast());
                                                                    table.removeColumn(0);
                                                                    return table;
                                                                })},
                               {Tr::tr("Published percentages"), presets}});
    auto* d4 = new LiveChart(workspace, lostYieldChart);
    d4->setMinimumHeight(290);
    return assumptionsPage(workspace, {new SettingEditor(workspace, "options"), stretched(details, 100)},
                           changeChart, {}, d4);
}

const PageRegistration optionsRegistration([] { return dataPage("options", tables::options, 60); });
const PageRegistration finalPlanRegistration([] {
    return Page{"final-plan",
                Section::Assumptions,
                75,
                Tr::tr("Final plan"),
                Tr::tr("A bundle of demand options taken off the forecast, and the headroom that doubt about "
                       "their yield needs."),
                finalPlanPage,
                {},
                {"options"}};
});
const PageRegistration spreadsRegistration([] {
    return Page{"spreads",
                Section::Assumptions,
                80,
                Tr::tr("Spreads"),
                Tr::tr("How uncertain each setting is. The default widths are assumed: replace those that "
                       "matter with your own evidence."),
                spreadsPage,
                {tables::forecastErrors, tables::correlations}};
});

} // namespace
} // namespace tapcast
