#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/io/import.h"
#include "core/project/check_table.h"
#include "core/project/whole_system.h"

#include <map>

namespace tapcast {
namespace {

/// Counts years, months or days, so that neighbours differ by one.
qint64 ordinalOf(const Column& periods, qsizetype row) {
    if (periods.type() == ColumnType::Date) {
        if (const Period period = Period::fromNumber(periods.number(row)); period.wholeMonth)
            return period.start.year() * 12 + period.start.month();
    }
    return static_cast<qint64>(periods.number(row));
}

/// The rows of each zone, station or status, in order of time.
std::map<std::vector<int>, QList<qsizetype>> seriesOf(const Table& table, const Column& periods) {
    std::map<std::vector<int>, QList<qsizetype>> series;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        std::vector<int> identity;
        for (const Column& column : table.columns()) {
            if (column.isText() && column.name() != "method")
                identity.push_back(column.code(row));
        }
        if (!periods.isBlank(row))
            series[identity] << row;
    }
    for (auto& each : series)
        std::ranges::stable_sort(each.second, {}, [&periods](qsizetype row) { return periods.number(row); });
    return series;
}

void checkSequence(const Table& table, const QString& name, Problems& problems) {
    const int index = table.indexOf(name);
    const Column& periods = table.column(index);
    QList<std::pair<qsizetype, qsizetype>> gaps;
    QList<qsizetype> repeats;
    qint64 missing = 0;
    for (const auto& series : seriesOf(table, periods)) {
        const QList<qsizetype>& rows = series.second;
        for (qsizetype at = 1; at < rows.size(); ++at) {
            const qint64 step = ordinalOf(periods, rows[at]) - ordinalOf(periods, rows[at - 1]);
            if (step == 0)
                repeats << rows[at];
            if (step > 1) {
                gaps.append({rows[at - 1], rows[at]});
                missing += step - 1;
            }
        }
    }
    if (!gaps.isEmpty()) {
        problems.warn(table.place(gaps.front().second, name),
                      Tr::tr("There is nothing between %1 and %2. Gaps: %3; rows missing in all: %4.")
                          .arg(table.text(gaps.front().first, index), table.text(gaps.front().second, index),
                               QString::number(gaps.size()), QString::number(missing)),
                      Tr::tr("Add the missing rows if you have them."));
    }
    // A repeated year is an error that checkTable() reports.
    if (!repeats.isEmpty() && periods.type() == ColumnType::Date) {
        problems.warn(table.place(repeats.front(), name),
                      Tr::tr("%1 appears more than once. Repeated rows in all: %2.")
                          .arg(table.text(repeats.front(), index), QString::number(repeats.size())),
                      Tr::tr("Remove the repeats, or tell them apart by zone or station."));
    }
}

void checkTemperatures(const Table& table, Problems& problems) {
    constexpr double hottest = 58;
    for (const QString name : {"tmax", "tmin", "tmean"}) {
        const QList<double>& values = table.column(name).numbers();
        const auto found =
            std::ranges::find_if(values, [](double value) { return std::abs(value) > hottest; });
        if (found != values.end()) {
            problems.error(table.place(found - values.begin(), name),
                           Tr::tr("%1 °C is beyond any weather.").arg(formatNumber(*found)),
                           Tr::tr("If the file is in Fahrenheit, give --unit degF. If this marks a missing "
                                  "value, empty the cell."),
                           formatNumber(*found));
        }
    }
}

/// A row or two may be a misprint, which shows later; most rows mean another unit.
void checkDeductions(const Table& table, const char* whole, const QStringList& parts, const QString& message,
                     Problems& problems) {
    QList<qsizetype> excessive;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        double deducted = 0;
        for (const QString& name : parts)
            deducted += table.column(name).isBlank(row) ? 0 : table.column(name).number(row);
        if (deducted > table.column(whole).number(row))
            excessive << row;
    }
    if (excessive.size() * 2 > table.rowCount())
        problems.error(table.place(excessive.front()), message,
                       Tr::tr("Name each column's unit in its heading, or give --unit FIELD=UNIT."));
}

/// A report names a zone only on its first row, but here a blank zone means every zone.
void checkZonesAreRepeated(const Table& table, Problems& problems) {
    const Column& zones = table.column("zone");
    const Column& years = table.column("year");
    for (qsizetype row = 1; row < table.rowCount(); ++row) {
        const bool namedOnce =
            !zones.isBlank(row - 1) && (row == 1 || zones.code(row - 2) != zones.code(row - 1));
        if (zones.isBlank(row) && namedOnce && years.number(row) > years.number(row - 1))
            return problems.warn(
                table.place(row, "zone"),
                Tr::tr("This row names no zone, so it is for the whole company and not for %1.")
                    .arg(zones.text(row - 1)),
                Tr::tr("If that is not what you mean, name the zone on every row."));
    }
}

} // namespace

void checkImport(const Table& table, Problems& problems) {
    const TableSchema* schema = findSchema(table.name());
    if (!schema)
        return;
    const Table whole = schema->conform(table);
    checkTable(whole, problems);
    // Growth and options are filled in between the years given, so their gaps are meant.
    if (schema->name == tables::annualReturn || schema->name == tables::metering)
        checkSequence(whole, "year", problems);
    if (schema->name == tables::weather || schema->name == tables::distributionInput)
        checkSequence(whole, "date", problems);
    if (schema->name == tables::weather)
        checkTemperatures(whole, problems);
    if (schema->name == tables::distributionInput)
        checkDeductions(
            whole, "ml_d", {"leakage", "non_household"},
            Tr::tr("Leakage and non-household use come to more than distribution input on most days."),
            problems);
    if (schema->name == tables::supply)
        checkDeductions(whole, "available", {"headroom"},
                        Tr::tr("Headroom is more than the water available in most rows."), problems);
    if (schema->name != tables::settings && schema->key.contains("zone") && schema->key.contains("year") &&
        schema->column("zone")->need == Need::Optional)
        checkZonesAreRepeated(whole, problems);
}

} // namespace tapcast
