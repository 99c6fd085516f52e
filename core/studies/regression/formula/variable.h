#pragma once

#include "core/base/table.h"
#include "core/studies/regression/formula/expression.h"

namespace tapcast::regression {

/// A formula's variable on every row of a table. Text is a category, and so are factor(x),
/// relevel(x, ref = "level") and interaction(a, b), which merges two categories into one.
struct Variable {
    QString label;
    bool isCategory = false;
    QList<double> values; ///< For a category, the place of the row's level.
    QStringList levels;   ///< The first is the reference.
    /// For each level, a short name for the share of homes that have it: "flagged_detached".
    QStringList shareNames;
    QString reference; ///< The level asked for, if one was.

    /// Keeps only the levels that `rows` have, with the reference first. Other rows' levels become blank.
    void narrowTo(const QList<qsizetype>& rows);
};

/// Text among what are mostly numbers is an error, so that one mistyped cell cannot make a category.
std::optional<Variable> variableOf(const Expression& expression, const Table& table, Problems& problems);

} // namespace tapcast::regression
