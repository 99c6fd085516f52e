#pragma once

#include "core/studies/profiling/analysis.h"

namespace tapcast::profiling {

/// The loadings first.
std::vector<Table> resultTables(const Summary& summary);
QStringList tableNames();

// Their parts.
std::vector<Table> factorTables(const Summary& summary);
std::vector<Table> indexTables(const Indexes& indexes);
std::vector<Table> relationTables(const Summary& summary);
std::vector<Table> groupTables(const Summary& summary);

/// dma, and a column for each of `columns`.
Table byAreaTable(const QString& name, const QStringList& areas, const std::vector<AreaValues>& columns);

} // namespace tapcast::profiling
