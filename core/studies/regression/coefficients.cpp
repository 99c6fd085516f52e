#include "core/studies/regression/coefficients.h"

#include "core/base/plain_word.h"
#include "core/base/tr.h"
#include "core/stats/descriptive.h"
#include "core/studies/regression/model.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

Coefficient describedColumn(const Design& design, size_t column) {
    const Recipe& recipe = design.recipes[column];
    Coefficient coefficient{.term = design.columns[column].name,
                            .mean = stats::mean(design.columns[column].values)};
    QStringList words;
    for (const Recipe::Part& part : recipe.parts) {
        const Variable& variable = design.variables[part.variable];
        const QString word = part.level < 0 ? plainWord(variable.label) : variable.shareNames[part.level];
        words << (word.isEmpty() ? plainWord("not " + variable.label) : word);
        if (part.level >= 0 && recipe.parts.size() == 1)
            coefficient.category = variable.label;
    }
    coefficient.driver = words.isEmpty() ? drivers::intercept : words.join("_by_");
    return coefficient;
}

/// Two categories can share a level's name, and a level can be called "adults".
void separateDrivers(std::vector<Coefficient>& terms) {
    QStringList taken = {drivers::intercept, drivers::adults, drivers::children,
                         drivers::occupancy, "zone",          "year",
                         "cohort",           "status"};
    const std::vector<Coefficient> before = terms;
    for (Coefficient& term : terms) {
        const bool shared = std::ranges::count(before, term.driver, &Coefficient::driver) > 1;
        if (!term.category.isEmpty() && (shared || taken.contains(term.driver)))
            term.driver = plainWord(term.category + ' ' + term.driver);
    }
    taken.clear();
    for (Coefficient& term : terms) {
        const QString wanted = term.driver;
        for (int copy = 2; taken.contains(term.driver); ++copy)
            term.driver = wanted + '_' + QString::number(copy);
        taken << term.driver;
    }
}

std::vector<ColumnHeading> driverHeadings() {
    return {textHeading("driver", Tr::tr("Driver")),
            numberHeading("estimate", Tr::tr("Estimate (l/home/day)")),
            numberHeading("std_error", Tr::tr("Standard error")),
            textHeading("category", Tr::tr("Share of")),
            textHeading("term", Tr::tr("Term")),
            numberHeading("mean", Tr::tr("Mean in the data"))};
}

} // namespace

Coefficients publishedCoefficients() {
    Coefficients published;
    for (const PublishedTerm& term : publishedTerms)
        published.terms.push_back(
            {term.driver, term.estimate, term.standardError, term.isType ? "type" : ""});
    return published;
}

bool defaultsToZero(const QString& driver) {
    return driver.startsWith("flagged_");
}

std::optional<Coefficients> coefficientsOf(const Model& model, const QMap<QString, QString>& renamed) {
    if (model.design.formula.response.kind != Expression::Name)
        return std::nullopt;
    const std::vector<double>& estimates = model.fit.estimates;
    Coefficients result;
    for (size_t column = 0; column < estimates.size(); ++column) {
        if (isBlank(estimates[column]))
            continue;
        Coefficient& coefficient = result.terms.emplace_back(describedColumn(model.design, column));
        coefficient.estimate = estimates[column];
        coefficient.standardError = model.standardError(column);
        for (auto name = renamed.begin(); name != renamed.end(); ++name) {
            if (plainWord(name.key()) == coefficient.driver || name.key() == coefficient.term) {
                coefficient.driver = plainWord(name.value());
                break;
            }
        }
        for (size_t other = 0; other < estimates.size(); ++other) {
            if (!isBlank(estimates[other]))
                result.covariance.push_back(model.covariance[column * estimates.size() + other]);
        }
    }
    separateDrivers(result.terms);
    return result;
}

Table driversTable(const Coefficients& coefficients) {
    Table table("drivers", driverHeadings());
    for (const Coefficient& each : coefficients.terms)
        table.appendRow(
            {each.driver, each.estimate, each.standardError, each.category, each.term, each.mean});
    const qsizetype count = table.rowCount();
    for (qsizetype term = 0; term < count && !coefficients.covariance.empty(); ++term) {
        const auto first = coefficients.covariance.begin() + term * count;
        table.addColumn(
            Column(numberHeading("cov_" + coefficients.terms[term].driver, {}), {first, first + count}));
    }
    return table;
}

std::optional<Coefficients> coefficientsIn(const Table& table) {
    const std::vector<ColumnHeading> headings = driverHeadings();
    const int fixed = static_cast<int>(headings.size());
    if (table.isEmpty() || (table.columnCount() != fixed && table.columnCount() != fixed + table.rowCount()))
        return std::nullopt;
    Coefficients result;
    for (int index = 0; index < table.columnCount(); ++index) {
        const Column& column = table.column(index);
        if (column.type() != (index < fixed ? headings[index].type : ColumnType::Number))
            return std::nullopt;
        if (index >= fixed)
            result.covariance.insert(result.covariance.end(), column.numbers().begin(),
                                     column.numbers().end());
    }
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (table.column(0).isBlank(row) || table.column(1).isBlank(row))
            return std::nullopt;
        result.terms.push_back({table.text(row, 0), table.column(1).number(row), table.column(2).number(row),
                                table.text(row, 3), table.text(row, 4), table.column(5).number(row)});
    }
    return result;
}

} // namespace tapcast::regression
