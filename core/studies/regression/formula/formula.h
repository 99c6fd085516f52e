#pragma once

#include "core/base/table.h"
#include "core/studies/regression/formula/expression.h"

namespace tapcast::regression {

/// The variables that are multiplied together, by their place in Formula::variables, rising.
using Term = std::vector<int>;

/// An R formula, multiplied out. It takes + − : * ^, brackets, 0 or − 1 for no intercept, a dot for every
/// other column, and poly(x, n, raw = TRUE). Anything else is a variable: see variable.h.
struct Formula {
    Expression response;
    std::vector<Expression> variables;
    std::vector<Term> terms; ///< Single variables first, then pairs and so on, as R orders them.
    bool intercept = true;

    QString label(const Term& term) const;
    QString toText() const;
    /// The columns that the terms are made from.
    QStringList columns() const;
    /// Whether `name` is the term's label, or one of the columns that it is made from.
    bool involves(const Term& term, const QString& name) const;
};

/// `table` gives the columns' own spelling, and the meaning of a dot.
std::optional<Formula> parseFormula(const QString& text, const Table& table, Problems& problems);

/// Whether every variable of `part` is in `whole`.
bool isWithin(const Term& part, const Term& whole);

} // namespace tapcast::regression
