#include "ui/panels/setting_editor.h"

#include "core/base/tr.h"
#include "core/forecast/uncertainty/spread.h"
#include "core/forecast/uncertainty/uncertain_inputs.h"
#include "core/project/edit_settings.h"
#include "ui/display.h"
#include "ui/models/setting_text.h"
#include "ui/panels/setting_fields.h"
#include "ui/uncertainty/distribution_dialog.h"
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
      m_spread(
          flatButton(Tr::tr("Spread…"), Tr::tr("Say how uncertain this value is"), [this] { editSpread(); })),
      m_note(flatButton(Tr::tr("Note…"), Tr::tr("Say where this value came from"), [this] { editNote(); })),
      m_slot(column({})) {
    auto* card = new QFrame;
    card->setObjectName("card");
    card->setLayout(column(
        {m_title, m_help, m_slot, m_error, m_origin, row({spring(), m_revert, m_spread, m_note}, 0)}, 2));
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
    m_title->setText(m_spec->label.contains(m_spec->unit, Qt::CaseInsensitive)
                         ? title
                         : title + " (" + m_spec->unit + ')');
    m_field->display(settings.value(m_spec->key, where));

    const Setting* own = settings.own(m_spec->key, where);
    QString origin = provenance(settings, *m_spec, where);
    if (const QString others = exceptionsTo(m_workspace.project(), settings, *m_spec, where);
        !others.isEmpty())
        origin += '\n' + Tr::tr("Except: %1").arg(others);
    if (const QString instead = workedOutInstead(m_workspace, *m_spec, where); !instead.isEmpty())
        origin += '\n' + instead;
    const bool sampled = m_spec->takesDistribution() && isSampled(m_spec->key) &&
                         !settings.value(m_spec->key, where).values.empty();
    m_spread->setVisible(sampled);
    if (const Setting* spread = sampled ? settings.spread(m_spec->key, where) : nullptr)
        origin += '\n' + Tr::tr("Spread: %1, %2")
                             .arg(describeSpread(*spread, m_workspace.project().yearStyle()),
                                  describeOrigin(*spread, settings.scenario()));
    m_origin->setText(origin);
    setRole(m_origin, own && own->givesValue() ? LabelRole::Own : LabelRole::Muted);
    m_revert->setVisible(own != nullptr);
    // The field and its rows are made after the buttons that stand below them.
    tabAfter(*m_slot, {m_revert, m_spread, m_note});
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

const Parameter* SettingEditor::parameter() const {
    const auto& forecast = m_workspace.results().forecast;
    if (!forecast)
        return nullptr;
    const Where where = address().where;
    const std::vector<Parameter>& all = forecast->inputs().parameters;
    const auto found = std::ranges::find_if(all, [&](const Parameter& each) {
        return each.key == m_spec->key && (each.where.covers(where) || where.covers(each.where));
    });
    return found == all.end() ? nullptr : &*found;
}

void SettingEditor::editSpread() {
    const Settings& settings = m_workspace.document().settings();
    const Setting& setting = settings.value(m_spec->key, address().where);
    const Setting* typed = settings.spread(m_spec->key, address().where);
    // A value that is worked out has its number, and its standard error, only in the forecast.
    const Parameter* used = isBlank(setting.values.back().number()) ? parameter() : nullptr;
    const double value = used ? used->value : setting.values.back().number();
    const QString current = typed ? typed->distribution : used ? used->distribution : m_spec->distribution;
    if (const auto text = askForDistribution(
            this, *m_spec, isBlank(value) ? std::max(m_spec->range.low, 1.0) : value, current))
        m_workspace.document().edit(Tr::tr("Change the spread of %1").arg(m_spec->label),
                                    [&](Project& project) { setDistribution(project, address(), *text); });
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
