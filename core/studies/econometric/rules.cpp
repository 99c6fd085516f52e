#include "core/studies/econometric/rules.h"

#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapcast::econometric {
namespace {

/// One alternative of a cell: a word, or the numbers between two limits.
struct Alternative {
    QString word;
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();

    bool holds(const QString& text) const {
        // Yes is also Y, true and 1.
        const double answer = regression::answerOf(plainWord(text));
        if (!word.isEmpty())
            return plainWord(text) == word ||
                   (answer == regression::answerOf(word) && parseNumber(text).value_or(answer) == answer);
        const double number = parseNumber(text).value_or(answer);
        return number >= low && number <= high;
    }
};

std::optional<Alternative> alternativeOf(QString text) {
    static const QRegularExpression range(R"(^(\d+\.?\d*)\s*[-–]\s*(\d+\.?\d*)$)");
    static const QRegularExpression comparison(R"(^([<>])(=?)\s*(-?\d+\.?\d*)\s*)");
    static const QRegularExpression thousandsMark(R"((?<=\d),(?=\d{3}\b))");
    text = text.replace(u'≤', "<=").replace(u'≥', ">=").remove(thousandsMark).trimmed();
    if (const std::optional<double> number = parseNumber(text))
        return Alternative{{}, *number, *number};
    if (const QRegularExpressionMatch match = range.match(text); match.hasMatch())
        return Alternative{{}, match.captured(1).toDouble(), match.captured(2).toDouble()};
    if (!text.startsWith('<') && !text.startsWith('>'))
        return plainWord(text).isEmpty() ? std::nullopt : std::optional(Alternative{plainWord(text)});
    Alternative limits;
    while (!text.isEmpty()) {
        const QRegularExpressionMatch match = comparison.match(text);
        if (!match.hasMatch())
            return std::nullopt;
        const bool below = match.captured(1) == u"<";
        const double limit = match.captured(3).toDouble();
        (below ? limits.high : limits.low) =
            match.captured(2).isEmpty() ? std::nextafter(limit, below ? -HUGE_VAL : HUGE_VAL) : limit;
        text.remove(0, match.capturedLength());
    }
    return limits;
}

/// For each of `values`, whether the cell accepts it.
std::optional<std::vector<bool>> verdictsOf(const QString& cell, const QStringList& values) {
    const bool reversed = cell.startsWith(u"not ", Qt::CaseInsensitive);
    std::vector<bool> verdicts(values.size(), reversed);
    for (const QString& part : cell.mid(reversed ? 4 : 0).split('|')) {
        const std::optional<Alternative> alternative = alternativeOf(part);
        if (!alternative)
            return std::nullopt;
        for (qsizetype index = 0; index < values.size(); ++index) {
            if (alternative->holds(values[index]))
                verdicts[index] = !reversed;
        }
    }
    return verdicts;
}

struct Condition {
    size_t attribute = 0;
    std::vector<bool> verdicts;
};

/// By rule. `attributes` gains the values of each column that is tested.
std::vector<std::vector<Condition>> conditionsOf(const Table& subjects, const Table& rules, int nameColumn,
                                                 std::vector<Groups>& attributes, Problems& problems) {
    std::vector<std::vector<Condition>> conditions(rules.rowCount());
    for (int index = 0; index < rules.columnCount(); ++index) {
        const Column& tests = rules.column(index);
        if (index == nameColumn || regression::groupsOf(rules, tests).names.isEmpty())
            continue;
        const Field field(subjects, {tests.name()});
        if (!field.exists()) {
            problems.error(
                regression::placeOf(rules, tests.name()),
                Tr::tr("The rules test \"%1\", which the %2 table lacks.").arg(tests.name(), subjects.name()),
                suggest(tests.name(), regression::columnNames(subjects)));
            continue;
        }
        const auto plainUnit = [](const Column& column) {
            return plainWord(unitOf(column).replace(u'²', '2'));
        };
        const Column& tested = subjects.column(field.index());
        // The preset's lots are in square metres.
        const QString ruled =
            plainUnit(tests).isEmpty() && fieldKey(tests.name()) == u"lot_size" ? "m2" : plainUnit(tests);
        if (!tested.isText() && !ruled.isEmpty() && !plainUnit(tested).isEmpty() &&
            plainUnit(tested) != ruled)
            problems.error(
                regression::placeOf(subjects, tested.name()),
                Tr::tr("This column is in %1, and its rules are in %2.").arg(unitOf(tested), ruled),
                Tr::tr("Convert it, or head the rules' column with the same unit."));
        attributes.push_back(groupsOr(subjects, &subjects.column(field.index()), {}));
        for (qsizetype rule = 0; rule < rules.rowCount(); ++rule) {
            const QString cell = rules.text(rule, index).trimmed();
            if (cell.isEmpty())
                continue;
            if (std::optional<std::vector<bool>> verdicts = verdictsOf(cell, attributes.back().names))
                conditions[rule].push_back({attributes.size() - 1, std::move(*verdicts)});
            else
                problems.error(rules.place(rule, tests.name()), Tr::tr("\"%1\" is not a rule.").arg(cell),
                               Tr::tr("Write a word, a range such as 333-508, or limits such as >332 <=508."),
                               cell);
        }
    }
    return conditions;
}

Table rulesTable(const QStringList& columns) {
    Table rules("rules", {});
    for (const QString& name : columns)
        rules.addColumn(Column({name}));
    return rules;
}

} // namespace

