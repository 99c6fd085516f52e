#include "ui/charts/chart.h"

#include "core/base/period.h"
#include "core/base/tr.h"
#include "ui/display.h"

#include <algorithm>

namespace tapcast {

QString Chart::text(const Axis& axis, double value) const {
    if (!axis.names.isEmpty())
        return axis.names.value(std::lround(value));
    if (axis.withTime)
        return formatTime(value * 86400).replace('T', ' ').chopped(3);
    if (axis.kind == AxisKind::Years)
        return formatYear(static_cast<int>(std::lround(value)), yearStyle);
    return axis.kind == AxisKind::Dates ? Period::fromNumber(value).toText()
                                        : displayNumber(value, axis.decimals);
}

Table tableOf(const Chart& chart) {
    if (chart.table)
        return *chart.table;
    QList<double> rows;
    for (const Series& series : chart.series)
        rows << (series.name.isEmpty() ? QList<double>() : series.x);
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());

    ColumnType type = chart.x.kind == AxisKind::Years ? ColumnType::Year : ColumnType::Number;
    if (chart.x.kind == AxisKind::Dates)
        type = ColumnType::Date;
    Table table("chart", {});
    table.setYearStyle(chart.yearStyle);
    Column across({chart.x.title,
                   chart.x.names.isEmpty() && !chart.x.withTime ? type : ColumnType::Text,
                   {},
                   chart.x.decimals});
    for (const double x : std::as_const(rows))
        across.append(across.isText() ? Cell(chart.text(chart.x, x)) : Cell(x));
    table.addColumn(across);

    const auto add = [&](const QString& name, const QList<double>& x, const QList<double>& y) {
        QList<double> values(rows.size(), blank);
        for (qsizetype point = 0; point < x.size(); ++point)
            values[std::lower_bound(rows.cbegin(), rows.cend(), x[point]) - rows.cbegin()] = y[point];
        table.addColumn(
            Column({name + ": " + chart.y.title, ColumnType::Number, name, chart.y.decimals}, values));
    };
    for (const Series& series : chart.series) {
        if (series.name.isEmpty())
            continue;
        add(!series.high.isEmpty() ? Tr::tr("%1, low").arg(series.name) : series.name, series.x, series.y);
        if (!series.high.isEmpty())
            add(Tr::tr("%1, high").arg(series.name), series.x, series.high);
    }
    return table;
}

} // namespace tapcast
