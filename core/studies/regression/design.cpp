#include "core/studies/regression/design.h"

#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/studies/regression/columns.h"
#include "core/studies/regression/formula/evaluate.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

constexpr size_t mostColumns = 1000;
constexpr double mostCells = 2e8;
const Place designPlace = {.key = "formula"};

bool isUsed(const Formula& formula, int variable) {
    return std::ranges::any_of(formula.terms,
                               [variable](const Term& term) { return isWithin({variable}, term); });
}

bool readVariables(Design& design, const Table& table, Problems& problems) {
    const Formula& formula = design.formula;
    const std::optional<Column> response = evaluate(formula.response, table, designPlace.key, problems);
    const std::optional<QList<double>> observed =
        response ? numbersOf(table, *response, problems) : std::nullopt;
    design.observed = observed.value_or(QList<double>());
    bool complete = observed.has_value();
    for (int index = 0; index < std::ssize(formula.variables); ++index) {
        const std::optional<Variable> variable =
            isUsed(formula, index) ? variableOf(formula.variables[index], table, problems) : Variable();
        complete = complete && variable;
        design.variables.push_back(variable.value_or(Variable()));
    }
    return complete;
}

/// A row is counted under the first variable that fails it.
void dropGaps(Design& design, const Table& table, const Expression& source, const QList<double>& values,
              Problems& problems) {
    for (const QString& name : source.names()) {
        if (table.indexOf(name) < 0)
            continue;
        const Column& column = *findColumn(table, name, {}, problems);
        const qsizetype gaps =
            design.rows.removeIf([&](qsizetype row) { return isBlank(values[row]) && column.isBlank(row); });
        if (gaps > 0)
            design.dropped.push_back({Tr::tr("%1 is blank").arg(name), gaps});
    }
    const auto isImpossible = [&values](qsizetype row) { return isBlank(values[row]); };
    const auto first = std::ranges::find_if(design.rows, isImpossible);
    if (first == design.rows.end())
        return;
    const Place place = table.place(*first, source.names().value(0));
    const qsizetype count = design.rows.removeIf(isImpossible);
    design.dropped.push_back({Tr::tr("%1 cannot be worked out").arg(source.toText()), count});
    problems.warn(place,
                  Tr::tr("%1 cannot be worked out for this row. Rows dropped for that: %2.")
                      .arg(source.toText(), QString::number(count)),
                  Tr::tr("A logarithm needs a value above zero, and a division a divisor that is not zero."));
}

bool settleLevels(Design& design, const QMap<QString, QString>& references, Problems& problems) {
    const int errors = problems.count(Severity::Error);
    for (Variable& variable : design.variables) {
        for (auto given = references.begin(); given != references.end(); ++given) {
            if (plainWord(given.key()) == plainWord(variable.label))
                variable.reference = given.value();
        }
        variable.narrowTo(design.rows);
        if (variable.isCategory && variable.levels.size() == 1)
            problems.error(designPlace,
                           Tr::tr("The category %1 has only one level, \"%2\", in the rows that are fitted.")
                               .arg(variable.label, variable.levels.front()),
                           Tr::tr("Take it out of the formula, or widen the filter."));
        else if (!variable.reference.isEmpty() &&
                 !variable.levels.contains(variable.reference, Qt::CaseInsensitive))
            problems.error({.key = "reference"},
                           Tr::tr("%1 has no level \"%2\" in the rows that are fitted.")
                               .arg(variable.label, variable.reference),
                           variable.isCategory
                               ? suggest(variable.reference, variable.levels)
                               : Tr::tr("To make it a category write factor(%1).").arg(variable.label),
                           variable.reference);
    }
    return problems.count(Severity::Error) == errors;
}

/// R's rule: a category leaves out its reference level when the rest of the term is in the model already.
bool restIsInModel(const Formula& formula, int term, int variable) {
    Term rest = formula.terms[term];
    std::erase(rest, variable);
    return rest.empty() || std::any_of(formula.terms.begin(), formula.terms.begin() + term,
                                       [&rest](const Term& earlier) { return isWithin(rest, earlier); });
}

bool addRecipes(Design& design, Problems& problems) {
    const Formula& formula = design.formula;
    bool hasConstant = formula.intercept;
    if (formula.intercept)
        design.recipes.emplace_back();
    for (int term = 0; term < std::ssize(formula.terms); ++term) {
        std::vector<Recipe> recipes = {{term}};
        for (const int index : formula.terms[term]) {
            const Variable& variable = design.variables[index];
            int first = -1;
            if (variable.isCategory)
                first = std::exchange(hasConstant, true) && restIsInModel(formula, term, index) ? 1 : 0;
            if (design.recipes.size() + recipes.size() * (variable.levels.size() - first) > mostColumns) {
                problems.error(
                    designPlace,
                    Tr::tr("With %1 the model has more than %2 coefficients.")
                        .arg(formula.label(formula.terms[term]), QString::number(mostColumns)),
                    Tr::tr("Take it out. An identifier explains nothing: cluster the errors by it."));
                return false;
            }
            const std::vector<Recipe> shorter = std::exchange(recipes, {});
            for (int level = first; level < variable.levels.size(); ++level) {
                for (const Recipe& recipe : shorter)
                    recipes.emplace_back(recipe).parts.push_back({index, level});
            }
        }
        design.recipes.insert(design.recipes.end(), recipes.begin(), recipes.end());
    }
    return true;
}

