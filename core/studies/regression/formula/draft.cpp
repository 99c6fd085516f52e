#include "core/studies/regression/formula/draft.h"

#include "core/studies/regression/formula/variable.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

std::optional<Expression> quietlyParsed(const QString& term) {
    Problems ignored;
    return parseExpression(term, {}, ignored);
}

bool hasFactor(const Expression& product, const QString& factor) {
    return product.toText() == factor ||
           (product.calls(u":") && std::ranges::any_of(product.arguments, [&factor](const Expression& part) {
                return hasFactor(part, factor);
            }));
}

} // namespace

FormulaDraft::FormulaDraft(const QString& formula, Table columns) : table(std::move(columns)) {
    Problems ignored;
    if (const std::optional<Formula> parsed = parseFormula(formula, table, ignored)) {
        response = parsed->response.toText();
        intercept = parsed->intercept;
        for (const Term& term : parsed->terms)
            terms << parsed->label(term);
    } else {
        response = table.indexOf("phc") >= 0 ? table.column("phc").name() : possibleResponses().value(0);
    }
}

QString FormulaDraft::toText() const {
    return response + " ~ " + (terms.isEmpty() ? "1" : terms.join(" + ") + (intercept ? "" : " - 1"));
}

void FormulaDraft::include(const QString& term, bool wanted) {
    if (wanted && !terms.contains(term))
        terms << term;
    if (!wanted)
        terms.removeIf([&term](const QString& each) {
            return hasFactor(quietlyParsed(each).value_or(Expression()), term);
        });
}

QStringList FormulaDraft::possibleResponses() const {
    QStringList plain;
    QStringList logged;
    for (const Column& column : table.columns()) {
        if (column.type() == ColumnType::Number) {
            plain << quotedName(column.name());
            logged << "log(" + plain.back() + ')';
        }
    }
    return plain + logged;
}

QStringList FormulaDraft::possibleTerms() const {
    QMap<QString, QString> formOfColumn;
    QStringList others;
    for (const QString& term : terms) {
        const QStringList columns = columnsOf(term);
        if (columns.size() == 1 && !formOfColumn.contains(columns.front()))
            formOfColumn[columns.front()] = term;
        else
            others << term;
    }
    const QStringList explained = columnsOf(response);
    QStringList all;
    for (const Column& column : table.columns()) {
        if (formOfColumn.contains(column.name()) || !explained.contains(column.name()))
            all << formOfColumn.value(column.name(), quotedName(column.name()));
    }
    return all + others;
}

QStringList FormulaDraft::columnsOf(const QString& term) const {
    QStringList names = quietlyParsed(term).value_or(Expression()).names();
    names.removeIf([this](const QString& name) { return table.indexOf(name) < 0; });
    return names;
}

QStringList FormulaDraft::levelsOf(const QString& term) const {
    Problems ignored;
    return variableOf(quietlyParsed(term).value_or(Expression()), table, ignored).value_or(Variable()).levels;
}

} // namespace tapcast::regression
