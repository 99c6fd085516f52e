#include "core/base/tr.h"
#include "core/project/edit_settings.h"
#include "core/project/overlay_presets.h"
#include "ui/charts/forecast_charts.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/view_bar.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

#include <QMenu>
#include <QPushButton>

namespace tapcast {
namespace {

/// An editor for each overlay that any scenario has, and a menu to add one.
class OverlayList : public QWidget {
public:
    explicit OverlayList(Workspace& workspace) : m_workspace(workspace), m_list(column({}, 6)) {
        auto* menu = new QMenu(this);
        const std::vector<OverlayPreset> presets = overlayPresets(baseYear());
        for (size_t index = 0; index < presets.size(); ++index)
            menu->addAction(plainMenuText(presets[index].label), this,
                            [this, index] { add(overlayPresets(baseYear())[index]); });
        menu->addSeparator();
        menu->addAction(Tr::tr("One of your own…"), this, &OverlayList::addOwn);
        auto* button = new QPushButton(Tr::tr("Add an overlay"));
        button->setMenu(menu);
        setLayout(column({m_list, row({button, spring()})}, 6));
        workspace.follow(this, Workspace::Edits, [this] { refresh(); });
    }

private:
    const QStringList& keys() const { return m_workspace.document().settings().catalogue().overlayKeys(); }

    int baseYear() const {
        const auto& forecast = m_workspace.results().forecast;
        return forecast ? forecast->inputs().baseYear : QDate::currentDate().year();
    }

    void refresh() {
        while (m_editors.size() < keys().size()) {
            m_editors << new SettingEditor(m_workspace);
            m_list->addWidget(m_editors.back());
        }
        for (qsizetype index = 0; index < m_editors.size(); ++index) {
            m_editors[index]->setKey(keys().value(index));
            m_editors[index]->setVisible(index < keys().size());
        }
    }

    void add(const OverlayPreset& preset) {
        const SettingAddress address{
            m_workspace.document().scenario(), preset.key, {m_workspace.editedZone()}};
        m_workspace.document().edit(Tr::tr("Add overlay"), [&](Project& project) {
            setSeries(project, address, preset.points);
            setNote(project, address, preset.note);
        });
    }

    void addOwn() {
        const auto objection = [this](const QString& name) {
            if (name.isEmpty())
                return Tr::tr("Type a name.");
            return keys().contains(overlayPrefix + name)
                       ? Tr::tr("The name \"%1\" is already in use.").arg(name)
                       : QString();
        };
        if (const std::optional<QString> name =
                askText(this, Tr::tr("Add overlay"), Tr::tr("Name"), {}, objection))
            add({overlayPrefix + *name, {}, {}, {{"0", baseYear()}, {"0", baseYear() + 10}}});
    }

    Workspace& m_workspace;
    QBoxLayout* m_list;
    QList<SettingEditor*> m_editors;
};

QWidget* overlaysPage(Workspace& workspace) {
    return assumptionsPage(
        workspace,
        {editedZoneBar(workspace), new OverlayList(workspace), new SettingEditor(workspace, "climate.annual"),
         new SettingEditor(workspace, "climate.peak"), new SettingEditor(workspace, "climate.year")},
        climateChart);
}

const PageRegistration overlaysRegistration([] {
    return Page{"overlays",
                Section::Assumptions,
                50,
                Tr::tr("Overlays and climate"),
                Tr::tr("Uplifts that multiply the whole forecast, such as the effect of COVID-19 or of a "
                       "warmer climate."),
                overlaysPage,
                {},
                {overlayPrefix, "climate.annual", "climate.peak", "climate.year"}};
});

} // namespace
} // namespace tapcast
