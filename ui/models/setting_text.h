#pragma once

#include "ui/document/workspace.h"

namespace tapcast {

/// Where an editor of this setting writes: the current scenario, the zone being edited, and `cohort`,
/// as far as the setting can differ by them.
SettingAddress editedAddress(Workspace& workspace, const SettingSpec& spec, const QString& cohort);

/// What the user typed, in the form that the project keeps. A value that is not allowed is an error.
QString typedSetting(const QString& text, const Project& project, const SettingSpec& spec,
                     Problems& problems);

/// A stored value for an editor: numbers in the user's locale.
QString editableSetting(const SettingSpec& spec, const QString& text);
/// A whole setting in a line: a word's label, or each point of a series.
QString displaySetting(const SettingSpec& spec, const Setting& setting, YearStyle yearStyle);

/// Whether the value is this scenario's, inherited or a default, with its note or its source.
QString provenance(const Settings& settings, const SettingSpec& spec, const Where& where);
/// Where a default gives way to the project's own data, as a climate uplift does to its basins: what is used.
QString workedOutInstead(Workspace& workspace, const SettingSpec& spec, const Where& where);
/// The cohorts and zones that have a value of their own, where `where` names none: "optant 6, North 5.5".
QString exceptionsTo(const Project& project, const Settings& settings, const SettingSpec& spec,
                     const Where& where);

} // namespace tapcast
