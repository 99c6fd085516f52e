#include "core/io/reading/series_forms.h"

#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"

#include <map>
#include <numeric>

namespace tapcast::io {
namespace {

using RowList = QList<qsizetype>;

/// The rows of each day, for each station or zone.
std::vector<RowList> rowsByDay(const Table& table) {
    const auto series = std::ranges::find_if(table.columns(), &Column::isText);
    const Column& dates = table.column("date");
    std::map<std::pair<int, double>, RowList> groups;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (!dates.isBlank(row))
            groups[{series == table.columns().end() ? 0 : series->code(row), dates.number(row)}] << row;
    }
    std::vector<RowList> days;
    days.reserve(groups.size());
    for (const auto& group : groups)
        days.push_back(group.second);
    return days;
}

/// Rows that share a time are different things, such as two works, and their mean is neither's.
void checkTimesDiffer(const Table& readings, const std::vector<RowList>& days, Report& report) {
    const Column& clock = readings.column(clockColumn);
    RowList repeats;
    for (const RowList& day : days) {
        QSet<double> times;
        for (const qsizetype row : day) {
            if (times.contains(clock.number(row)))
                repeats << row;
            times << clock.number(row);
        }
    }
    // The hour that the clocks repeat each autumn is far less than this.
    if (repeats.size() * 20 > readings.rowCount())
        report.problems().error(
            readings.place(repeats.front(), "date"),
            Tr::tr("Rows share their date and time with an earlier one: %1.").arg(repeats.size()),
            Tr::tr("Remove the repeats, or tell them apart by zone or station."));
}

double summarise(const Column& column, const RowList& rows, const ColumnSchema& field, qsizetype usualCount) {
    std::vector<double> values;
    for (const qsizetype row : rows) {
        if (!column.isBlank(row))
            values.push_back(column.number(row));
    }
    if (values.empty() || std::ssize(values) * 10 < usualCount * 9)
        return blank;
    if (field.heading.name == "tmax" || field.heading.name == "tmin")
        return field.heading.name == "tmax" ? std::ranges::max(values) : std::ranges::min(values);
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    const bool adds = field.quantity == Quantity::Depth || field.quantity == Quantity::Hours;
    return withoutNoise(adds ? sum : sum / static_cast<double>(values.size()));
}

} // namespace

Table stackFlows(const Table& wide) {
    const TableSchema& schema = *schemaOfKind(kinds::flows);
    const int offsetColumn = wide.indexOf("utc_offset");
    QStringList names = {QString()};
    QList<int> codes;
    QList<double> times;
    QList<double> flows;
    QList<double> offsets;
    TableOrigin origin{wide.origin().file, wide.origin().sheet};
    for (const Column& column : wide.columns()) {
        if (column.type() != ColumnType::Number || column.name() == "utc_offset")
            continue;
        codes.resize(codes.size() + wide.rowCount(), static_cast<int>(names.size()));
        names << column.name();
        times << wide.column("time").numbers();
        flows << column.numbers();
        offsets << (offsetColumn < 0 ? QList<double>() : wide.column(offsetColumn).numbers());
        origin.lines << wide.origin().lines;
    }
    Table stacked(schema.name, {});
    stacked.addColumn({schema.column("dma")->heading, std::move(codes), names});
    stacked.addColumn({schema.column("time")->heading, std::move(times)});
    stacked.addColumn({schema.column("flow")->heading, std::move(flows)});
    if (offsetColumn >= 0)
        stacked.addColumn({wide.column(offsetColumn).heading(), std::move(offsets)});
    stacked.setOrigin(origin);
    return stacked;
}

Table dailyFromReadings(const Table& readings, const TableSchema& schema, Report& report) {
    const std::vector<RowList> days = rowsByDay(readings);
    RowList firsts;
    RowList counts;
    for (const RowList& day : days) {
        firsts << day.front();
        counts << day.size();
    }
    std::ranges::sort(counts);
    const qsizetype usualCount = counts.value(counts.size() / 2);
    if (usualCount < 2)
        return readings;
    checkTimesDiffer(readings, days, report);
    Table daily = schema.conform(readings.selected(firsts));
    for (int index = 0; index < std::ssize(schema.columns); ++index) {
        const ColumnSchema& field = schema.columns.at(index);
        const bool fromMean =
            field.quantity == Quantity::Temperature && readings.indexOf(field.heading.name) < 0;
        const int source = readings.indexOf(fromMean ? "tmean" : field.heading.name);
        for (qsizetype day = 0;
             source >= 0 && field.heading.type == ColumnType::Number && day < firsts.size(); ++day)
            daily.set(day, index, summarise(readings.column(source), days[day], field, usualCount));
    }
    report.problems().note(report.at(), Tr::tr("%1 readings a day were combined into days.").arg(usualCount));
    return daily;
}

void recogniseMonths(Table& table, Report& report) {
    const int index = table.indexOf("date");
    QList<double> dates = table.column(index).numbers();
    if (!turnIntoMonths(dates))
        return;
    for (qsizetype row = 0; row < table.rowCount(); ++row)
        table.set(row, index, dates[row]);
    report.problems().note(
        report.at(), Tr::tr("Every date is the same day of its month, so the rows were read as months."));
}

} // namespace tapcast::io
