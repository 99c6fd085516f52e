#include "core/studies/regression/explore.h"

#include "core/base/tr.h"
#include "core/stats/descriptive.h"
#include "core/stats/percentiles.h"
#include "core/stats/tails.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

constexpr qsizetype mostLevelsListed = 60;
constexpr qsizetype mostValuesAsLevels = 10;
const QString surveyColumn = QStringLiteral("survey");

/// All but those that only identify a row.
std::vector<Column> variablesIn(const Table& table, const Roles& roles) {
    std::vector<Column> columns = table.columns();
    std::erase_if(columns, [&roles](const Column& column) {
        return QStringList{roles.property, surveyColumn}.contains(column.name(), Qt::CaseInsensitive);
    });
    return columns;
}

std::optional<QList<double>> quantitiesOf(const Column& column) {
    if (column.isText())
        return yesOrNo(column);
    return column.type() == ColumnType::Number ? std::optional(column.numbers()) : std::nullopt;
}

ColumnHeading columnHeading() {
    return textHeading("column", Tr::tr("Column"));
}

ColumnHeading rowsHeading(const QString& name = "n") {
    return numberHeading(name, Tr::tr("Rows"), 0);
}

std::vector<ColumnHeading> pairHeadings(const std::vector<ColumnHeading>& more) {
    std::vector<ColumnHeading> headings = {textHeading("first", Tr::tr("First")),
                                           textHeading("second", Tr::tr("Second")), rowsHeading()};
    headings.insert(headings.end(), more.begin(), more.end());
    return headings;
}

std::vector<Cell> correlationCells(const QList<double>& first, const QList<double>& second) {
    double count = 0;
    std::array<double, 2> means{};
    std::array<double, 3> sums{};
    for (qsizetype row = 0; row < first.size(); ++row) {
        if (isBlank(first[row]) || isBlank(second[row]))
            continue;
        const double across = first[row] - means[0];
        const double up = second[row] - means[1];
        means[0] += across / ++count;
        means[1] += up / count;
        sums[0] += across * (first[row] - means[0]);
        sums[1] += up * (second[row] - means[1]);
        sums[2] += across * (second[row] - means[1]);
    }
    return {count, sums[2] / std::sqrt(sums[0] * sums[1])};
}

std::vector<Cell> independenceCells(const Groups& first, const Groups& second) {
    std::vector<double> down(first.names.size());
    std::vector<double> across(second.names.size());
    std::vector<double> cells(down.size() * across.size());
    double count = 0;
    for (size_t row = 0; row < first.ofRow.size(); ++row) {
        if (first.ofRow[row] < 0 || second.ofRow[row] < 0)
            continue;
        ++down[first.ofRow[row]];
        ++across[second.ofRow[row]];
        ++cells[first.ofRow[row] * across.size() + second.ofRow[row]];
        ++count;
    }
    double chiSquare = 0;
    double least = count;
    for (size_t cell = 0; cell < cells.size(); ++cell) {
        const double expected = down[cell / across.size()] * across[cell % across.size()] / count;
        if (expected > 0) {
            chiSquare += (cells[cell] - expected) * (cells[cell] - expected) / expected;
            least = std::min(least, expected);
        }
    }
    const auto freedom = [](const std::vector<double>& totals) {
        return static_cast<double>(std::ssize(totals) - std::ranges::count(totals, 0.0) - 1);
    };
    const double smaller = std::min(freedom(down), freedom(across));
    if (smaller < 1)
        return {count};
    const double degrees = freedom(down) * freedom(across);
    return {count,
            chiSquare,
            degrees,
            stats::upperChiSquare(chiSquare, degrees),
            std::sqrt(chiSquare / (count * smaller)),
            least};
}

template <class Values>
void addPairs(Table& table, const QStringList& names, const std::vector<Values>& values,
              std::vector<Cell> (*cellsOf)(const Values&, const Values&)) {
    for (int first = 0; first < names.size(); ++first) {
        for (int second = first + 1; second < names.size(); ++second) {
            std::vector<Cell> cells = {names[first], names[second]};
            std::ranges::copy(cellsOf(values[first], values[second]), std::back_inserter(cells));
            table.appendRow(cells);
        }
    }
}

/// For each row, the first that has the same cells in `columns`.
std::vector<qsizetype> firstAlike(const Table& table, const std::vector<Column>& columns) {
    std::vector<qsizetype> first(table.rowCount());
    for (const Column& column : columns) {
        const Groups groups = groupsOf(table, column);
        QHash<std::pair<qsizetype, int>, qsizetype> seen;
        for (qsizetype row = 0; row < table.rowCount(); ++row) {
            qsizetype& earliest = seen[{first[row], groups.ofRow[row]}];
            earliest = earliest == 0 ? row + 1 : earliest;
            first[row] = earliest - 1;
        }
    }
    return first;
}

} // namespace

Table summariseColumns(const Table& table) {
    Table result(
        "columns",
        {columnHeading(), textHeading("type", Tr::tr("Type")), rowsHeading(),
         numberHeading("missing", Tr::tr("Missing"), 0), numberHeading("distinct", Tr::tr("Distinct"), 0),
         numberHeading("zeros", Tr::tr("Zeros"), 0), numberHeading("mean", Tr::tr("Mean"), 2),
         numberHeading("sd", Tr::tr("SD"), 2), numberHeading("min", Tr::tr("Least"), 2),
         numberHeading("q1", Tr::tr("Lower quartile"), 2), numberHeading("median", Tr::tr("Median"), 2),
         numberHeading("q3", Tr::tr("Upper quartile"), 2), numberHeading("max", Tr::tr("Most"), 2)});
    const QStringList types = {"category", "number", "year", "date", "time"};
    for (const Column& column : table.columns()) {
        const Groups groups = groupsOf(table, column);
        const qsizetype missing = std::ranges::count(groups.ofRow, -1);
        std::vector<Cell> cells = {column.name(), types[static_cast<int>(column.type())],
                                   countCell(column.size() - missing), countCell(missing),
                                   countCell(groups.names.size())};
        if (column.type() == ColumnType::Number) {
            QList<double> values = column.numbers();
            values.removeIf(isBlank);
            std::ranges::sort(values);
            cells.insert(cells.end(), {countCell(values.count(0.0)), stats::mean(values),
                                       std::sqrt(stats::variance(values))});
            for (int quarter = 0; quarter <= 4; ++quarter)
                cells.emplace_back(stats::quantileOfSorted(values, quarter / 4.0));
        }
        result.appendRow(cells);
    }
    return result;
}

