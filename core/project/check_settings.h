#pragma once

#include "core/project/project.h"
#include "core/project/setting_spec.h"

namespace tapcast {

/// Checks every row of the settings table against the catalogue and the project's own names.
void checkSettings(const Project& project, Problems& problems);

/// What is wrong with `text` as a value of this setting, without a place; nothing if it is sound.
std::optional<Problem> objectionToValue(const Project& project, const SettingSpec& spec, const QString& text);

} // namespace tapcast
