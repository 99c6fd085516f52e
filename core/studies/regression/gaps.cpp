#include "core/studies/regression/gaps.h"

#include "core/base/tr.h"
#include "core/studies/regression/chained_equations.h"
#include "core/studies/regression/formula/evaluate.h"

#include <algorithm>
#include <map>

namespace tapcast::regression {
namespace {

using Members = std::vector<int>;

qsizetype gapsIn(const Column& column) {
    qsizetype gaps = 0;
    for (qsizetype row = 0; row < column.size(); ++row)
        gaps += column.isBlank(row) ? 1 : 0;
    return gaps;
}

void interpolate(Column& column, Members rows, const QList<double>& years) {
    std::erase_if(rows, [&years](int row) { return isBlank(years[row]); });
    std::ranges::stable_sort(rows, {}, [&years](int row) { return years[row]; });
    const auto known = [&column](int row) { return !column.isBlank(row); };
    for (auto from = std::ranges::find_if(rows, known); from != rows.end();) {
        const auto to = std::find_if(from + 1, rows.end(), known);
        for (auto gap = from + 1; to != rows.end() && gap != to; ++gap) {
            const double span = years[*to] - years[*from];
            const double part = span > 0 ? (years[*gap] - years[*from]) / span : 0.5;
            if (!column.isText())
                column.set(*gap, std::lerp(column.number(*from), column.number(*to), part));
            else if (column.code(*from) == column.code(*to))
                column.set(*gap, column.cell(*from));
        }
        from = to;
    }
}

Cell typicalOf(const Column& column, const Members& rows, FillMethod method) {
    std::map<QString, int> counts;
    double largest = blank;
    double sum = 0;
    double count = 0;
    for (const int row : rows) {
        if (column.isBlank(row))
            continue;
        if (column.isText()) {
            ++counts[column.text(row)];
            continue;
        }
        largest = std::fmax(largest, column.number(row));
        sum += column.number(row);
        ++count;
    }
    if (!counts.empty())
        return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    return method == FillMethod::Maximum || count == 0 ? largest : sum / count;
}

std::optional<Column> filledByGroup(const Table& table, Column column, const Fill& fill, const Roles& roles,
                                    Problems& problems) {
    if (column.isText() && fill.method == FillMethod::Maximum) {
        problems.error(placeOf(table, column.name()),
                       Tr::tr("A category has no maximum to fill its gaps with."),
                       Tr::tr("Choose interpolate, mean or chained."));
        return std::nullopt;
    }
    const bool byProperty = fill.method != FillMethod::Mean;
    Groups groups{{QString()}, std::vector<int>(table.rowCount())};
    if (byProperty || !fill.group.isEmpty()) {
        const Column* by = findColumn(table, byProperty ? roles.property : fill.group,
                                      byProperty ? "property-column" : "gaps", problems);
        if (!by)
            return std::nullopt;
        groups = groupsOf(table, *by);
    }
    std::optional<QList<double>> years;
    if (fill.method == FillMethod::Interpolate) {
        const Column* year = findColumn(table, roles.year, "year-column", problems);
        years = year ? numbersOf(table, *year, problems) : std::nullopt;
        if (!years)
            return std::nullopt;
    }
    for (const Members& rows : groups.split(allRows(table))) {
        if (years) {
            interpolate(column, rows, *years);
            continue;
        }
        const Cell typical = typicalOf(column, rows, fill.method);
        for (const int row : rows) {
            if (column.isBlank(row))
                column.set(row, typical);
        }
    }
    return column;
}

/// Notes what changed.
void replaceColumn(Table& table, const Column& column, const QString& method, Problems& problems) {
    const int index = static_cast<int>(columnNames(table).indexOf(column.name()));
    const qsizetype before = gapsIn(table.column(index));
    for (qsizetype row = 0; row < column.size(); ++row) {
        if (table.column(index).isBlank(row))
            table.set(row, index, column.cell(row));
    }
    problems.note(
        placeOf(table, column.name()),
        Tr::tr("Gaps filled by %1: %2 of %3.").arg(method).arg(before - gapsIn(column)).arg(before));
}

/// Numbers that were read as text become numbers, so that they can be averaged.
std::optional<Column> typedColumn(const Table& table, const QString& name, Problems& problems) {
    const Column* column = findColumn(table, name, "gaps", problems);
    if (!column || !column->isText() || isCategory(*column))
        return column ? std::optional(*column) : std::nullopt;
    const std::optional<QList<double>> numbers = numbersOf(table, *column, problems);
    return numbers ? std::optional(Column({column->name(), ColumnType::Number}, *numbers)) : std::nullopt;
}

void erase(Table& table, const Erasure& erasure, Problems& problems) {
    const Column* column = findColumn(table, erasure.column, "erase", problems);
    const std::optional<QList<qsizetype>> rows = rowsPassing(erasure.test, table, "erase", problems);
    if (!column || !rows)
        return;
    const int index = static_cast<int>(column - table.columns().data());
    const qsizetype before = gapsIn(*column);
    for (const qsizetype row : *rows)
        table.set(row, index, blank);
    problems.note(
        placeOf(table, column->name()),
        Tr::tr("Cells erased where %1: %2.").arg(erasure.test, QString::number(gapsIn(*column) - before)));
}

} // namespace

std::optional<Table> fillGaps(Table table, const GapOptions& options, const QStringList& context,
                              Problems& problems) {
    const int errors = problems.count(Severity::Error);
    for (const Erasure& erasure : options.erasures)
        erase(table, erasure, problems);
    QStringList chained;
    for (const Fill& fill : options.fills) {
        std::optional<Column> column = typedColumn(table, fill.column, problems);
        if (!column || fill.method == FillMethod::Drop)
            continue;
        if (fill.method == FillMethod::Chained)
            chained << column->name();
        else if ((column = filledByGroup(table, *column, fill, options.roles, problems)))
            replaceColumn(table, *column, fillWords[static_cast<int>(fill.method)], problems);
    }
    chained.removeDuplicates();
    if (problems.count(Severity::Error) > errors)
        return std::nullopt;
    for (const Column& column : fillByChainedEquations(table, chained, context, options.seed))
        replaceColumn(table, column, Tr::tr("chained equations"), problems);
    return table;
}

} // namespace tapcast::regression
