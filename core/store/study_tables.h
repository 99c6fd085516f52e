#pragma once

#include "core/project/project.h"

namespace tapcast {

// Studies as plain tables, the same in a project file and in a folder:
//   studies        study, kind
//   study_options  study, option, value
//   study_sources  study, table, kind, path, sha256, read_options
//   study_columns  study, role (input or result), table, stored_as, column, type, title, decimals
// and then each of a study's own tables, under the name in stored_as. What has been published is
// listed in study_columns too, with no study and the role "published".

/// None for a project that has no studies and has not been published.
std::vector<Table> storedStudyTables(const Project& project);

/// Gives the stored table that has `shape`'s name and columns; nothing where there is none.
using StoredTableReader = std::function<std::optional<Table>(const Table& shape)>;

/// The inverse of storedStudyTables(). What is listed but missing or unreadable is an error.
void addStoredStudies(Project& project, const StoredTableReader& read, Problems& problems);

} // namespace tapcast
