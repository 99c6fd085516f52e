#pragma once

#include "core/base/table.h"
#include "core/base/units.h"

#include <vector>

namespace tapcast {

/// The names of a project's tables.
namespace tables {
inline const QString scenarios = QStringLiteral("scenarios");
inline const QString settings = QStringLiteral("settings");
inline const QString annualReturn = QStringLiteral("annual_return");
inline const QString growth = QStringLiteral("growth");
inline const QString metering = QStringLiteral("metering");
inline const QString cohorts = QStringLiteral("cohorts");
inline const QString components = QStringLiteral("components");
inline const QString history = QStringLiteral("history");
inline const QString weather = QStringLiteral("weather");
inline const QString distributionInput = QStringLiteral("distribution_input");
inline const QString options = QStringLiteral("options");
} // namespace tables

enum class Need {
    Value,    ///< A file must have the column, and every row a value.
    Column,   ///< A file must have the column, but cells may be blank.
    Optional, ///< A file may leave the column out.
};

struct ColumnSchema {
    ColumnHeading heading;
    Need need = Need::Value;
    QString help;
    Quantity quantity = Quantity::None;
    double minimum = -std::numeric_limits<double>::infinity();
    QStringList choices; ///< For text with a fixed vocabulary, in lower case.
};

enum class TableRole {
    Input,        ///< Results follow from it.
    Presentation, ///< It only says how to show them.
    Record,       ///< Tapcast fills it in.
};

/// What one of a project's tables holds. Readers, the file, editors, checks and the manual follow it.
struct TableSchema {
    QString name;
    QString title;
    QString help;
    std::vector<ColumnSchema> columns;
    QStringList key;                         ///< Columns that no two rows may share.
    std::optional<ColumnSchema> extraColumn; ///< The pattern for user-named columns, where allowed.
    TableRole role = TableRole::Input;

    /// Its own entry, else the pattern for extra columns, else null.
    const ColumnSchema* column(const QString& columnName) const;
    Table emptyTable() const;
    /// `table` with this schema's columns in order (blank where it lacks them), then its extra ones.
    Table conform(const Table& table) const;
};

/// Every table that a project can hold, in the order of the project file.
const std::vector<TableSchema>& projectSchemas();
/// Null for a name that is no project table.
const TableSchema* findSchema(const QString& name);

} // namespace tapcast
