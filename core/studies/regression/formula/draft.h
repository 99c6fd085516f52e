#pragma once

#include "core/studies/regression/formula/formula.h"

namespace tapcast::regression {

/// A formula as a list of terms to tick on and off. Terms are spelled as a formula spells them.
struct FormulaDraft {
    /// A formula that cannot be read has no terms, and explains phc or else the first column of numbers.
    FormulaDraft(const QString& formula, Table columns);

    QString toText() const;
    /// A term takes its interactions out with it.
    void include(const QString& term, bool wanted);

    /// Each column of numbers and its logarithm.
    QStringList possibleResponses() const;
    /// A term for each column but the response, in the form that the formula has it; then the other terms.
    QStringList possibleTerms() const;
    /// Those that the table has.
    QStringList columnsOf(const QString& term) const;
    /// None unless the term is one category.
    QStringList levelsOf(const QString& term) const;

    Table table;
    QString response;
    QStringList terms;
    bool intercept = true;
};

} // namespace tapcast::regression
