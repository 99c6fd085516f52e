#pragma once

#include "core/project/project.h"
#include "core/store/migrations.h"

namespace tapcast {

constexpr int applicationId = 0x54504354; // "TPCT"
/// Raise it whenever an older release could not open a new file whole, and keep a fixture of each.
constexpr int formatVersion = 1;
inline const QString projectSuffix = QStringLiteral("tapcast");

/// Treats the file as untrusted and never writes to it or beside it. Nothing for a file that is
/// missing, foreign, damaged or newer; a cell that cannot be read is an error and is left blank.
/// An older file is migrated in a copy.
std::optional<Project> readProjectFile(const QString& path, Problems& problems,
                                       const std::vector<Migration>& steps = migrations());

/// Writes a temporary file in the same folder, reads it back, and only then renames it over `path`.
/// After any failure or crash, `path` is as it was.
bool writeProjectFile(const Project& project, const QString& path, Problems& problems);

} // namespace tapcast
