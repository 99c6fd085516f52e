#include "ui/charts/table_chart.h"

#include "core/base/tr.h"
#include "core/project/schema.h"

#include <algorithm>
#include <map>

namespace tapcast {
namespace {

constexpr size_t mostLines = 12;

const Column* timeColumn(const Table& table) {
    const auto found = std::ranges::find_if(table.columns(), [](const Column& column) {
        return !column.isText() && column.type() != ColumnType::Number;
    });
    return found == table.columns().end() ? nullptr : &*found;
}

/// The text columns that tell one series from another.
std::vector<const Column*> nameColumns(const Table& table) {
    const TableSchema* schema = findSchema(table.name());
    std::vector<const Column*> names;
    for (const Column& column : table.columns()) {
        const bool isKey = !schema || schema->key.isEmpty() || schema->key.contains(column.name());
        bool varies = false;
        // A blank is a name too: distribution input without a zone is the company's.
        for (qsizetype row = 1; column.isText() && isKey && !varies && row < column.size(); ++row)
            varies = column.code(row) != column.code(0);
        if (varies)
            names.push_back(&column);
    }
    return names;
}

Series seriesOf(const Column& time, const Column& values, std::vector<qsizetype>& rows) {
    constexpr double secondsPerDay = 86400;
    std::ranges::stable_sort(rows, {}, [&time](qsizetype row) { return time.number(row); });
    Series series{.mark = rows.size() > 40 ? Mark::Thin : Mark::Reported};
    for (const qsizetype row : rows)
        series.append(time.number(row) / (time.type() == ColumnType::Time ? secondsPerDay : 1),
                      values.number(row));
    return series;
}

} // namespace

std::vector<SettingWord> plottableChoices(const Table& table) {
    std::vector<SettingWord> choices;
    for (const Column& column : table.columns()) {
        const bool hasNumbers =
            column.type() == ColumnType::Number && !std::ranges::all_of(column.numbers(), isBlank);
        if (hasNumbers && timeColumn(table))
            choices.push_back({column.name(), column.heading().label()});
    }
    return choices;
}

Chart tableChart(const Table& table, int column) {
    const Column* time = timeColumn(table);
    if (!time || column < 0 || column >= table.columnCount())
        return emptyChart(Tr::tr("There are no numbers here to plot over time."));
    const Column& values = table.column(column);
    const std::vector<const Column*> names = nameColumns(table);
    std::map<std::vector<int>, std::vector<qsizetype>> groups;
    std::vector<int> codes(names.size());
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        std::ranges::transform(names, codes.begin(), [row](const Column* name) { return name->code(row); });
        if (!time->isBlank(row) && !values.isBlank(row))
            groups[codes].push_back(row);
    }
    if (groups.empty())
        return emptyChart(Tr::tr("This column has no numbers to plot yet."));

    const QString& label = values.heading().label();
    Chart chart{
        .title = label,
        .x = {time->heading().label(), time->type() == ColumnType::Year ? AxisKind::Years : AxisKind::Dates},
        .y = {label, AxisKind::Number, values.heading().decimals},
        .yearStyle = table.yearStyle()};
    if (groups.size() > mostLines)
        chart.headline = Tr::tr("The first %1 of %2 series. Filter the table to see others.")
                             .arg(mostLines)
                             .arg(groups.size());
    for (auto group = groups.begin(); group != groups.end() && chart.series.size() < mostLines; ++group) {
        QStringList parts;
        for (const Column* name : names)
            parts << name->text(group->second.front());
        parts.removeAll({});
        Series series = seriesOf(*time, values, group->second);
        series.name = names.empty() ? label : parts.isEmpty() ? Tr::tr("All") : parts.join(", ");
        series.colour = static_cast<int>(chart.series.size());
        chart.series.push_back(series);
    }
    return chart;
}

} // namespace tapcast
