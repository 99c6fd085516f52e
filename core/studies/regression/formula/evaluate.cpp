#include "core/studies/regression/formula/evaluate.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/studies/regression/columns.h"

#include <array>
#include <map>

namespace tapcast::regression {
namespace {

using Unary = double (*)(double);
using Binary = double (*)(double, double);

const std::map<QString, Unary> functions = {{"log", [](double x) { return std::log(x); }},
                                            {"log10", [](double x) { return std::log10(x); }},
                                            {"log2", [](double x) { return std::log2(x); }},
                                            {"log1p", [](double x) { return std::log1p(x); }},
                                            {"exp", [](double x) { return std::exp(x); }},
                                            {"sqrt", [](double x) { return std::sqrt(x); }},
                                            {"abs", [](double x) { return std::abs(x); }},
                                            {"+", [](double x) { return x; }},
                                            {"-", [](double x) { return -x; }}};

const std::map<QString, Binary> arithmetic = {{"+", [](double a, double b) { return a + b; }},
                                              {"-", [](double a, double b) { return a - b; }},
                                              {"*", [](double a, double b) { return a * b; }},
                                              {"/", [](double a, double b) { return a / b; }},
                                              {"^", [](double a, double b) { return std::pow(a, b); }}};

/// Whether each comparison holds when its left side is less, the same and greater.
const std::map<QString, std::array<double, 3>> comparisons = {
    {"==", {0, 1, 0}}, {"=", {0, 1, 0}}, {"!=", {1, 0, 1}}, {"<", {1, 0, 0}},
    {"<=", {1, 1, 0}}, {">", {0, 0, 1}}, {">=", {0, 1, 1}}};

/// A blank is unknown: it settles nothing, but need not matter.
double either(double a, double b) {
    return a == 1 || b == 1 ? 1 : a + b;
}

/// Thrown once its problem has been recorded.
struct Unevaluable {};

class Evaluator {
public:
    Evaluator(const Table& table, const QString& option, Problems& problems)
        : m_table(table), m_option(option), m_problems(problems) {}

    Column value(const Expression& expression) {
        const QString& word = expression.word;
        if (expression.kind == Expression::Number)
            return byRow([number = parseNumber(word).value_or(blank)](qsizetype) { return number; });
        if (expression.kind == Expression::Text)
            return word.isEmpty() ? Column({}, m_table.rowCount())
                                  : Column({}, QList<int>(m_table.rowCount(), 1), {QString(), word});
        if (expression.kind == Expression::Name) {
            if (m_table.indexOf(word) < 0 && (word == "TRUE" || word == "FALSE"))
                return value({Expression::Number, word == "TRUE" ? "1" : "0"});
            const Column* column = findColumn(m_table, word, m_option, m_problems);
            return column ? *column : throw Unevaluable();
        }
        if (expression.arguments.size() == 1)
            return unary(word, expression.arguments[0]);
        if (expression.arguments.size() == 2)
            return binary(word, expression.arguments[0], expression.arguments[1]);
        unknown(word);
    }

    QList<double> truth(const Expression& expression) {
        const Column column = value(expression);
        const std::optional<QList<double>> answers = yesOrNo(column);
        if (!answers)
            fail(Tr::tr("%1 is not a test with a yes or no answer.").arg(expression.toText()),
                 Tr::tr("Compare it with something, as in status == \"unmeasured\" or adults > 0."));
        return *answers;
    }

private:
    [[noreturn]] void fail(const QString& message, const QString& remedy) {
        m_problems.error({.key = m_option}, message, remedy);
        throw Unevaluable();
    }

    [[noreturn]] void unknown(const QString& function) {
        fail(Tr::tr("%1 cannot be used here, or not with that many values.").arg(function),
             Tr::tr("The functions are log, log10, log2, log1p, exp, sqrt, abs, is.na and I, each of one "
                    "value."));
    }

    Column byRow(const std::function<double(qsizetype)>& at) const {
        QList<double> values(m_table.rowCount());
        for (qsizetype row = 0; row < values.size(); ++row) {
            const double result = at(row);
            values[row] = isBlank(result) ? blank : result;
        }
        return Column({{}, ColumnType::Number}, values);
    }

    QList<double> numbers(const Column& column) {
        const std::optional<QList<double>> values = numbersOf(m_table, column, m_problems);
        return values ? *values : throw Unevaluable();
    }

    Column unary(const QString& function, const Expression& argument) {
        if (function == "(" || function == "I")
            return value(argument);
        if (function == "!")
            return byRow([values = truth(argument)](qsizetype row) { return 1 - values[row]; });
        if (function == "is.na")
            return byRow([column = value(argument)](qsizetype row) { return column.isBlank(row); });
        if (!functions.contains(function))
            unknown(function);
        return byRow([apply = functions.at(function), values = numbers(value(argument))](qsizetype row) {
            return apply(values[row]);
        });
    }

