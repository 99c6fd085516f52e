#pragma once

#include "core/base/table.h"

// Reading the columns of a user's table, and laying out those of a result.

namespace tapcast::regression {

/// The columns that say whose row it is. Each is needed only by the steps that use it.
struct Roles {
    QString property = QStringLiteral("property");
    QString year = QStringLiteral("year");
    QString zone = QStringLiteral("zone");
    QString status = QStringLiteral("status");
    QString summer = QStringLiteral("phc_summer");
    QString winter = QStringLiteral("phc_winter");
};

/// Null, with an error, if the table lacks it. `option` is what the user can change to name another.
const Column* findColumn(const Table& table, const QString& name, const QString& option, Problems& problems);
QStringList columnNames(const Table& table);
/// `wanted`, with a number after it if the table has such a column already.
QString unusedName(const Table& table, const QString& wanted);
Place placeOf(const Table& table, const QString& column);

/// Text, unless most of it is numbers.
bool isCategory(const Column& column);
/// Nothing, with an error that names the cells, if any is text.
std::optional<QList<double>> numbersOf(const Table& table, const Column& column, Problems& problems);

/// 1 for yes, y, true or 1; 0 for their opposites; blank for anything else.
double answerOf(const QString& text);
/// Nothing unless every cell is such an answer or blank.
std::optional<QList<double>> yesOrNo(const Column& column);
/// 1 for a measured home and 0 for an unmeasured one, from either word, "metered", or yes and no.
std::optional<QList<double>> measuredOf(const Table& table, const Column& status, Problems& problems);

/// A column's distinct values: numbers rising, and text sorted without regard to case.
struct Groups {
    QStringList names;
    std::vector<int> ofRow; ///< −1 for a blank.

    /// For each name, the positions in `rows` of those that have it.
    std::vector<std::vector<int>> split(const QList<qsizetype>& rows) const;
};
Groups groupsOf(const Table& table, const Column& column);

QList<qsizetype> allRows(const Table& table);

inline ColumnHeading textHeading(const QString& name, const QString& title) {
    return {name, ColumnType::Text, title};
}

inline ColumnHeading numberHeading(const QString& name, const QString& title, int decimals = -1) {
    return {name, ColumnType::Number, title, decimals};
}

inline Cell countCell(qsizetype count) {
    return static_cast<double>(count);
}

} // namespace tapcast::regression
