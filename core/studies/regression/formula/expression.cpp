#include "core/studies/regression/formula/expression.h"

#include "core/base/tr.h"

#include <QHash>
#include <QRegularExpression>

#include <array>

namespace tapcast::regression {
namespace {

/// Keeps the tree shallow enough for any thread's stack.
constexpr int mostTokens = 3000;
constexpr int notStrength = 5;
constexpr int signStrength = 11;
const QString plainName = QStringLiteral(R"([\p{L}._][\p{L}\p{N}._]*)");

/// How tightly an operator binds; 0 for anything else.
int strengthOf(const QString& symbol) {
    static const QHash<QString, int> strengths = {
        {"~", 1},  {"|", 3}, {"&", 4}, {"=", 6}, {"==", 6}, {"!=", 6}, {"<", 6},    {"<=", 6}, {">", 6},
        {">=", 6}, {"+", 7}, {"-", 7}, {"*", 8}, {"/", 8},  {":", 10}, {"%in%", 9}, {"^", 12}};
    return strengths.value(symbol);
}

struct SyntaxError {
    QString message;
};

class ExpressionParser {
public:
    explicit ExpressionParser(QString text) : m_text(std::move(text)) { advance(); }

    Expression whole() {
        Expression result = binding(0);
        if (!atEnd())
            refuse();
        return result;
    }

private:
    bool atEnd() const { return at({}); }
    bool at(QStringView symbol) const { return m_token.kind == Expression::Call && m_token.word == symbol; }

    [[noreturn]] void refuse() const {
        throw SyntaxError{atEnd() ? Tr::tr("It ends too soon.")
                                  : Tr::tr("\"%1\" is out of place at character %2.")
                                        .arg(m_token.word, QString::number(m_start + 1))};
    }

    /// Returns the token that was current. A symbol is held as a call, and the end as one without a word.
    Expression advance() {
        static const QRegularExpression token(
            R"re(\s*((\d+\.?\d*(?:[eE][-+]?\d+)?|\.\d+)|"([^"]*)"|'([^']*)'|`([^`]+)`|()re" + plainName +
            R"re()|(%in%|[<>=!]=|<>|&&|\|\||\S))?)re");
        if (++m_tokens > mostTokens)
            throw SyntaxError{Tr::tr("It is too long.")};
        const QRegularExpressionMatch match = token.match(m_text, m_end);
        m_start = match.capturedStart(1);
        m_end = match.capturedEnd();
        const int group = match.lastCapturedIndex();
        constexpr std::array kinds = {Expression::Call, Expression::Call, Expression::Number,
                                      Expression::Text, Expression::Text, Expression::Name,
                                      Expression::Name, Expression::Call};
        static const QHash<QString, QString> spellings = {
            {"&&", "&"}, {"||", "|"}, {"<>", "!="}, {u"−"_qs, "-"}};
        Expression next{kinds.at(std::max(group, 0)), group > 0 ? match.captured(group) : QString()};
        if (next.kind == Expression::Call)
            next.word = spellings.value(next.word, next.word);
        return std::exchange(m_token, next);
    }

    Expression binding(int weakest) {
        Expression left = operand();
        while (m_token.kind == Expression::Call && strengthOf(m_token.word) > weakest) {
            Expression call = advance();
            call.arguments.push_back(std::move(left));
            call.arguments.push_back(binding(strengthOf(call.word) - (call.word == "^" ? 1 : 0)));
            left = std::move(call);
        }
        return left;
    }

    Expression operand() {
        if (at(u"-") || at(u"+") || at(u"!")) {
            Expression call = advance();
            call.arguments.push_back(binding(call.word == "!" ? notStrength : signStrength));
            return call;
        }
        if (at(u"("))
            return bracketed("(");
        if (m_token.kind == Expression::Call)
            refuse();
        Expression value = advance();
        return value.kind == Expression::Name && at(u"(") ? bracketed(value.word) : value;
    }

    Expression bracketed(const QString& function) {
        Expression call{Expression::Call, function};
        do {
            advance();
            call.arguments.push_back(binding(0));
        } while (function != "(" && at(u","));
        if (!at(u")"))
            refuse();
        advance();
        return call;
    }

    QString m_text;
    Expression m_token;
    qsizetype m_start = 0;
    qsizetype m_end = 0;
    int m_tokens = 0;
};

} // namespace

QString Expression::toText() const {
    if (kind == Name)
        return quotedName(word);
    if (kind == Text)
        return word.contains('"') ? '\'' + word + '\'' : '"' + word + '"';
    if (kind == Number)
        return word;
    QStringList parts;
    for (const Expression& argument : arguments)
        parts << argument.toText();
    if (strengthOf(word) == 0 && word != "!")
        return (word == "(" ? QString() : quotedName(word)) + '(' + parts.join(", ") + ')';
    if (parts.size() == 1)
        return word + parts.front();
    return parts.join(word == "^" || word == ":" || word == "/" ? word : ' ' + word + ' ');
}

QStringList Expression::names() const {
    if (kind == Name)
        return {word};
    QStringList all;
    for (const Expression& argument : arguments) {
        const bool isNamedOption = calls(u"relevel") && argument.calls(u"=");
        if (!isNamedOption)
            all << argument.names();
    }
    all.removeDuplicates();
    return all;
}

std::optional<Expression> parseExpression(const QString& text, const QString& option, Problems& problems) {
    try {
        return ExpressionParser(text).whole();
    } catch (const SyntaxError& error) {
        problems.error({.key = option},
                       Tr::tr("\"%1\" cannot be read. %2").arg(text.left(200), error.message),
                       Tr::tr("Put text between quotes, and a column name that has spaces or signs between "
                              "`backticks`."),
                       text);
        return std::nullopt;
    }
}

QString quotedName(const QString& name) {
    static const QRegularExpression plain(QRegularExpression::anchoredPattern(plainName));
    return plain.match(name).hasMatch() ? name : '`' + name + '`';
}

} // namespace tapcast::regression
