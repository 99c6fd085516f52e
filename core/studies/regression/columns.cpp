#include "core/studies/regression/columns.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <algorithm>
#include <numeric>

namespace tapcast::regression {
namespace {

constexpr int mostCellsNamed = 10;

/// Reads each distinct text once. What cannot be read is blank.
QList<double> decoded(const Column& column, double (*read)(const QString&)) {
    if (!column.isText())
        return column.numbers();
    std::vector<double> byCode(column.levels().size());
    std::ranges::transform(column.levels(), byCode.begin(), read);
    QList<double> values(column.size());
    for (qsizetype row = 0; row < values.size(); ++row)
        values[row] = byCode[column.code(row)];
    return values;
}

double numberIn(const QString& text) {
    return parseNumber(text).value_or(blank);
}

double statusIn(const QString& text) {
    const QString word = text.toLower();
    if (word == "measured" || word == "metered")
        return 1;
    return word == "unmeasured" || word == "unmetered" ? 0 : answerOf(word);
}

qsizetype firstNonAnswer(const Column& column, const QList<double>& values) {
    for (qsizetype row = 0; row < values.size(); ++row) {
        if (!column.isBlank(row) && values[row] != 0 && values[row] != 1)
            return row;
    }
    return -1;
}

Groups groupsOfNumbers(const Table& table, const Column& column) {
    QList<double> distinct = column.numbers();
    distinct.removeIf(isBlank);
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    Table labels;
    labels.addColumn(Column(column.heading(), distinct));
    labels.setYearStyle(table.yearStyle());
    Groups groups;
    for (qsizetype row = 0; row < distinct.size(); ++row) {
        // The shortest form of 100000 is 1e+05, which would not match the same identifier held as text.
        const bool whole = column.type() == ColumnType::Number && distinct[row] == std::floor(distinct[row]);
        groups.names << (whole ? QString::number(distinct[row], 'f', 0) : labels.text(row, 0));
    }
    groups.ofRow.reserve(column.size());
    for (const double value : column.numbers()) {
        const auto place = std::lower_bound(distinct.cbegin(), distinct.cend(), value) - distinct.cbegin();
        groups.ofRow.push_back(isBlank(value) ? -1 : static_cast<int>(place));
    }
    return groups;
}

} // namespace

const Column* findColumn(const Table& table, const QString& name, const QString& option, Problems& problems) {
    const auto exact = std::ranges::find(table.columns(), name, &Column::name);
    if (exact != table.columns().end())
        return &*exact;
    if (table.indexOf(name) >= 0)
        return &table.column(name);
    Place place = table.place();
    place.key = option;
    problems.error(place, Tr::tr("There is no column \"%1\".").arg(name), suggest(name, columnNames(table)),
                   name);
    return nullptr;
}

QStringList columnNames(const Table& table) {
    QStringList names;
    for (const Column& column : table.columns())
        names << column.name();
    return names;
}

QString unusedName(const Table& table, const QString& wanted) {
    QString name = wanted;
    for (int copy = 2; table.indexOf(name) >= 0; ++copy)
        name = wanted + '_' + QString::number(copy);
    return name;
}

Place placeOf(const Table& table, const QString& column) {
    Place place = table.place();
    place.column = column;
    return place;
}

bool isCategory(const Column& column) {
    if (!column.isText())
        return false;
    const QList<double> values = decoded(column, numberIn);
    qsizetype balance = 0;
    for (qsizetype row = 0; row < values.size(); ++row)
        balance += column.isBlank(row) ? 0 : isBlank(values[row]) ? 1 : -1;
    return balance > 0;
}

std::optional<QList<double>> numbersOf(const Table& table, const Column& column, Problems& problems) {
    if (isCategory(column)) {
        problems.error(placeOf(table, column.name()),
                       Tr::tr("%1 holds text such as \"%2\", where numbers are needed.")
                           .arg(column.name(), column.distinct().value(0)),
                       Tr::tr("Choose a column of numbers."));
        return std::nullopt;
    }
    const QList<double> values = decoded(column, numberIn);
    int found = 0;
    for (qsizetype row = 0; row < values.size() && found < mostCellsNamed; ++row) {
        if (column.isBlank(row) || !isBlank(values[row]))
            continue;
        ++found;
        problems.error(
            table.place(row, column.name()),
            Tr::tr("\"%1\" is text in %2, which is otherwise numbers.").arg(column.text(row), column.name()),
            Tr::tr("Mend or empty the cell. If the column is a category, write factor(%1).")
                .arg(column.name()),
            column.text(row));
    }
    return found == 0 ? std::optional(values) : std::nullopt;
}

double answerOf(const QString& text) {
    static const QStringList words = {"no", "yes", "n", "y", "false", "true", "0", "1"};
    const qsizetype place = words.indexOf(text.toLower());
    return place < 0 ? blank : static_cast<double>(place % 2);
}

std::optional<QList<double>> yesOrNo(const Column& column) {
    const QList<double> values = decoded(column, answerOf);
    return firstNonAnswer(column, values) < 0 ? std::optional(values) : std::nullopt;
}

std::optional<QList<double>> measuredOf(const Table& table, const Column& status, Problems& problems) {
    const QList<double> values = decoded(status, statusIn);
    const qsizetype row = firstNonAnswer(status, values);
    if (row < 0)
        return values;
    const QString given = status.isText() ? status.text(row) : formatNumber(status.number(row));
    problems.error(table.place(row, status.name()), Tr::tr("\"%1\" is not a metering status.").arg(given),
                   Tr::tr("Write measured or unmeasured."), given);
    return std::nullopt;
}

std::vector<std::vector<int>> Groups::split(const QList<qsizetype>& rows) const {
    std::vector<std::vector<int>> parts(names.size());
    for (int position = 0; position < rows.size(); ++position) {
        if (ofRow[rows[position]] >= 0)
            parts[ofRow[rows[position]]].push_back(position);
    }
    return parts;
}

Groups groupsOf(const Table& table, const Column& column) {
    if (!column.isText())
        return groupsOfNumbers(table, column);
    Groups groups{column.distinct()};
    // Of two that differ only in case, the lower comes first, as in R.
    std::ranges::sort(groups.names, [](const QString& first, const QString& second) {
        const int order = first.compare(second, Qt::CaseInsensitive);
        return order != 0 ? order < 0 : second < first;
    });
    std::vector<int> byCode(column.levels().size(), -1);
    for (int group = 0; group < groups.names.size(); ++group)
        byCode[column.codeOf(groups.names[group])] = group;
    groups.ofRow.reserve(column.size());
    for (qsizetype row = 0; row < column.size(); ++row)
        groups.ofRow.push_back(byCode[column.code(row)]);
    return groups;
}

QList<qsizetype> allRows(const Table& table) {
    QList<qsizetype> rows(table.rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    return rows;
}

} // namespace tapcast::regression