double valueOf(const Design& design, const Recipe& recipe, qsizetype row) {
    double product = 1;
    for (const Recipe::Part& part : recipe.parts) {
        const double value = design.variables[part.variable].values[row];
        product *= part.level < 0 || isBlank(value) ? value : value == part.level;
    }
    return product;
}

QString nameOf(const Design& design, const Recipe& recipe) {
    QStringList parts;
    for (const Recipe::Part& part : recipe.parts) {
        const Variable& variable = design.variables[part.variable];
        parts << variable.label + variable.levels.value(part.level);
    }
    return parts.isEmpty() ? stats::interceptTerm : parts.join(':');
}

bool checkSize(const Design& design, Problems& problems) {
    const qsizetype terms = std::ssize(design.recipes);
    if (design.rows.size() < terms) {
        QStringList names;
        for (const Recipe& recipe : design.recipes)
            names << nameOf(design, recipe);
        problems.error(designPlace,
                       Tr::tr("There are fewer rows (%1) than terms (%2: %3).")
                           .arg(QString::number(design.rows.size()), QString::number(terms),
                                names.mid(0, 12).join(", ") + (terms > 12 ? u"…"_qs : QString())),
                       Tr::tr("Use fewer terms or more rows."));
        return false;
    }
    if (static_cast<double>(design.rows.size() * terms) <= mostCells)
        return true;
    problems.error(designPlace,
                   Tr::tr("%1 rows by %2 terms is too large to fit.").arg(design.rows.size()).arg(terms),
                   Tr::tr("Average daily readings to a row for each home and year first."));
    return false;
}

void reportDropped(const Design& design, const Table& table, qsizetype offered, Problems& problems) {
    QStringList reasons;
    for (const DroppedRows& dropped : design.dropped)
        reasons << QString("%1 (%2)").arg(dropped.reason, QString::number(dropped.count));
    if (design.rows.isEmpty())
        problems.error(table.place(),
                       offered == 0 ? Tr::tr("There are no rows to fit.")
                                    : Tr::tr("No row is left to fit: %1.").arg(reasons.join(", ")),
                       Tr::tr("Widen the filter, fill the gaps or leave out the column that has them."));
    else if (!reasons.isEmpty())
        problems.note(table.place(), Tr::tr("Rows dropped: %1 of %2, where %3.")
                                         .arg(QString::number(offered - design.rows.size()),
                                              QString::number(offered), reasons.join(", ")));
}

} // namespace

std::vector<double> Design::valuesAt(qsizetype row) const {
    std::vector<double> values;
    values.reserve(recipes.size());
    for (const Recipe& recipe : recipes)
        values.push_back(valueOf(*this, recipe, row));
    return values;
}

std::vector<int> Design::columnsOf(int term) const {
    std::vector<int> places;
    for (int place = 0; place < std::ssize(recipes); ++place) {
        if (recipes[place].term == term)
            places.push_back(place);
    }
    return places;
}

std::optional<Design> designOf(const Formula& formula, const Table& table, const QList<qsizetype>& rows,
                               const QMap<QString, QString>& references, Problems& problems) {
    Design design{.formula = formula, .rows = rows};
    if (!readVariables(design, table, problems))
        return std::nullopt;
    dropGaps(design, table, formula.response, design.observed, problems);
    for (int index = 0; index < std::ssize(formula.variables); ++index) {
        if (isUsed(formula, index))
            dropGaps(design, table, formula.variables[index], design.variables[index].values, problems);
    }
    reportDropped(design, table, rows.size(), problems);
    if (design.rows.isEmpty() || !settleLevels(design, references, problems) ||
        !addRecipes(design, problems) || !checkSize(design, problems))
        return std::nullopt;

    for (const qsizetype row : std::as_const(design.rows))
        design.response.push_back(design.observed.at(row));
    for (const Recipe& recipe : design.recipes) {
        stats::Regressor& column = design.columns.emplace_back(stats::Regressor{nameOf(design, recipe)});
        column.values.reserve(design.rows.size());
        for (const qsizetype row : std::as_const(design.rows))
            column.values.push_back(valueOf(design, recipe, row));
        if (std::ranges::any_of(column.values, [](double value) { return !(std::abs(value) < 1e150); })) {
            problems.error(designPlace, Tr::tr("%1 has values too large to fit.").arg(column.name),
                           Tr::tr("Give it in larger units."));
            return std::nullopt;
        }
    }
    return design;
}

} // namespace tapcast::regression
