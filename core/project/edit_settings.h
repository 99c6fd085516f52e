#pragma once

#include "core/project/project.h"
#include "core/project/setting.h"

namespace tapcast {

// These write rows and judge nothing: checkProject() does that.

/// Sets a plain value, or one point of the scenario's own dated series. `unset` replaces every point.
void setValue(Project& project, const SettingAddress& address, const QString& value,
              std::optional<int> year = {});

/// Replaces a whole dated series. With no points it is `unset`.
void setSeries(Project& project, const SettingAddress& address, const std::vector<SettingValue>& points);

/// For the point of `year`, or else in place of every point's. Empty text takes the scenario's own away.
void setDistribution(Project& project, const SettingAddress& address, const QString& distribution,
                     std::optional<int> year = {});

/// The note goes on the point for `year`, or else on the setting's first row.
void setNote(Project& project, const SettingAddress& address, const QString& note,
             std::optional<int> year = {});

/// Removes the scenario's own rows, so that it inherits again.
void revertSetting(Project& project, const SettingAddress& address);

} // namespace tapcast
