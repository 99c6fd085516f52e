#include "core/base/tr.h"
#include "core/project/whole_system.h"
#include "ui/charts/forecast_charts.h"
#include "ui/pages/page.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/table_editor.h"
#include "ui/panels/view_bar.h"
#include "ui/review/explanation.h"
#include "ui/system/balance_charts.h"
#include "ui/uncertainty/fan_charts.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tabs.h"

#include <QPushButton>

namespace tapcast {
namespace {

QPushButton* linkTo(Workspace& workspace, const QString& text, const QString& page) {
    return pushButton(text, [&workspace, page] { emit workspace.pageWanted(page); });
}

std::vector<LayoutItem> systemEditors(Workspace& workspace, const QStringList& keys,
                                      std::vector<LayoutItem> links = {}) {
    std::vector<LayoutItem> editors = {editedZoneBar(workspace)};
    for (const QString& key : keys)
        editors.emplace_back(new SettingEditor(workspace, key));
    links.push_back(spring());
    editors.emplace_back(row(links));
    return editors;
}

/// Under "All zones" an amount reads 0 even where every zone has its own.
std::vector<LayoutItem> withZoneHint(Workspace& workspace, std::vector<LayoutItem> editors) {
    QLabel* hint =
        plainLabel(Tr::tr("Amounts in Ml/d belong to a zone: choose one above to see or change its own."),
                   LabelRole::Own);
    auto* holder = inWidget(column({hint}));
    workspace.follow(holder, Workspace::Edits,
                     [&workspace, hint] { hint->setVisible(workspace.project().zones().size() > 1); });
    editors.insert(editors.begin() + 1, holder);
    return editors;
}

QWidget* underViewBar(Workspace& workspace, QWidget* content, int parts = ZonePart | PlanningPart) {
    return inWidget(column({viewBar(workspace, parts), stretched(content)}, 6));
}

QWidget* besideEditors(Workspace& workspace, const std::vector<LayoutItem>& editors,
                       const ChartBuilder& builder) {
    QBoxLayout* list = column(editors, 6);
    list->addStretch();
    return splitter(Qt::Horizontal, scrolling(list),
                    underViewBar(workspace, new LiveChart(workspace, builder)), 38, 62);
}

QWidget* balanceFanTab(Workspace& workspace) {
    auto* fan = new SharpeningChart(workspace);
    explainPicks(*fan, workspace);
    const auto show = [fan](const QString& word) {
        fan->setBuilder([measure = static_cast<BalanceMeasure>(word.toInt())](
                            const ChartSource& source, const UncertaintyOptions& options) {
            return balanceFanChart(source, options, measure);
        });
    };
    auto* measure = new ChoiceBox(show, 24);
    measure->setChoices(numberedChoices({Tr::tr("Distribution input"), Tr::tr("Distribution input per head"),
                                         Tr::tr("Surplus")}),
                        "0");
    show("0");
    return inWidget(column({row({fieldLabel(Tr::tr("Show"), measure), measure,
                                 stretched(viewBar(workspace, ZonePart | PlanningPart))}),
                            stretched(fan)},
                           6));
}

QWidget* supplyTab(Workspace& workspace) {
    auto* chance = new SharpeningChart(workspace);
    chance->setBuilder(deficitChanceChart);
    return inWidget(
        column({row({stretched(viewBar(workspace, ZonePart | PlanningPart)),
                     linkTo(workspace, Tr::tr("Edit the supply"), "system-tables")}),
                stretched(splitter(Qt::Horizontal, new LiveChart(workspace, supplyChart), chance, 55, 45))},
               6));
}

QWidget* balancePage(Workspace& workspace) {
    const QStringList lines = {"balance.real_losses",
                               "balance.under_registration",
                               "balance.unauthorised",
                               "balance.unbilled_metered",
                               "balance.unbilled_unmetered",
                               "balance.recycled_properties",
                               "balance.top_up"};
    const QStringList others = {"non_household.study",         "non_household.other",
                                "non_household.growth_at_fit", "non_household.factor.dry",
                                "non_household.factor.peak",   "non_household.elasticity",
                                "non_household.bias",          "non_household.error"};
    return tabbed(
        {{Tr::tr("Make-up"),
          besideEditors(workspace, withZoneHint(workspace, systemEditors(workspace, lines)), balanceChart)},
         {Tr::tr("Non-household"),
          besideEditors(
              workspace,
              withZoneHint(
                  workspace,
                  systemEditors(workspace, others,
                                {linkTo(workspace, Tr::tr("Properties and large users"), "system-tables"),
                                 linkTo(workspace, Tr::tr("Fit a model"), "nonresidential")})),
              nonHouseholdChart)},
         {Tr::tr("Fan"), balanceFanTab(workspace)},
         {Tr::tr("Supply and demand"), supplyTab(workspace)},
         {Tr::tr("Climate ensemble"), besideEditors(workspace,
                                                    {new SettingEditor(workspace, "ensemble.member"),
                                                     new SettingEditor(workspace, "ensemble.uplift")},
                                                    ensembleChart)},
         {Tr::tr("Weather range"),
          underViewBar(workspace, new LiveChart(workspace, weatherRangeChart), ZonePart)}});
}

const PageRegistration balanceRegistration([] {
    return Page{
        "balance",
        Section::Results,
        60,
        Tr::tr("Water balance"),
        Tr::tr("From households to distribution input, and that against supply, climate and weather."),
        balancePage,
        {},
        {"balance.", "non_household.", "ensemble."}};
});

QWidget* pricePage(Workspace& workspace) {
    const QStringList price = {"price.change",       "price.elasticities", "price.response",
                               "price.single_share", "price.single.rise",  "price.single.fall",
                               "price.multi.rise",   "price.multi.fall"};
    const std::vector<LayoutItem> model = systemEditors(workspace, {"model", "panel.study", "panel.error"},
                                                        {linkTo(workspace, Tr::tr("Fit a model"), "panel")});
    QWidget* dwellings = inWidget(column({captionLabel(findSchema(tables::dwellings)->help),
                                          stretched(new TableEditor(workspace, tables::dwellings))},
                                         4));
    return tabbed(
        {{Tr::tr("Price"), assumptionsPage(workspace, systemEditors(workspace, price), changeChart)},
         {Tr::tr("Panel model"), assumptionsPage(workspace, model, changeChart, {}, dwellings)}});
}

const PageRegistration priceRegistration([] {
    return Page{
        "price",
        Section::Assumptions,
        47,
        Tr::tr("Price and panel model"),
        Tr::tr("What a change in price does to metered homes, and use per home from their meter reads."),
        pricePage,
        {tables::dwellings},
        {"price.", "panel."}};
});

QStringList systemTableNames() {
    return {tables::supply, tables::nonHouseholdProperties, tables::largeUsers};
}

QWidget* systemTablesPage(Workspace& workspace) {
    std::vector<std::pair<QString, QWidget*>> tabs;
    for (const QString& name : systemTableNames()) {
        const Page page = dataPage(name, name, 0);
        tabs.emplace_back(
            page.title, inWidget(column({captionLabel(page.purpose), stretched(page.create(workspace))}, 4)));
    }
    return tabbed(tabs);
}

const PageRegistration systemTablesRegistration([] {
    return Page{"system-tables",
                Section::Data,
                55,
                Tr::tr("Supply and other users"),
                Tr::tr("The tables behind the water balance. Each is optional."),
                systemTablesPage,
                systemTableNames()};
});

} // namespace
} // namespace tapcast
