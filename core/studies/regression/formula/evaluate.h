#pragma once

#include "core/base/table.h"
#include "core/studies/regression/formula/expression.h"

namespace tapcast::regression {

/// A value for each row of `table`. Arithmetic is + − * / ^ and log, log10, log2, log1p, exp, sqrt, abs and
/// I; tests are == != < <= > >= %in% c(…), is.na, !, & and |, and give 1 or 0. A blank, or a result that is
/// no finite number, gives a blank. Text is compared without regard to case, and can stand for a year or a
/// date. `option` names what was typed, for problems.
std::optional<Column> evaluate(const Expression& expression, const Table& table, const QString& option,
                               Problems& problems);

/// The rows that pass a test, which is every row if `test` is empty. A blank does not pass.
std::optional<QList<qsizetype>> rowsPassing(const QString& test, const Table& table, const QString& option,
                                            Problems& problems);

} // namespace tapcast::regression
