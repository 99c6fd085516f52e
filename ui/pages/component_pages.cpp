#include "core/base/tr.h"
#include "ui/charts/forecast_charts.h"
#include "ui/models/setting_text.h"
#include "ui/pages/page.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/setting_grid.h"
#include "ui/panels/view_bar.h"
#include "ui/widgets/labels.h"

namespace tapcast {
namespace {

/// A row for each component, and a column for each key that `keyOf` gives it.
SettingGridShape componentGrid(const Project& project, const QStringList& columns, const QString& cohort,
                               const std::function<QString(const QString& component, int column)>& keyOf) {
    SettingGridShape shape{{}, columns};
    for (const QString& component : componentsOf(project)) {
        shape.rows << componentLabel(component);
        for (int column = 0; column < columns.size(); ++column)
            shape.cells.push_back({keyOf(component, column), cohort});
    }
    return shape;
}

class ComponentsPage : public QWidget {
public:
    explicit ComponentsPage(Workspace& workspace)
        : m_cohort(cohortBox(workspace, [this](const QString&) { m_grid->refresh(); })),
          m_grid(new SettingGrid(workspace, Tr::tr("Micro-components"), [this, &workspace] {
              const QStringList columns = {Tr::tr("Owned\n(share)"), Tr::tr("Volume\n(l/use)"),
                                           Tr::tr("Volume\nslope"), Tr::tr("Uses\na day"),
                                           Tr::tr("Uses\nslope")};
              return componentGrid(workspace.project(), columns, m_cohort->word(),
                                   [](const QString& component, int column) {
                                       return ovfKey(component, ovfFields.at(column));
                                   });
          })) {
        m_grid->reveal({.key = ovfKey(builtInComponents().front(), OvfField::Volume)});
        QBoxLayout* scope =
            row({editedZoneBar(workspace), fieldLabel(Tr::tr("Cohort"), m_cohort), stretched(m_cohort)});
        setLayout(row({assumptionsPage(workspace, {scope, m_grid}, changeChart)}));
    }

private:
    ChoiceBox* m_cohort;
    SettingGrid* m_grid;
};

class TrendsPage : public QWidget, public Revealer {
public:
    explicit TrendsPage(Workspace& workspace)
        : m_workspace(workspace), m_cohort(cohortBox(workspace, [this](const QString&) { refresh(); })),
          m_component(new ChoiceBox([this](const QString&) { refresh(); })),
          m_field(new ChoiceBox([this](const QString&) { refresh(); })),
          m_series(new SettingEditor(workspace)), m_rate(new SettingEditor(workspace)),
          m_until(new SettingEditor(workspace)), m_inForce(captionLabel({})) {
        m_field->setAccessibleName(Tr::tr("Value that trends"));
        choose(builtInComponents().front(), OvfField::Volume);
        setLayout(row({assumptionsPage(
            workspace,
            {row({editedZoneBar(workspace), fieldLabel(Tr::tr("Cohort"), m_cohort), stretched(m_cohort)}),
             row({fieldLabel(Tr::tr("Component"), m_component), stretched(m_component), stretched(m_field)}),
             m_series, m_rate, m_until, m_inForce},
            changeChart)}));
        workspace.follow(this, Workspace::Edits | Workspace::Views, [this] { refresh(); });
    }

    bool reveal(const Place& place) override {
        for (const QString& component : componentsOf(m_workspace.project())) {
            for (const OvfField field : ovfFields) {
                if (place.key == trendKey(component, field) || place.key == rateKey(component))
                    choose(component, field);
            }
        }
        refresh();
        return false; // The editor that now holds the key takes the focus.
    }

private:
    void choose(const QString& component, OvfField field) {
        const QStringList components = componentsOf(m_workspace.project());
        m_component->setChoices(choicesOf(components, componentLabel),
                                components.contains(component) ? component : QString());
        QStringList fields;
        for (const OvfField each : ovfFields)
            fields << fieldLabel(each);
        m_field->setChoices(numberedChoices(fields), QString::number(static_cast<int>(field)));
    }

    void refresh() {
        const auto field = static_cast<OvfField>(m_field->currentIndex());
        choose(m_component->word(), field);
        m_series->setKey(trendKey(m_component->word(), field), m_cohort->word());
        m_rate->setKey(rateKey(m_component->word()), m_cohort->word());
        m_until->setKey("trend.until", m_cohort->word());

        const Settings& settings = m_workspace.document().settings();
        QStringList lines;
        for (const SettingSpec* spec : settings.catalogue().specs()) {
            if (!spec->key.startsWith("trend.") || spec->kind != SettingKind::Number)
                continue;
            const Setting& setting = settings.value(spec->key, {m_workspace.editedZone(), m_cohort->word()});
            if (spec->dated ? !setting.values.empty() : setting.number() != 0)
                lines << spec->label + " — " +
                             displaySetting(*spec, setting, m_workspace.project().yearStyle());
        }
        m_inForce->setText(lines.isEmpty() ? Tr::tr("No trends are in force.")
                                           : Tr::tr("Trends in force:\n%1").arg(lines.join('\n')));
    }

    Workspace& m_workspace;
    ChoiceBox* m_cohort;
    ChoiceBox* m_component;
    ChoiceBox* m_field;
    SettingEditor* m_series;
    SettingEditor* m_rate;
    SettingEditor* m_until;
    QLabel* m_inForce;
};

QWidget* categoriesPage(Workspace& workspace) {
    const auto shares = [&workspace] {
        const QStringList columns = {Tr::tr("Toilet"), Tr::tr("Body"),  Tr::tr("Clothes"),
                                     Tr::tr("Dishes"), Tr::tr("Other"), Tr::tr("Outside")};
        return componentGrid(workspace.project(), columns, {}, [](const QString& component, int column) {
            return shareKey(component, categories()[column]);
        });
    };
    return assumptionsPage(workspace, {new SettingGrid(workspace, Tr::tr("Category shares"), shares)},
                           [](const ChartSource& source) { return makeUpChart(source, MakeUp::Categories); });
}

const PageRegistration componentsRegistration([] {
    return Page{
        "components",
        Section::Assumptions,
        30,
        Tr::tr("Micro-components"),
        Tr::tr(
            "A home's use is ownership × volume × frequency, summed. Calibration holds the base year to the "
            "annual return, so a change here shows in later years."),
        [](Workspace& workspace) { return new ComponentsPage(workspace); },
        {},
        {"ovf."}};
});
const PageRegistration trendsRegistration([] {
    return Page{"trends",
                Section::Assumptions,
                40,
                Tr::tr("Trends"),
                Tr::tr("How appliances and habits change over the years."),
                [](Workspace& workspace) { return new TrendsPage(workspace); },
                {},
                {"trend."}};
});
const PageRegistration categoriesRegistration([] {
    return Page{"categories",
                Section::Assumptions,
                85,
                Tr::tr("Regulator's categories"),
                Tr::tr("How each component is divided between the six uses that the regulator asks for. Each "
                       "row adds up to 1."),
                categoriesPage,
                {},
                {"category."}};
});

} // namespace
} // namespace tapcast
