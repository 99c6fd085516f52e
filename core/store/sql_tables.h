#pragma once

#include "core/project/schema.h"
#include "core/store/database.h"

namespace tapcast {

// A table in SQL: numbers are REAL, a blank is NULL, and the rest is TEXT as in a CSV file, so that
// any SQLite tool shows what Tapcast shows. Rows keep their order by rowid.

void writeSqlTable(const Database& database, const Table& table);
Table readSqlTable(const Database& database, const TableSchema& schema, Problems& problems);
/// Fills `shape`, a table without rows, matching its columns by position.
Table readSqlTable(const Database& database, const Table& shape, Problems& problems);

} // namespace tapcast
