#pragma once

#include "core/project/project.h"

namespace tapcast {

/// What is wrong or doubtful in a table that has just been read: all that checkTable() finds, and gaps
/// and repeats among its years or dates. Does nothing for a table that is not a project's.
void checkImport(const Table& table, Problems& problems);

enum class ImportMode {
    /// Rows take the place of those with the same key, but for columns that they lack. A growth forecast,
    /// metering strategy, option or
    /// dated setting is replaced whole for its zone, since old years left between new ones would bend it.
    Merge,
    Replace, ///< The whole table.
};

struct ImportSummary {
    Project project;
    QString table;
    qsizetype added = 0;
    qsizetype replaced = 0;
    qsizetype unchanged = 0;
    qsizetype removed = 0;

    /// One row: table, added, replaced, unchanged, removed.
    Table toTable() const;
    QString toText() const;
};

/// The project with `read` merged into the table of the same name. Nothing if checkImport() finds an
/// error, or if there are no rows.
std::optional<ImportSummary> importTable(const Project& project, const Table& read, ImportMode mode,
                                         Problems& problems);

} // namespace tapcast
