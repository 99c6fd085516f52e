#include "core/studies/regression/formula/variable.h"

#include "core/base/plain_word.h"
#include "core/base/tr.h"
#include "core/studies/regression/columns.h"
#include "core/studies/regression/formula/evaluate.h"

#include <map>

namespace tapcast::regression {
namespace {

const QString formulaOption = QStringLiteral("formula");

void warnOfNearTwins(const Table& table, const Column& column, const QStringList& levels,
                     Problems& problems) {
    for (qsizetype level = 1; level < levels.size(); ++level) {
        if (levels[level].compare(levels[level - 1], Qt::CaseInsensitive) == 0)
            problems.warn(
                placeOf(table, column.name()),
                Tr::tr("\"%1\" and \"%2\" count as different levels.").arg(levels[level - 1], levels[level]),
                Tr::tr("If they are the same, spell them alike."));
    }
}

/// A "no" has no share name, so that in a merged category it adds nothing to the other's.
Variable categoryOf(const Table& table, const Column& column, const QString& name, Problems& problems) {
    const Groups groups = groupsOf(table, column);
    warnOfNearTwins(table, column, groups.names, problems);
    Variable category{.isCategory = true, .levels = groups.names};
    for (const int group : groups.ofRow)
        category.values << (group < 0 ? blank : group);
    const bool isFlag = yesOrNo(column).has_value();
    for (const QString& level : groups.names) {
        if (isFlag)
            category.shareNames << (answerOf(level) == 1 ? plainWord(name) : QString());
        else
            category.shareNames << plainWord(level.front().isLetter() ? level : name + ' ' + level);
    }
    return category;
}

/// As in R, the first category's level changes fastest.
Variable merged(const Variable& first, const Variable& second) {
    std::map<std::pair<int, int>, int> places;
    const auto pairAt = [&](qsizetype row) {
        return std::pair<int, int>(second.values[row], first.values[row]);
    };
    const auto known = [&](qsizetype row) { return !isBlank(first.values[row] + second.values[row]); };
    for (qsizetype row = 0; row < first.values.size(); ++row) {
        if (known(row))
            places[pairAt(row)] = 0;
    }
    Variable both{.isCategory = true};
    for (auto& [pair, place] : places) {
        place = static_cast<int>(both.levels.size());
        both.levels << first.levels[pair.second] + '.' + second.levels[pair.first];
        both.shareNames << plainWord(first.shareNames[pair.second] + ' ' + second.shareNames[pair.first]);
    }
    for (qsizetype row = 0; row < first.values.size(); ++row)
        both.values << (known(row) ? places[pairAt(row)] : blank);
    return both;
}

std::optional<Variable> readVariable(const Expression& expression, const Table& table, bool asCategory,
                                     Problems& problems) {
    const std::vector<Expression>& arguments = expression.arguments;
    if ((expression.calls(u"factor") || expression.calls(u"as.factor")) && arguments.size() == 1)
        return readVariable(arguments[0], table, true, problems);
    if (expression.calls(u"relevel") && arguments.size() == 2) {
        std::optional<Variable> category = readVariable(arguments[0], table, true, problems);
        if (category)
            category->reference =
                (arguments[1].calls(u"=") ? arguments[1].arguments.back() : arguments[1]).word;
        return category;
    }
    if (expression.calls(u"interaction")) {
        std::optional<Variable> all = readVariable(arguments[0], table, true, problems);
        for (size_t next = 1; next < arguments.size(); ++next) {
            const std::optional<Variable> other = readVariable(arguments[next], table, true, problems);
            all = all && other ? std::optional(merged(*all, *other)) : std::nullopt;
        }
        return all;
    }
    const std::optional<Column> column = evaluate(expression, table, formulaOption, problems);
    if (!column)
        return std::nullopt;
    if (asCategory || isCategory(*column))
        return categoryOf(table, *column, expression.toText(), problems);
    const std::optional<QList<double>> numbers = numbersOf(table, *column, problems);
    return numbers ? std::optional(Variable{.values = *numbers}) : std::nullopt;
}

} // namespace

void Variable::narrowTo(const QList<qsizetype>& rows) {
    if (!isCategory)
        return;
    std::vector<bool> present(levels.size());
    for (const qsizetype row : rows)
        present[static_cast<size_t>(values[row])] = true;
    QList<int> order;
    for (int level = 0; level < levels.size(); ++level) {
        if (present[level])
            order.insert(levels[level].compare(reference, Qt::CaseInsensitive) == 0 ? 0 : order.size(),
                         level);
    }
    std::vector<double> places(levels.size(), blank);
    const QStringList allLevels = std::exchange(levels, {});
    const QStringList allNames = std::exchange(shareNames, {});
    for (const int level : order) {
        places[level] = static_cast<double>(levels.size());
        levels << allLevels[level];
        shareNames << allNames[level];
    }
    for (double& value : values)
        value = isBlank(value) ? blank : places[static_cast<size_t>(value)];
}

std::optional<Variable> variableOf(const Expression& expression, const Table& table, Problems& problems) {
    std::optional<Variable> variable = readVariable(expression, table, false, problems);
    if (variable)
        variable->label = expression.toText();
    return variable;
}

} // namespace tapcast::regression
