#pragma once

#include "core/base/table.h"

namespace tapcast {

/// Checks one of a project's tables by itself: blanks, negative counts, unknown words, repeated rows
/// and slips of unit. A wholly blank row is passed over.
void checkTable(const Table& table, Problems& problems);

} // namespace tapcast
