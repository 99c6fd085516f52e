#pragma once

#include "core/base/table.h"

class QIODevice;

namespace tapcast {

/// UTF-8 with LF line ends, headed by column names, with digits enough to read back the same double.
/// Text that a spreadsheet would run as a formula is guarded, and our readers take the guard off.
/// False when the device refuses the bytes.
bool writeCsv(const Table& table, QIODevice& device);

/// <table>.csv for each table, creating the folder if need be.
bool writeCsvFolder(const std::vector<Table>& tables, const QString& folder, Problems& problems);

/// By the path's ending: a .csv of the first table, an .xlsx with a sheet for each, or else a folder
/// of <table>.csv. A file is replaced whole or not at all.
bool writeTables(const std::vector<Table>& tables, const QString& path, Problems& problems);

} // namespace tapcast
