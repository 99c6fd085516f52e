#include "core/base/tr.h"
#include "ui/charts/forecast_charts.h"
#include "ui/models/setting_text.h"
#include "ui/pages/page.h"
#include "ui/panels/setting_editor.h"
#include "ui/panels/view_bar.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace tapcast {
namespace {

/// The whole catalogue, searchable, with an editor for the setting that is selected.
class SettingsPage : public QWidget, public Revealer {
public:
    explicit SettingsPage(Workspace& workspace)
        : m_workspace(workspace), m_search(new QLineEdit),
          m_changedOnly(new QCheckBox(Tr::tr("Changed only"))),
          m_cohort(cohortBox(workspace, [this](const QString&) { refresh(); })),
          m_list(new ResultTable(Tr::tr("Settings"))), m_editor(new SettingEditor(workspace)) {
        m_search->setPlaceholderText(Tr::tr("Search by name or key"));
        m_search->setAccessibleName(m_search->placeholderText());
        m_search->setClearButtonEnabled(true);
        m_list->setSelectionBehavior(QAbstractItemView::SelectRows);
        m_list->setSelectionMode(QAbstractItemView::SingleSelection);
        m_list->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_list->setMinimumHeight(200);
        setLayout(row({assumptionsPage(
            workspace,
            {row({editedZoneBar(workspace), fieldLabel(Tr::tr("Cohort"), m_cohort), stretched(m_cohort)}),
             row({stretched(m_search), m_changedOnly}), stretched(m_list, 100), m_editor},
            changeChart)}));
        connect(m_search, &QLineEdit::textChanged, this, &SettingsPage::refresh);
        connect(m_changedOnly, &QCheckBox::clicked, this, &SettingsPage::refresh);
        connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
                [this](const QModelIndex& cell) {
                    if (cell.isValid() && !m_refreshing)
                        m_editor->setKey(m_keys.value(cell.row()), m_cohort->word());
                });
        workspace.follow(this, Workspace::Edits | Workspace::Views, [this] { refresh(); });
    }

    bool reveal(const Place& place) override {
        m_changedOnly->setChecked(false);
        m_search->clear();
        m_editor->setKey(place.key, m_cohort->word());
        refresh();
        return m_editor->reveal(place);
    }

private:
    void refresh() {
        const QScopedValueRollback refreshing(m_refreshing, true);
        const Settings& settings = m_workspace.document().settings();
        Table table("settings", {{"setting", ColumnType::Text, Tr::tr("Setting")},
                                 {"value", ColumnType::Text, Tr::tr("Value")}});
        m_keys.clear();
        for (const SettingSpec* spec : settings.catalogue().specs()) {
            const Where where = editedAddress(m_workspace, *spec, m_cohort->word()).where;
            const bool found = (spec->label + ' ' + spec->key + ' ' + spec->group)
                                   .contains(m_search->text().trimmed(), Qt::CaseInsensitive);
            if (!found || (m_changedOnly->isChecked() && !settings.given(spec->key, where)))
                continue;
            m_keys << spec->key;
            table.appendRow({spec->label, displaySetting(*spec, settings.value(spec->key, where),
                                                         m_workspace.project().yearStyle())});
        }
        m_list->setTable(table);
        const auto selected =
            static_cast<int>(std::max<qsizetype>(m_keys.indexOf(m_editor->objectName()), 0));
        m_list->setCurrentIndex(m_list->model()->index(selected, 0));
        m_editor->setKey(m_keys.value(selected), m_cohort->word());
    }

    Workspace& m_workspace;
    QLineEdit* m_search;
    QCheckBox* m_changedOnly;
    ChoiceBox* m_cohort;
    ResultTable* m_list;
    SettingEditor* m_editor;
    QStringList m_keys;
    bool m_refreshing = false;
};

const PageRegistration settingsRegistration([] {
    return Page{"settings",
                Section::Assumptions,
                99,
                Tr::tr("All settings"),
                Tr::tr("Every assumption that Tapcast has, for any zone or cohort."),
                [](Workspace& workspace) { return new SettingsPage(workspace); }};
});

} // namespace
} // namespace tapcast
