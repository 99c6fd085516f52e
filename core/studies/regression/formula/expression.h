#pragma once

#include "core/base/problem.h"

#include <QStringList>

#include <optional>

namespace tapcast::regression {

/// A piece of R's syntax, in which both formulas and row filters are written. An operator is a call by
/// its own name, and brackets are a call to "(".
struct Expression {
    enum Kind { Number, Text, Name, Call };
    Kind kind = Name;
    QString word;
    std::vector<Expression> arguments;

    bool calls(QStringView function) const { return kind == Call && word == function; }
    /// Spaced as R prints it, so that terms have the names that R gives them.
    QString toText() const;
    /// Every column that it mentions, once each.
    QStringList names() const;
};

/// `option` names what was typed, for the problem.
std::optional<Expression> parseExpression(const QString& text, const QString& option, Problems& problems);

/// A column's name as a formula must spell it: between backticks unless it is a plain word.
QString quotedName(const QString& name);

} // namespace tapcast::regression
