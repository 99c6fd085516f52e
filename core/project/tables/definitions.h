#pragma once

#include "core/project/schema.h"

namespace tapcast {

// The project's tables, a file for each topic.
std::vector<TableSchema> scenarioTables();
std::vector<TableSchema> householdTables();
std::vector<TableSchema> weatherTables();
std::vector<TableSchema> uncertaintyTables();
std::vector<TableSchema> regressionTables();
std::vector<TableSchema> systemTables();
TableSchema historyTable();
std::vector<TableSchema> reviewTables();

inline ColumnSchema textColumn(const QString& name, const QString& title, Need need, const QString& help) {
    return {{name, ColumnType::Text, title}, need, help};
}

/// A number that cannot be negative.
inline ColumnSchema amountColumn(const QString& name, const QString& title, Quantity quantity, Need need,
                                 const QString& help) {
    return {{name, ColumnType::Number, title}, need, help, quantity, 0};
}

ColumnSchema zoneColumn(Need need);
ColumnSchema yearColumn(Need need);

} // namespace tapcast
