#pragma once

#include "core/project/project.h"
#include "core/project/setting_spec.h"

// A project file holds every default that was in force when it was saved. Once it is open, its defaults
// table has only those that differ from this release's, and they stand in for this release's.

namespace tapcast {

namespace tables {
inline const QString defaults = QStringLiteral("defaults");
} // namespace tables

/// The rows for the file.
Table allDefaults(const Project& project);
/// Takes such rows as the project's own, and keeps those that this release would not give.
void keepDefaults(Project& project, const Table& stored);

/// `spec` with the project's kept default; nothing if the rows for its key cannot be one.
std::optional<SettingSpec> withKeptDefault(SettingSpec spec, const Table& kept);
/// `builtIn`, or the rows that the project keeps in its place. Nothing if those cannot be read.
std::optional<Table> assumedRows(const Project& project, const Table& builtIn);

/// A note for each kept default, and an error for one that is not sound.
void checkDefaults(const Project& project, Problems& problems);

} // namespace tapcast
