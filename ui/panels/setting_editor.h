#pragma once

#include "ui/document/workspace.h"
#include "ui/panels/revealer.h"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QToolButton;

namespace tapcast {

class SettingField;

/// Edits any setting of the catalogue, for the current scenario and the zone being edited. It shows the
/// unit, where the value came from and its note; Ctrl+R or F8 reverts it. Its object name is the key.
class SettingEditor : public QFrame, public Revealer {
public:
    explicit SettingEditor(Workspace& workspace, const QString& key = {}, const QString& cohort = {});

    /// With a key that the catalogue lacks it shows nothing.
    void setKey(const QString& key, const QString& cohort = {});
    bool reveal(const Place& place) override;

private:
    SettingAddress address() const;
    void refresh();
    void commit(std::vector<SettingValue> points);
    void revert();
    void editNote();
    void editSpread();
    /// What the last forecast made of this setting here; null if it did not use it.
    const Parameter* parameter() const;

    Workspace& m_workspace;
    std::optional<SettingSpec> m_spec;
    QString m_cohort;
    QLabel* m_title;
    QLabel* m_help;
    QLabel* m_origin;
    QLabel* m_error;
    QToolButton* m_revert;
    QToolButton* m_spread;
    QToolButton* m_note;
    QBoxLayout* m_slot;
    SettingField* m_field = nullptr;
};

} // namespace tapcast
