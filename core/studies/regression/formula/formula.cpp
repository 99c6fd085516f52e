#include "core/studies/regression/formula/formula.h"

#include "core/base/tr.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

constexpr size_t mostTerms = 500;
const Place formulaPlace = {.key = "formula"};

using Terms = std::vector<Term>;

struct FormulaError {
    QString message;
    QString remedy;
};

void addTerm(Terms& terms, const Term& term) {
    if (std::ranges::find(terms, term) == terms.end())
        terms.push_back(term);
    if (terms.size() > mostTerms)
        throw FormulaError{Tr::tr("The formula has more than %1 terms.").arg(mostTerms),
                           Tr::tr("Ask for fewer interactions.")};
}

Terms united(Terms first, const Terms& second) {
    for (const Term& term : second)
        addTerm(first, term);
    return first;
}

Terms crossed(const Terms& first, const Terms& second) {
    Terms products;
    for (const Term& left : first) {
        for (const Term& right : second) {
            Term product;
            std::ranges::set_union(left, right, std::back_inserter(product));
            addTerm(products, product);
        }
    }
    return products;
}

int degreeOf(const Expression& given) {
    const int degree = given.kind == Expression::Number ? given.word.toInt() : 0;
    if (degree < 1 || degree > 30)
        throw FormulaError{Tr::tr("%1 is not a whole number from 1 to 30.").arg(given.toText()),
                           Tr::tr("Put arithmetic inside I(), as in I(x^0.5).")};
    return degree;
}

void respell(Expression& expression, const Table& table) {
    const int index = expression.kind == Expression::Name ? table.indexOf(expression.word) : -1;
    const auto exact = [&expression](const Column& column) { return column.name() == expression.word; };
    if (index >= 0 && std::ranges::none_of(table.columns(), exact))
        expression.word = table.column(index).name();
    for (Expression& argument : expression.arguments)
        respell(argument, table);
}

class Expander {
public:
    Expander(Formula& formula, const Table& table, Problems& problems)
        : m_formula(formula), m_table(table), m_problems(problems) {}

    /// `adding` is false to the right of a minus, where 1 takes the intercept away.
    Terms expand(const Expression& part, bool adding = true) {
        if (part.kind == Expression::Number && (part.word == "0" || part.word == "1")) {
            m_formula.intercept = (part.word == "1") == adding;
            return {};
        }
        if (part.kind == Expression::Name && part.word == ".")
            return otherColumns();
        if (part.calls(u"(") || (part.calls(u"+") && part.arguments.size() == 1))
            return expand(part.arguments[0], adding);
        if (part.calls(u"-"))
            return difference(part, adding);
        if (part.calls(u"poly"))
            return powers(part);
        if (part.calls(u"^") && part.arguments.size() == 2)
            return interactions(part, adding);
        if (part.arguments.size() == 2 && (part.calls(u"+") || part.calls(u":") || part.calls(u"*"))) {
            const Terms left = expand(part.arguments[0], adding);
            const Terms right = expand(part.arguments[1], adding);
            if (part.word == "+")
                return united(left, right);
            return united(part.word == "*" ? united(left, right) : Terms(), crossed(left, right));
        }
        if (part.names().isEmpty() || part.calls(u"/") || part.calls(u"~") || part.calls(u"|") ||
            part.calls(u"%in%"))
            throw FormulaError{
                Tr::tr("%1 is not a term.").arg(part.toText()),
                Tr::tr("Join columns with + : or *, and put arithmetic inside I(), as in I(a/b).")};
        return {termOf(part)};
    }

private:
    Term termOf(const Expression& variable) {
        std::vector<Expression>& known = m_formula.variables;
        const auto place = std::ranges::find(known, variable.toText(), &Expression::toText) - known.begin();
        if (place == std::ssize(known))
            known.push_back(variable);
        return {static_cast<int>(place)};
    }

    Terms otherColumns() {
        Terms terms;
        for (const Column& column : m_table.columns()) {
            if (!m_formula.response.names().contains(column.name()))
                addTerm(terms, termOf({Expression::Name, column.name()}));
        }
        return terms;
    }

    Terms difference(const Expression& part, bool adding) {
        Terms terms = part.arguments.size() == 2 ? expand(part.arguments[0], adding) : Terms();
        for (const Term& term : expand(part.arguments.back(), !adding)) {
            if (std::erase(terms, term) == 0)
                m_problems.warn(formulaPlace,
                                Tr::tr("%1 is taken away, but was not there.").arg(m_formula.label(term)),
                                Tr::tr("For a subtraction write I(a - b)."));
        }
        return terms;
    }

