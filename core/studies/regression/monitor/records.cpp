#include "core/studies/regression/monitor/records.h"

#include "core/base/period.h"
#include "core/base/plain_word.h"
#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "core/studies/regression/columns.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

/// For each row of `table`, its property's record; null for one that has no readings.
std::vector<PropertyRecord*> ownersOf(const Table& table, const Column& column, const QStringList& properties,
                                      std::vector<PropertyRecord>& records) {
    QHash<QString, PropertyRecord*> byName;
    for (qsizetype index = 0; index < properties.size(); ++index)
        byName.insert(properties[index], &records[index]);
    const Groups groups = groupsOf(table, column);
    std::vector<PropertyRecord*> owners;
    owners.reserve(groups.ofRow.size());
    for (const int group : groups.ofRow)
        owners.push_back(byName.value(groups.names.value(group)));
    return owners;
}

/// Blanks where the table has no such column.
std::optional<QList<double>> optionalDays(const Table& table, const QString& name, Problems& problems,
                                          bool closing = false) {
    const Column* column = monitorColumn(table, {name});
    return column ? daysOf(table, *column, problems, closing) : QList<double>(table.rowCount(), blank);
}

void addProperties(const Table& table, const QStringList& properties, std::vector<PropertyRecord>& records,
                   Problems& problems) {
    const Column* property = propertyColumn(table, problems);
    const Column* status = monitorColumn(table, {"status"});
    const std::optional<QList<double>> metered = optionalDays(table, "meter_date", problems);
    const std::optional<QList<double>> measured =
        status ? measuredOf(table, *status, problems)
               : QList<double>(table.rowCount(), monitorColumn(table, {"meter_date"}) ? 0 : blank);
    if (!property || !metered || !measured)
        return;
    const std::vector<PropertyRecord*> owners = ownersOf(table, *property, properties, records);
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        PropertyRecord* record = owners[row];
        if (!record)
            continue;
        if (record->row >= 0)
            problems.error(
                table.place(row, property->name()), Tr::tr("This property has a record already."),
                Tr::tr("Keep one row for each property. What changes over time belongs in the surveys."));
        record->row = row;
        record->hasStatus = !isBlank(metered->at(row)) || !isBlank(measured->at(row));
        record->firstMeasuredDay = !isBlank(metered->at(row)) ? metered->at(row)
                                   : measured->at(row) == 1   ? -never
                                                              : never;
    }
}

void orderSurveys(const Table& table, std::vector<PropertyRecord>& records, Problems& problems) {
    QList<qsizetype> overlapping;
    for (PropertyRecord& record : records) {
        std::ranges::stable_sort(record.surveys, {}, &SurveyPeriod::from);
        for (size_t next = 1; next < record.surveys.size(); ++next) {
            SurveyPeriod& earlier = record.surveys[next - 1];
            if (earlier.to == never && earlier.from < record.surveys[next].from)
                earlier.to = record.surveys[next].from - 1;
            if (earlier.to >= record.surveys[next].from)
                overlapping << record.surveys[next].row;
        }
    }
    if (!overlapping.isEmpty())
        problems.warn(table.place(overlapping.front()),
                      Tr::tr("This survey starts before the property's last one ends. Surveys that do: %1.")
                          .arg(overlapping.size()),
                      Tr::tr("The days that they share go to the later one."));
}

void addSurveys(const Table& table, const QStringList& properties, std::vector<PropertyRecord>& records,
                Problems& problems) {
    const Column* property = propertyColumn(table, problems);
    const Column* start = monitorColumn(table, {"valid_from"}, &problems);
    const std::optional<QList<double>> from = start ? daysOf(table, *start, problems) : std::nullopt;
    const std::optional<QList<double>> to = optionalDays(table, "valid_to", problems, true);
    if (!property || !from || !to)
        return;
    const std::vector<PropertyRecord*> owners = ownersOf(table, *property, properties, records);
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (isBlank(from->at(row)) || to->at(row) < from->at(row))
            problems.error(table.place(row, start->name()),
                           Tr::tr("This survey has no start, or ends before it starts."),
                           Tr::tr("Give the first and last days on which its answers hold."));
        else if (owners[row])
            owners[row]->surveys.push_back({row, from->at(row), isBlank(to->at(row)) ? never : to->at(row)});
    }
    orderSurveys(table, records, problems);
}

} // namespace

const SurveyPeriod* PropertyRecord::surveyOn(double day) const {
    const auto found = std::find_if(surveys.rbegin(), surveys.rend(), [day](const SurveyPeriod& survey) {
        return survey.from <= day && day <= survey.to;
    });
    return found == surveys.rend() ? nullptr : &*found;
}

std::optional<std::vector<PropertyRecord>> recordsOf(const Monitor& monitor, const QStringList& properties,
                                                     Problems& problems) {
    const int errors = problems.count(Severity::Error);
    std::vector<PropertyRecord> records(properties.size());
    if (monitor.properties.columnCount() > 0)
        addProperties(monitor.properties, properties, records, problems);
    if (monitor.surveys.columnCount() > 0)
        addSurveys(monitor.surveys, properties, records, problems);
    return problems.count(Severity::Error) == errors ? std::optional(std::move(records)) : std::nullopt;
}

const Column* monitorColumn(const Table& table, const QStringList& names, Problems* problems) {
    // Brackets usually hold a unit, but may hold "night", so a heading without any comes first.
    for (const bool exactly : {true, false}) {
        for (const QString& name : names) {
            for (const Column& column : table.columns()) {
                if (plainWord(exactly ? column.name() : fieldKey(column.heading().label())) == name)
                    return &column;
            }
        }
    }
    return problems ? findColumn(table, names.front(), {}, *problems) : nullptr;
}

const Column* propertyColumn(const Table& table, Problems& problems) {
    return monitorColumn(table, {"property", "property_id", "site", "site_id", "household"}, &problems);
}

std::optional<QList<double>> daysOf(const Table& table, const Column& column, Problems& problems,
                                    bool closing) {
    if (column.type() != ColumnType::Date && column.type() != ColumnType::Time) {
        for (qsizetype row = 0; row < column.size(); ++row) {
            if (column.isBlank(row) || (column.isText() && Period::fromText(column.text(row))))
                continue;
            problems.error(table.place(row, column.name()),
                           Tr::tr("This column must hold dates, and this is not one."),
                           Tr::tr("Write each as 2015-04-01 or 01/04/2015."));
            return std::nullopt;
        }
    }
    constexpr double secondsPerDay = 86400;
    QList<double> days(column.size(), blank);
    for (qsizetype row = 0; row < days.size(); ++row) {
        if (column.isBlank(row))
            continue;
        const double value =
            column.isText() ? Period::fromText(column.text(row))->toNumber() : column.number(row);
        days[row] = std::floor(column.type() == ColumnType::Time ? value / secondsPerDay : value);
        if (closing && column.type() != ColumnType::Time && days[row] != value)
            days[row] += Period::fromNumber(value).start.daysInMonth() - 1;
    }
    return days;
}

} // namespace tapcast::regression
