#pragma once

#include "core/project/lab.h"
#include "ui/document/workspace.h"

#include <QFrame>

class QCheckBox;
class QLabel;

namespace tapcast {

class SettingField;

/// One pinned setting: its slider or list, and what the scenario has.
class PinCard : public QFrame {
public:
    using Edit = std::function<void(const std::function<void(Lab&)>&)>;

    PinCard(Workspace& workspace, const Pin& pin, bool canUnpin, const Edit& edit);

    /// Whether it can go on showing `pin`.
    bool suits(const Pin& pin, const Settings& settings) const;
    void display(const Pin& pin);

private:
    Workspace& m_workspace;
    Pin m_place;
    std::optional<SettingSpec> m_spec; ///< Nothing for a key that the project no longer has.
    SettingField* m_field = nullptr;
    QCheckBox* m_sweep;
    QLabel* m_caption;
};

} // namespace tapcast
