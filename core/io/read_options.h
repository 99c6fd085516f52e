#pragma once

#include "core/base/column.h"

#include <QMap>

#include <optional>

namespace tapcast {

enum class DecimalMark { Point, Comma };
enum class DateOrder { DayFirst, MonthFirst };
/// Whether 2022 and FY22 name the year that starts in 2022 or the one that ends in it.
enum class YearIs { Start, End };

/// How to read one column of the result.
struct FieldOptions {
    /// The heading that it comes from, "#3" for the third column, "A+B" to join two, or empty for none.
    std::optional<QString> heading;
    QString fill; ///< One value for every row, in place of a column.
    QString unit;
    std::optional<DecimalMark> decimal;
    std::optional<DateOrder> dateOrder;
    std::optional<ColumnType> type; ///< Only where the kind of table leaves it open.

    bool operator==(const FieldOptions&) const = default;
};

/// Whatever is left unset is worked out from the file.
struct ReadOptions {
    QString sheet;
    QString encoding;
    std::optional<char> separator; ///< A space stands for any run of spaces.
    std::optional<int> headerRow;  ///< From 1; 0 for a file without headings.
    std::optional<bool> yearsAcross;
    QString values; ///< The field that the numbers under years across belong to.
    std::optional<YearIs> yearIs;
    QStringList ignored; ///< Headings to leave out without a warning.
    FieldOptions all;    ///< The unit, decimal mark and date order of fields that have none of their own.
    QMap<QString, FieldOptions> fields;

    /// Sets an option as the command line spells it: set("decimal", "comma"), set("unit", "ml_d=m3/d").
    /// Returns what is wrong with the name or value, or nothing.
    QString set(const QString& option, const QString& value);

    /// A line for each option that is set, to remember a mapping by.
    QString toText() const;
    static std::optional<ReadOptions> fromText(const QString& text);

    bool operator==(const ReadOptions&) const = default;
};

struct OptionHelp {
    QString name;
    QString valueName;
    QString help;
};

/// Every option that ReadOptions::set() knows.
std::vector<OptionHelp> readOptionHelp();

} // namespace tapcast
