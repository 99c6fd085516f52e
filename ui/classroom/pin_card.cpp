#include "ui/classroom/pin_card.h"

#include "core/base/tr.h"
#include "ui/models/setting_text.h"
#include "ui/panels/setting_fields.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QToolButton>

namespace tapcast {

PinCard::PinCard(Workspace& workspace, const Pin& pin, bool canUnpin, const Edit& edit)
    : m_workspace(workspace), m_place(pin), m_sweep(new QCheckBox(Tr::tr("Sweep"))),
      m_caption(captionLabel({})) {
    setObjectName("card");
    const Settings& settings = workspace.document().settings();
    const QString label = pinLabel(pin, settings.catalogue(), workspace.project().yearStyle());
    setAccessibleName(label);
    QBoxLayout* top = row({stretched(headingLabel(label)), m_sweep}, 4);
    if (canUnpin)
        top->addWidget(flatButton("×", Tr::tr("Unpin"), [edit, pin] {
            edit([&pin](Lab& lab) {
                std::erase_if(lab.pins, [&pin](const Pin& each) { return each.isAt(pin); });
            });
        }));
    QBoxLayout* card = column({top, m_caption}, 3);
    card->setContentsMargins(10, 6, 8, 6);
    setLayout(card);
    m_sweep->setToolTip(Tr::tr("Draw a curve for each of several values"));
    connect(m_sweep, &QCheckBox::clicked, this,
            [edit, pin](bool on) { edit([&](Lab& lab) { lab.sweep(on ? &pin : nullptr); }); });

    const SettingSpec* known = settings.catalogue().find(pin.key);
    if (!known)
        return;
    SettingSpec spec = *known;
    spec.dated = false;
    spec.usual = sliderRange(pin, settings);
    m_field = makeSettingField(
        workspace, spec, [&workspace, edit, pin, spec](const std::vector<SettingValue>& typed) {
            Problems problems;
            const QString value = typed.front().text.isEmpty()
                                      ? QString()
                                      : typedSetting(typed.front().text, workspace.project(), spec, problems);
            if (problems.hasErrors())
                emit workspace.refused(problems);
            else
                edit([&](Lab& lab) { lab.pinAt(pin).value = value; });
        });
    card->insertWidget(1, m_field);
    m_spec = spec;
}

bool PinCard::suits(const Pin& pin, const Settings& settings) const {
    const Range range = sliderRange(pin, settings);
    return pin.isAt(m_place) && m_spec.has_value() == (settings.catalogue().find(pin.key) != nullptr) &&
           (!m_spec || (m_spec->usual.low == range.low && m_spec->usual.high == range.high));
}

void PinCard::display(const Pin& pin) {
    const Settings& settings = m_workspace.document().settings();
    m_sweep->setChecked(pin.sweep);
    m_sweep->setVisible(!sweepValues(pin, m_workspace.project(), settings).isEmpty());
    if (!m_spec)
        return m_caption->setText(Tr::tr("There is no setting \"%1\".").arg(pin.key));
    const SettingSpec& spec = *m_spec;
    const auto shown = [&spec](const QString& text) {
        return text.isEmpty() ? Tr::tr("None") : spec.labelOf(editableSetting(spec, text));
    };
    const QString own = scenarioValue(pin, settings);
    m_field->display(defaultOf(pin.value.isEmpty() ? own : pin.value));
    QStringList parts = {spec.unit, Tr::tr("Scenario: %1").arg(shown(own)),
                         pin.reference.isEmpty() ? QString()
                                                 : Tr::tr("Reference: %1").arg(shown(pin.reference))};
    parts.removeAll({});
    m_caption->setText(parts.join(" · "));
}

} // namespace tapcast
