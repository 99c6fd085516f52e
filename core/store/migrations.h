#pragma once

#include <QStringList>

#include <vector>

namespace tapcast {

/// The SQL statements that turn one format version into the next.
using Migration = QStringList;

/// The first turns version 1 into version 2, and so on: there is one fewer than formatVersion.
const std::vector<Migration>& migrations();

/// Brings the file at `path` from `version` to the version after the last of `steps`. It must be a private
/// copy. Throws DatabaseError.
void migrate(const QString& path, int version, const std::vector<Migration>& steps);

} // namespace tapcast