    Terms interactions(const Expression& part, bool adding) {
        const Terms base = expand(part.arguments[0], adding);
        if (base.size() == 1)
            m_problems.warn(formulaPlace,
                            Tr::tr("In a formula ^ asks for interactions, so %1 is just %2.")
                                .arg(part.toText(), part.arguments[0].toText()),
                            Tr::tr("For a power write I(%1).").arg(part.toText()));
        Terms terms = base;
        for (int degree = degreeOf(part.arguments[1]); degree > 1; --degree)
            terms = united(terms, crossed(terms, base));
        return terms;
    }

    Terms powers(const Expression& part) {
        if (part.arguments.size() != 3 ||
            !part.arguments[2].toText().startsWith("raw = T", Qt::CaseInsensitive))
            throw FormulaError{Tr::tr("Only plain powers are offered, not orthogonal polynomials."),
                               Tr::tr("Write poly(x, 2, raw = TRUE), or x + I(x^2).")};
        const Expression& given = part.arguments[0];
        const Expression base =
            given.kind == Expression::Name ? given : Expression{Expression::Call, "(", {given}};
        Terms terms = {
            termOf(given.kind == Expression::Name ? given : Expression{Expression::Call, "I", {given}})};
        for (int degree = 2; degree <= degreeOf(part.arguments[1]); ++degree) {
            const Expression power{
                Expression::Call, "^", {base, {Expression::Number, QString::number(degree)}}};
            addTerm(terms, termOf({Expression::Call, "I", {power}}));
        }
        return terms;
    }

    Formula& m_formula;
    const Table& m_table;
    Problems& m_problems;
};

} // namespace

QString Formula::label(const Term& term) const {
    QStringList parts;
    for (const int variable : term)
        parts << variables[variable].toText();
    return parts.join(':');
}

QString Formula::toText() const {
    QStringList parts;
    for (const Term& term : terms)
        parts << label(term);
    return response.toText() + " ~ " + (parts.isEmpty() ? "1" : parts.join(" + ")) +
           (intercept ? "" : " - 1");
}

QStringList Formula::columns() const {
    QStringList names;
    for (const Term& term : terms) {
        for (const int variable : term)
            names << variables[variable].names();
    }
    names.removeDuplicates();
    return names;
}

bool Formula::involves(const Term& term, const QString& name) const {
    return label(term).remove(' ').compare(QString(name).remove(' '), Qt::CaseInsensitive) == 0 ||
           std::ranges::any_of(term, [&](int variable) {
               return variables[variable].names().contains(name, Qt::CaseInsensitive);
           });
}

std::optional<Formula> parseFormula(const QString& text, const Table& table, Problems& problems) {
    std::optional<Expression> whole = parseExpression(text, formulaPlace.key, problems);
    if (!whole)
        return std::nullopt;
    respell(*whole, table);
    try {
        if (!whole->calls(u"~") || whole->arguments.size() != 2)
            throw FormulaError{
                Tr::tr("The formula has no ~."),
                Tr::tr("Write what is explained, ~, then what explains it: phc ~ adults + type.")};
        Formula formula{whole->arguments[0]};
        formula.terms = Expander(formula, table, problems).expand(whole->arguments[1]);
        std::ranges::stable_sort(formula.terms, {}, &Term::size);
        const auto isResponse = [&](const Term& term) {
            return formula.label(term) == formula.response.toText();
        };
        if (std::erase_if(formula.terms, isResponse) > 0)
            problems.warn(formulaPlace,
                          Tr::tr("%1 cannot explain itself, and is left off the right-hand side.")
                              .arg(formula.response.toText()),
                          Tr::tr("Take it out of the terms."));
        if (formula.terms.empty() && !formula.intercept)
            throw FormulaError{Tr::tr("The formula has no terms."), Tr::tr("Add a column after the ~.")};
        return formula;
    } catch (const FormulaError& error) {
        problems.error(formulaPlace, error.message, error.remedy, text);
        return std::nullopt;
    }
}

bool isWithin(const Term& part, const Term& whole) {
    return std::ranges::includes(whole, part);
}

} // namespace tapcast::regression
