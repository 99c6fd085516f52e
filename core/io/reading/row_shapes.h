#pragma once

#include "core/io/cells/raw_cell.h"
#include "core/io/reading/heading.h"

#include <span>

namespace tapcast::io {

using Rows = std::span<const RawRow>;

Content contentOf(const RawCell& cell);
/// For each of the first `width` columns.
std::vector<Content> contentsOf(Rows rows, size_t width);
size_t widestOf(Rows rows);

/// A number, year or date.
bool holdsValue(const RawCell& cell);
bool isAllText(const RawRow& row);

/// Labels and two or more different years, and no other values.
bool isRowOfYears(const RawRow& row);

/// Units over the numbers `below`, and perhaps labels repeated from `above` by a merge.
bool isRowOfUnits(const RawRow& row, const RawRow& above, Rows below);

/// Labels that each span some columns, as against a title, which starts at the left and stands alone.
bool isRowOfGroups(const RawRow& row, const RawRow& below);

} // namespace tapcast::io