    Column binary(const QString& symbol, const Expression& left, const Expression& right) {
        if (comparisons.contains(symbol))
            return compared(comparisons.at(symbol), left, right);
        if (symbol == "%in%")
            return among(left, right.calls(u"c") ? right.arguments : std::vector{right});
        if (symbol == "|" || symbol == "&") {
            return byRow([a = truth(left), b = truth(right), any = symbol == "|"](qsizetype row) {
                return any ? either(a[row], b[row]) : 1 - either(1 - a[row], 1 - b[row]);
            });
        }
        if (!arithmetic.contains(symbol))
            unknown(symbol);
        return byRow([apply = arithmetic.at(symbol), a = numbers(value(left)),
                      b = numbers(value(right))](qsizetype row) {
            return isBlank(a[row]) || isBlank(b[row]) ? blank : apply(a[row], b[row]);
        });
    }

    Column among(const Expression& left, const std::vector<Expression>& choices) {
        Column found = value({Expression::Number, "0"});
        for (const Expression& choice : choices) {
            const Column same = compared(comparisons.at("=="), left, choice);
            found = byRow([&](qsizetype row) { return found.number(row) == 1 || same.number(row) == 1; });
        }
        return found;
    }

    /// `side`, read in the type of what it is compared with.
    Column matched(const Expression& side, const Column& other) {
        if (side.kind == Expression::Name && side.word != "TRUE" && side.word != "FALSE" &&
            m_table.indexOf(side.word) < 0 && other.codeOf(side.word) > 0)
            return value({Expression::Text, side.word});
        if (side.calls(u"-") && side.arguments.size() == 2 && side.names().isEmpty() &&
            other.type() != ColumnType::Number)
            fail(Tr::tr("%1 would be read as a subtraction.").arg(side.toText()),
                 Tr::tr("Put a year or a date between quotes, as in \"2015-16\"."));
        if (side.kind == Expression::Number && other.type() == ColumnType::Date)
            fail(Tr::tr("%1 is not a date.").arg(side.word), Tr::tr("Write it as \"2015-04-01\"."));
        if (side.kind != Expression::Text)
            return value(side);
        if (other.isText()) {
            if (!other.levels().contains(side.word, Qt::CaseInsensitive))
                m_problems.warn({.key = m_option},
                                Tr::tr("No row has \"%1\" in %2.").arg(side.word, other.name()),
                                suggest(side.word, other.distinct()), side.word);
            return value(side);
        }
        const std::optional<Cell> cell = parseCell(side.word, other.type());
        if (!cell)
            fail(Tr::tr("\"%1\" cannot be compared with %2, which does not hold text.")
                     .arg(side.word, other.name()),
                 Tr::tr("Write a number as 12.5, a year as \"2015-16\" and a date as \"2015-04-01\"."));
        return byRow([number = std::get<double>(*cell)](qsizetype) { return number; });
    }

    Column compared(const std::array<double, 3>& outcomes, const Expression& left, const Expression& right) {
        if (left.names().isEmpty() && !right.names().isEmpty())
            return compared({outcomes[2], outcomes[1], outcomes[0]}, right, left);
        const Column a = value(left);
        const Column b = matched(right, a);
        if (a.isText() && b.isText()) {
            return byRow([&](qsizetype row) {
                const int order = a.text(row).compare(b.text(row), Qt::CaseInsensitive);
                return a.isBlank(row) || b.isBlank(row) ? blank : outcomes[(order >= 0) + (order > 0)];
            });
        }
        const std::optional<QList<double>> answers = a.isText() ? yesOrNo(a) : std::nullopt;
        return byRow([&outcomes, x = answers ? *answers : numbers(a), y = numbers(b)](qsizetype row) {
            return isBlank(x[row]) || isBlank(y[row]) ? blank
                                                      : outcomes[(x[row] >= y[row]) + (x[row] > y[row])];
        });
    }

    const Table& m_table;
    const QString& m_option;
    Problems& m_problems;
};

} // namespace

std::optional<Column> evaluate(const Expression& expression, const Table& table, const QString& option,
                               Problems& problems) {
    try {
        return Evaluator(table, option, problems).value(expression);
    } catch (const Unevaluable&) {
        return std::nullopt;
    }
}

std::optional<QList<qsizetype>> rowsPassing(const QString& test, const Table& table, const QString& option,
                                            Problems& problems) {
    const std::optional<Expression> expression =
        parseExpression(test.trimmed().isEmpty() ? "1" : test, option, problems);
    if (!expression)
        return std::nullopt;
    try {
        const QList<double> answers = Evaluator(table, option, problems).truth(*expression);
        QList<qsizetype> rows;
        for (qsizetype row = 0; row < answers.size(); ++row) {
            if (answers[row] == 1)
                rows << row;
        }
        return rows;
    } catch (const Unevaluable&) {
        return std::nullopt;
    }
}

} // namespace tapcast::regression
