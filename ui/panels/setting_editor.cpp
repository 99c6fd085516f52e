#include "ui/panels/setting_editor.h"

#include "core/base/tr.h"
#include "core/project/edit_settings.h"
#include "ui/display.h"
#include "ui/models/setting_text.h"
#include "ui/panels/setting_fields.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QAction>
#include <QToolButton>

#include <algorithm>

namespace tapcast {

SettingEditor::SettingEditor(Workspace& workspace, const QString& key, const QString& cohort)
    : m_workspace(workspace), m_title(headingLabel({})), m_help(captionLabel({})), m_origin(captionLabel({})),
      m_error(plainLabel({}, LabelRole::Error)),
      m_revert(flatButton(Tr::tr("Revert"), Tr::tr("Inherit this value again (F8)"), [this] { revert(); })),
      m_slot(column({})) {
    QToolButton* note =
        flatButton(Tr::tr("Note…"), Tr::tr("Say where this value came from"), [this] { editNote(); });
    QSizePolicy keepsRoom = m_revert->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    m_revert->setSizePolicy(keepsRoom);
    auto* card = new QFrame;
    card->setObjectName("card");
    card->setLayout(
        column({m_title, m_help, m_slot, m_error, row({stretched(m_origin), m_revert, note}, 0)}, 3));
    card->layout()->setContentsMargins(10, 7, 8, 3);
    setLayout(column({card}));

    auto* revertKey = new QAction(this);
    revertKey->setShortcuts({QKeySequence("F8"), QKeySequence("Ctrl+R")});
    revertKey->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(revertKey, &QAction::triggered, this, &SettingEditor::revert);
    addAction(revertKey);

    setKey(key, cohort);
    workspace.follow(this, Workspace::Edits | Workspace::Forecasts | Workspace::Views, [this] { refresh(); });
}

void SettingEditor::setKey(const QString& key, const QString& cohort) {
    if (m_spec && m_spec->key == key && m_cohort == cohort)
        return;
    const SettingSpec* spec = m_workspace.document().settings().catalogue().find(key);
    if (m_field) {
        m_field->hide();
        std::exchange(m_field, nullptr)->deleteLater();
    }
    m_spec = spec ? std::optional(*spec) : std::nullopt;
    m_cohort = cohort;
    setObjectName(key);
    layout()->itemAt(0)->widget()->setVisible(spec != nullptr);
    if (!spec)
        return;
    m_field = makeSettingField(m_workspace, *spec,
                               [this](const std::vector<SettingValue>& points) { commit(points); });
    m_slot->addWidget(m_field);
    m_help->setText(spec->help);
    m_title->setToolTip(plainTip(Tr::tr("Setting key: %1").arg(key)));
    refresh();
}

bool SettingEditor::reveal(const Place& place) {
    if (!m_field || place.key != m_spec->key)
        return false;
    m_field->setFocus(Qt::TabFocusReason);
    return true;
}

SettingAddress SettingEditor::address() const {
    return editedAddress(m_workspace, *m_spec, m_cohort);
}

void SettingEditor::refresh() {
    const Settings& settings = m_workspace.document().settings();
    if (!m_spec || !settings.catalogue().find(m_spec->key))
        return;
    const Where where = address().where;
    QString title = m_spec->label;
    if (!where.cohort.isEmpty())
        title += ", " + cohortLabel(where.cohort).toLower();
    m_title->setText(m_spec->unit.isEmpty() ? title : title + " (" + m_spec->unit + ')');
    m_field->display(settings.value(m_spec->key, where));

    const Setting* own = settings.own(m_spec->key, where);
    QString origin = provenance(settings, *m_spec, where);
    if (const QString others = cohortExceptions(m_workspace.project(), settings, *m_spec, where);
        !others.isEmpty())
        origin += '\n' + Tr::tr("Except: %1").arg(others);
    m_origin->setText(origin);
    setRole(m_origin, own && own->givesValue() ? LabelRole::Own : LabelRole::Muted);
    m_revert->setVisible(own != nullptr);
    m_error->hide();
}

void SettingEditor::commit(std::vector<SettingValue> points) {
    if (!m_spec->dated && points.front().text.trimmed().isEmpty())
        return revert();
    Problems problems;
    for (SettingValue& point : points) {
        point.text = typedSetting(point.text, m_workspace.project(), *m_spec, problems);
        if (point.year && std::ranges::count(points, point.year, &SettingValue::year) > 1)
            problems.error({}, Tr::tr("There is already a point in that year."), Tr::tr("Choose another."));
    }
    if (problems.hasErrors()) {
        refresh();
        m_error->setText(problems.list().front().message + ' ' + problems.list().front().remedy);
        return m_error->show();
    }
    m_workspace.document().edit(Tr::tr("Change %1").arg(m_spec->label), [&](Project& project) {
        if (m_spec->dated)
            setSeries(project, address(), points);
        else
            setValue(project, address(), points.front().text);
    });
    refresh();
}

void SettingEditor::revert() {
    if (!m_spec)
        return;
    m_workspace.document().edit(Tr::tr("Revert %1").arg(m_spec->label),
                                [this](Project& project) { revertSetting(project, address()); });
    refresh();
}

void SettingEditor::editNote() {
    const Setting* own = m_workspace.document().settings().own(m_spec->key, address().where);
    const std::optional<QString> note =
        askText(this, m_spec->label, Tr::tr("Where did this value come from?"), own ? own->note : QString());
    if (note)
        m_workspace.document().edit(Tr::tr("Note on %1").arg(m_spec->label),
                                    [&](Project& project) { setNote(project, address(), *note); });
}

} // namespace tapcast
