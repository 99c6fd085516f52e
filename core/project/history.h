#pragma once

#include "core/project/project.h"

namespace tapcast {

/// One difference between two versions of a project's tables.
struct Change {
    QString item; ///< The table, the row's key and, where only one cell changed, its column.
    QString oldValue;
    QString newValue;
};

/// Cell by cell, with rows matched on their key. A large change to a table is summed up in one entry.
std::vector<Change> changesBetween(const Project& before, const Project& after);

/// In UTC, as ISO 8601.
QString timeNow();
/// Of the account that the program runs under.
QString userName();

/// Appends to `project`'s history what `action` changed since `before`, with the time and the user.
void recordHistory(Project& project, const Project& before, const QString& action);

} // namespace tapcast
