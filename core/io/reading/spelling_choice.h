#pragma once

#include "core/io/cells/document.h"
#include "core/io/reading/column_builder.h"
#include "core/io/reading/mapping.h"

namespace tapcast::io {

/// A choice made for a whole column, and whether anything supports it.
template <typename Value>
struct Verdict {
    Value value;
    bool doubtful = false;
};

/// By the option; else the column's own cells; else those of `all` the columns, if they agree; else the
/// dialect, or the fact that people and homes are counted whole.
Verdict<DecimalMark> chooseDecimalMark(const Evidence& own, const Evidence& all,
                                       std::optional<DecimalMark> told, bool pointIsDecimal,
                                       bool wholeNumbers);

/// By the option; else the column's own cells; else a pattern in its heading; else all the columns.
Verdict<DateOrder> chooseDateOrder(const Evidence& own, const Evidence& all, std::optional<DateOrder> told,
                                   const QString& heading);

/// For a column that may be of any type: the one just tried if its cells bear that out, else the next to try.
ColumnType chooseType(ColumnType tried, const Evidence& evidence);

void askForDecimalMark(const Evidence& evidence, const QString& field, const QString& column, Report& report);
void askForDateOrder(const Evidence& evidence, const QString& field, const QString& column, Report& report);

/// Says how years that could be read two ways were read.
void noteYearReading(const Evidence& evidence, const QString& column, Report& report);

} // namespace tapcast::io
