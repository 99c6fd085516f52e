#include "ui/uncertainty/setting_picker.h"

#include "core/base/tr.h"
#include "ui/models/setting_text.h"
#include "ui/panels/view_bar.h"
#include "ui/widgets/layouts.h"

#include <algorithm>

namespace tapcast {
namespace {

std::vector<const SettingSpec*> quantities(const Catalogue& catalogue) {
    std::vector<const SettingSpec*> specs = catalogue.specs();
    std::erase_if(specs, [](const SettingSpec* spec) {
        return !spec->takesDistribution() || spec->key.startsWith("category.");
    });
    return specs;
}

} // namespace

SettingPicker::SettingPicker(Workspace& workspace, const QString& key, std::function<void()> onPick)
    : m_workspace(workspace), m_key(key), m_group(new ChoiceBox([this](const QString& group) {
          const auto specs = quantities(m_workspace.document().settings().catalogue());
          pick((*std::ranges::find(specs, group, &SettingSpec::group))->key, m_cohort->word());
      })),
      m_setting(new ChoiceBox([this](const QString& chosen) { pick(chosen, m_cohort->word()); })),
      m_cohort(cohortBox(workspace, [this](const QString& cohort) { pick(m_key, cohort); })),
      m_editor(new SettingEditor(workspace)) {
    m_group->setAccessibleName(Tr::tr("Kind of setting"));
    m_setting->setAccessibleName(Tr::tr("Setting"));
    m_cohort->setAccessibleName(Tr::tr("Cohort to change"));
    setLayout(column(
        {editedZoneBar(workspace), row({stretched(m_group), stretched(m_cohort)}, 4), m_setting, m_editor},
        4));
    workspace.follow(this, Workspace::Edits, [this] { list(); });
    list();
    m_onPick = std::move(onPick);
}

void SettingPicker::pick(const QString& key, const QString& cohort) {
    m_key = key;
    m_cohort->setCurrentIndex(std::max(m_cohort->findData(cohort), 0));
    list();
    if (m_onPick)
        m_onPick();
}

SettingAddress SettingPicker::address() const {
    const SettingSpec* spec = m_workspace.document().settings().catalogue().find(m_key);
    return spec ? editedAddress(m_workspace, *spec, m_cohort->word())
                : SettingAddress{m_workspace.document().scenario(), m_key};
}

void SettingPicker::list() {
    const std::vector<const SettingSpec*> specs = quantities(m_workspace.document().settings().catalogue());
    const auto found = std::ranges::find(specs, m_key, &SettingSpec::key);
    const SettingSpec& chosen = **(found == specs.end() ? specs.begin() : found);
    m_key = chosen.key;
    QStringList groups;
    std::vector<SettingWord> settings;
    for (const SettingSpec* spec : specs) {
        groups << spec->group;
        if (spec->group == chosen.group)
            settings.push_back({spec->key, spec->label});
    }
    groups.removeDuplicates();
    m_group->setChoices(choicesOf(groups), chosen.group);
    m_setting->setChoices(settings, m_key);
    m_cohort->setEnabled(chosen.scope == Scope::Cohort);
    m_editor->setKey(m_key, m_cohort->word());
}

} // namespace tapcast
