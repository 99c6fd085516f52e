#pragma once

#include "core/io/read_options.h"
#include "core/project/project.h"

namespace tapcast {

/// The three forms that a project's tables can take.
enum class ProjectForm { File, Folder, Workbook };

ProjectForm formOf(const QString& path);

/// Nothing where `path` is no project at all. Otherwise what could be read, with errors for the rest.
/// `options` apply to the tables of a folder or workbook.
std::optional<Project> openProject(const QString& path, Problems& problems, const ReadOptions& options = {});

/// Replaces the project at `path`, in the form that formOf() gives.
bool saveProject(const Project& project, const QString& path, Problems& problems);

/// Saves an edit of the project `before` that was opened from `path`. In a folder only the tables
/// that changed are written again, so the user's other files stay as they were typed.
bool saveChanges(const Project& project, const Project& before, const QString& path, Problems& problems);

} // namespace tapcast
