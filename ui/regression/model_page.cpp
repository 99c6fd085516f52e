#include "core/base/tr.h"
#include "core/project/regression.h"
#include "ui/charts/forecast_charts.h"
#include "ui/pages/page.h"
#include "ui/panels/live_table.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/view_bar.h"
#include "ui/regression/model_charts.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabs.h"

#include <QPushButton>

namespace tapcast {
namespace {

std::vector<LayoutItem> editorsOf(Workspace& workspace, const QStringList& keys) {
    std::vector<LayoutItem> editors = {editedZoneBar(workspace)};
    for (const QString& key : keys)
        editors.emplace_back(new SettingEditor(workspace, key));
    return editors;
}

/// For charts that are of a zone, whatever the measure, cohort or planning scenario.
QWidget* zonePanel(Workspace& workspace, const std::vector<LayoutItem>& editors,
                   const std::vector<ChartBuilder>& builders) {
    QBoxLayout* list = column(editors, 6);
    list->addStretch();
    std::vector<LayoutItem> charts = {viewBar(workspace, ZonePart)};
    for (const ChartBuilder& builder : builders)
        charts.push_back(stretched(new LiveChart(workspace, builder)));
    return splitter(Qt::Horizontal, scrolling(list), inWidget(column(charts, 6)), 42, 58);
}

QWidget* coefficientsPanel(Workspace& workspace) {
    auto* typed = new SettingEditor(workspace, coefficientPrefix + "adults");
    auto* driver =
        new ChoiceBox([typed](const QString& name) { typed->setKey(coefficientPrefix + name); }, 18);
    driver->setObjectName("driver");
    const auto pick = [&workspace, typed, driver](const QString& wanted) {
        const QStringList drivers = knownDrivers(workspace.project());
        const QString name = drivers.contains(wanted) ? wanted : "adults";
        const bool changed = name != driver->word();
        driver->setChoices(choicesOf(drivers), name);
        if (changed)
            typed->setKey(coefficientPrefix + name);
    };
    workspace.follow(driver, Workspace::Edits, [pick, driver] { pick(driver->word()); });
    auto* inUse = new LiveTable(workspace, Tr::tr("Coefficients in use"), coefficientsInUse);
    inUse->setObjectName("coefficientsInUse");
    QObject::connect(inUse, &QAbstractItemView::clicked, driver,
                     [pick](const QModelIndex& cell) { pick(cell.siblingAtColumn(0).data().toString()); });

    std::vector<LayoutItem> editors = editorsOf(workspace, {"model", "coefficients"});
    editors.insert(
        editors.end(),
        {row({fieldLabel(Tr::tr("Type a value for"), driver), stretched(driver)}), typed,
         row({pushButton(Tr::tr("Demographics"),
                         [&workspace] { emit workspace.pageWanted(tables::demographics); }),
              pushButton(Tr::tr("Fit a model"), [&workspace] { emit workspace.pageWanted("regression"); }),
              spring()})});
    return assumptionsPage(workspace, editors, changeChart, {}, inUse);
}

QWidget* regressionModelPage(Workspace& workspace) {
    const auto meterChart = [](bool total) {
        return [total](const ChartSource& source) { return meterCoefficientChart(source, total); };
    };
    QStringList meterKeys = {"meter_coefficient"};
    for (const char* name : {".slope", ".losses", ".intercept", ".constant"})
        meterKeys << meterKeys.front() + name;
    QStringList trendKeys;
    for (const QString& name : trendScenarios)
        trendKeys << trendChoicePrefix + name << trendScenarioPrefix + name;
    return tabbed(
        {{Tr::tr("Coefficients"), coefficientsPanel(workspace)},
         {Tr::tr("Meters"),
          zonePanel(workspace, editorsOf(workspace, meterKeys), {meterChart(false), meterChart(true)})},
         {Tr::tr("Trend scenarios"),
          zonePanel(workspace, editorsOf(workspace, trendKeys + QStringList{"central_trend"}),
                    {trendScenarioChart})},
         {Tr::tr("Residuals"),
          zonePanel(workspace,
                    editorsOf(workspace, {trendChoicePrefix + observedTrend, "observed_trend",
                                          "observed_trend.years", "factor.method"}),
                    {pastResidualsChart})},
         {Tr::tr("Both models"),
          inWidget(column({viewBar(workspace), stretched(new LiveChart(workspace, twoModelsChart))}, 6))}});
}

const PageRegistration regressionModelRegistration([] {
    return Page{
        "regression-model",
        Section::Assumptions,
        45,
        Tr::tr("Regression model"),
        Tr::tr(
            "Use per home from a regression on who lives there and in what, in place of micro-components."),
        regressionModelPage,
        {},
        {"model", "coefficient", "meter_coefficient", trendScenarioPrefix, "central_trend",
         "observed_trend"}};
});

const PageRegistration demographicsRegistration([] {
    return dataPage(tables::demographics, tables::demographics, 45);
});

} // namespace
} // namespace tapcast