Table findDuplicates(const Table& table, const Roles& roles) {
    std::vector<Column> key;
    for (const QString& name : {roles.property, surveyColumn, roles.year, roles.status}) {
        if (table.indexOf(name) >= 0 && table.indexOf(roles.property) >= 0)
            key.push_back(table.column(name));
    }
    const std::vector<qsizetype> whole = firstAlike(table, table.columns());
    const std::vector<qsizetype> keyed = key.empty() ? whole : firstAlike(table, key);
    Table result("duplicates",
                 {numberHeading("row", Tr::tr("Row"), 0), numberHeading("repeats", Tr::tr("Repeats row"), 0),
                  textHeading("kind", Tr::tr("What is repeated"))});
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (keyed[row] != row)
            result.appendRow({countCell(row + 1), countCell((whole[row] != row ? whole : keyed)[row] + 1),
                              whole[row] != row ? "row" : "key"});
    }
    return result;
}

Table distributionsOf(const Table& table, const Roles& roles) {
    Table result("distributions", {columnHeading(), textHeading("level", Tr::tr("Level")),
                                   numberHeading("from", Tr::tr("From")), numberHeading("to", Tr::tr("To")),
                                   rowsHeading("rows")});
    for (const Column& column : variablesIn(table, roles)) {
        const Groups groups = groupsOf(table, column);
        if (column.type() == ColumnType::Number && groups.names.size() > mostValuesAsLevels) {
            const stats::Histogram histogram = stats::histogramOf(column.numbers());
            for (int bin = 0; bin < std::ssize(histogram.counts); ++bin)
                result.appendRow({column.name(), blank, histogram.start + bin * histogram.width,
                                  histogram.start + (bin + 1) * histogram.width,
                                  countCell(histogram.counts[bin])});
        } else if (groups.names.size() <= mostLevelsListed) {
            for (int level = 0; level < groups.names.size(); ++level)
                result.appendRow({column.name(), groups.names[level], blank, blank,
                                  countCell(std::ranges::count(groups.ofRow, level))});
        }
    }
    return result;
}

std::optional<Table> meansByYear(const Table& table, const Roles& roles, Problems& problems) {
    const Column* year = findColumn(table, roles.year, "year-column", problems);
    if (!year)
        return std::nullopt;
    Table result("by_year", {columnHeading(),
                             {"year", year->type(), Tr::tr("Year")},
                             rowsHeading(),
                             numberHeading("missing", Tr::tr("Missing"), 0),
                             numberHeading("mean", Tr::tr("Mean"), 3),
                             numberHeading("sd", Tr::tr("SD"), 3),
                             numberHeading("zero_share", Tr::tr("Share of zeros"), 3)});
    result.setYearStyle(table.yearStyle());
    const std::vector<std::vector<int>> years = groupsOf(table, *year).split(allRows(table));
    for (const Column& column : variablesIn(table, roles)) {
        const std::optional<QList<double>> all = quantitiesOf(column);
        if (!all || column.name() == year->name())
            continue;
        for (const std::vector<int>& rows : years) {
            QList<double> values;
            for (const int row : rows)
                values << all->at(row);
            const qsizetype missing = values.removeIf(isBlank);
            const auto count = static_cast<double>(values.size());
            result.appendRow({column.name(), year->cell(rows.front()), count, countCell(missing),
                              stats::mean(values), std::sqrt(stats::variance(values)),
                              static_cast<double>(values.count(0.0)) / count});
        }
    }
    return result;
}

Table correlationsOf(const Table& table, const Roles& roles) {
    QStringList names;
    std::vector<QList<double>> values;
    for (const Column& column : variablesIn(table, roles)) {
        if (const std::optional<QList<double>> numbers = quantitiesOf(column)) {
            names << column.name();
            values.push_back(*numbers);
        }
    }
    Table result("correlations", pairHeadings({numberHeading("r", Tr::tr("Correlation"), 3)}));
    addPairs(result, names, values, correlationCells);
    return result;
}

Table associationsOf(const Table& table, const Roles& roles) {
    QStringList names;
    std::vector<Groups> categories;
    for (const Column& column : variablesIn(table, roles)) {
        Groups groups = groupsOf(table, column);
        if (groups.names.size() > 1 &&
            groups.names.size() <= (column.isText() ? mostLevelsListed : mostValuesAsLevels)) {
            names << column.name();
            categories.push_back(std::move(groups));
        }
    }
    Table result("associations",
                 pairHeadings({numberHeading("chi_square", Tr::tr("Chi-square"), 1),
                               numberHeading("df", Tr::tr("Degrees of freedom"), 0), numberHeading("p", "p"),
                               numberHeading("cramers_v", Tr::tr("Cramér's V"), 3),
                               numberHeading("least_expected", Tr::tr("Least expected count"), 1)}));
    addPairs(result, names, categories, independenceCells);
    return result;
}

} // namespace tapcast::regression
