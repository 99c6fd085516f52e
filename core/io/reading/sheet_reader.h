#pragma once

#include "core/io/cells/document.h"

namespace tapcast::io {

/// The sheet that the options name; else the one named for the table; else the only one that could hold it.
/// Nothing if that has to be asked.
std::optional<int> chooseSheet(Document& document, const TableSchema& schema, Report& report);

/// Finds the table on a sheet and reads it into the report's result.
void readSheet(Document& document, int sheet, const TableSchema& schema, Report& report);

/// Adds the first rows to the report's result.
void showPreview(const Grid& head, Report& report);

} // namespace tapcast::io
