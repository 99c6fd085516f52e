#pragma once

#include "core/io/read_options.h"
#include "core/project/project.h"

namespace tapcast {

/// Reads a folder of <table>.csv (Qt resource folders too), or a workbook with a sheet for each table.
/// A cell that cannot be read is an error and is left blank, so that the rest can still be checked.
/// Of the options, those that suit every table apply: encoding, separator, decimal mark, date order and
/// years.
Project readProjectTables(const QString& path, Problems& problems, const ReadOptions& options = {});

/// Whether a folder or workbook has the two tables that no project can do without.
bool holdsProject(const QString& path);

/// Writes <table>.csv for each table that has rows, creating the folder if need be.
bool writeProjectFolder(const Project& project, const QString& folder, Problems& problems);

} // namespace tapcast
