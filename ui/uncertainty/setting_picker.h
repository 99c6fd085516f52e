#pragma once

#include "ui/panels/setting_editor.h"

namespace tapcast {

class ChoiceBox;

/// Lists to pick any setting that is a quantity, above its editor.
class SettingPicker : public QWidget {
public:
    SettingPicker(Workspace& workspace, const QString& key, std::function<void()> onPick = {});

    void pick(const QString& key, const QString& cohort = {});
    /// For the current scenario and the zone being edited.
    SettingAddress address() const;

private:
    void list();

    Workspace& m_workspace;
    std::function<void()> m_onPick;
    QString m_key;
    ChoiceBox* m_group;
    ChoiceBox* m_setting;
    ChoiceBox* m_cohort;
    SettingEditor* m_editor;
};

} // namespace tapcast