std::optional<Segmentation> segmentsOf(const Table& subjects, const Table& rules, Problems& problems) {
    const Field name(rules, {"segment"});
    Problems found;
    std::vector<Groups> attributes;
    const auto conditions = name.require(found)
                                ? conditionsOf(subjects, rules, name.index(), attributes, found)
                                : std::vector<std::vector<Condition>>();
    Segmentation result;
    QStringList& names = result.segments.names;
    std::vector<int> segmentOfRule;
    for (qsizetype rule = 0; rule < std::ssize(conditions); ++rule) {
        if (name.text(rule).isEmpty())
            found.error(name.place(rule), Tr::tr("This rule names no segment."),
                        Tr::tr("Name one, or remove the row."));
        if (!names.contains(name.text(rule)))
            names << name.text(rule);
        segmentOfRule.push_back(static_cast<int>(names.indexOf(name.text(rule))));
    }
    problems.add(found);
    if (found.hasErrors())
        return std::nullopt;

    std::vector<int> matched;
    for (qsizetype row = 0; row < subjects.rowCount(); ++row) {
        const auto holds = [&](const Condition& each) {
            return each.verdicts[attributes[each.attribute].ofRow[row]];
        };
        matched.clear();
        for (size_t rule = 0; rule < conditions.size(); ++rule) {
            if (std::ranges::all_of(conditions[rule], holds) &&
                std::ranges::count(matched, segmentOfRule[rule]) == 0)
                matched.push_back(segmentOfRule[rule]);
        }
        result.segments.ofRow.push_back(matched.size() == 1 ? matched.front() : -1);
        for (size_t index = 0; matched.size() > 1 && index < matched.size(); ++index)
            result.ties[row] << names[matched[index]];
    }
    return result;
}

Table residentialPreset() {
    Table rules =
        rulesTable({"segment", "dwelling_type", "standard", "recycled", "tenure", "lot_size", "units"});
    // Every mix of the choices, the last column turning fastest.
    const auto add = [&rules](const std::vector<QStringList>& choices) {
        qsizetype count = 1;
        for (const QStringList& each : choices)
            count *= each.size();
        for (qsizetype mix = 0; mix < count; ++mix) {
            std::vector<Cell> cells = {QString::number(rules.rowCount() + 1)};
            qsizetype run = count;
            for (const QStringList& each : choices) {
                run /= each.size();
                cells.emplace_back(each[mix / run % each.size()]);
            }
            rules.appendRow(cells);
        }
    };
    const QStringList any = {QString()};
    const QStringList standards = {"pre", "post"};
    const QStringList tenures = {"owner", "tenant"};
    const QStringList units = {"<=2", ">2"};
    add({{"single"},
         {"pre"},
         {"no"},
         tenures,
         {"<=332", ">332 <=508", ">508 <=662", ">662 <=870", ">870 <=1262", ">1262"}});
    add({{"single"}, {"pre"}, {"yes"}, tenures});
    add({{"single"}, {"post"}, {"no", "yes"}, tenures});
    add({{"vertical strata"}, standards, any, any, any, units});
    add({{"townhouse strata"}, standards, any, tenures, any, units});
    add({{"flats", "dual occupancy"}, standards});
    return rules;
}

const QStringList& unmodelledSegments() {
    static const QStringList names = {"largest users", "other"};
    return names;
}

Table nonResidentialPreset(const Table& subjects) {
    Table rules = rulesTable({"segment", "property_type", "large_user", "programme"});
    const auto unless = [&subjects](const char* column) {
        return QString(Field(subjects, {column}).exists() ? "not yes" : "");
    };
    if (!unless("large_user").isEmpty())
        rules.appendRow({unmodelledSegments().front(), blank, QString("yes")});
    if (!unless("programme").isEmpty())
        rules.appendRow({QString("efficiency programme"), blank, unless("large_user"), QString("yes")});
    const QStringList types = {"industrial",   "commercial", "government|institutional",
                               "agricultural", "strata",     "standpipe"};
    for (const QString& type : types)
        rules.appendRow(
            {QString(type).replace('|', " and "), type, unless("large_user"), unless("programme")});
    rules.appendRow(
        {unmodelledSegments().back(), "not " + types.join('|'), unless("large_user"), unless("programme")});
    return rules;
}

} // namespace tapcast::econometric
