#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

namespace tapcast {

/// The part of a SettingEditor that holds the value, in whatever form suits the setting's kind.
class SettingField : public QWidget {
public:
    /// Gets the points as typed; a plain value is one point without a year.
    using Commit = std::function<void(const std::vector<SettingValue>&)>;

    virtual void display(const Setting& setting) = 0;
};

SettingField* makeSettingField(Workspace& workspace, const SettingSpec& spec,
                               const SettingField::Commit& commit);
SettingField* makeSeriesField(Workspace& workspace, const SettingSpec& spec,
                              const SettingField::Commit& commit);

/// The years that a list offers: a little before the base year to well past 2100.
std::vector<SettingWord> yearChoices(const Project& project);

} // namespace tapcast
