#include "core/studies/nonresidential/series.h"

#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/studies/econometric/rules.h"

#include <algorithm>

namespace tapcast::nonresidential {
namespace {

using namespace econometric;

/// −1 for a row that is left out.
Groups segmentsOfRows(const Table& data, const Table& rules, const Options& options, Problems& problems) {
    Groups segments;
    QStringList leftOut = options.leaveOut;
    if (rules.isEmpty() && !options.preset) {
        segments = groupsOr(
            data,
            columnOf(
                data,
                {{"segment", "class", "customer_class", "property_type"}, {}, options.segmentColumn, true},
                problems),
            everything);
    } else if (const auto matched =
                   segmentsOf(data, rules.isEmpty() ? nonResidentialPreset(data) : rules, problems)) {
        segments = matched->segments;
        if (const auto first = std::ranges::find(segments.ofRow, -1); first != segments.ofRow.end())
            problems.warn(
                data.place(first - segments.ofRow.begin()),
                Tr::tr("Rows that match no segment (%1) or several (%2) are left out. This is the first.")
                    .arg(std::ranges::count(segments.ofRow, -1) - std::ssize(matched->ties))
                    .arg(matched->ties.size()),
                Tr::tr("Mend the rules or the rows."));
        for (const QString& name : rules.isEmpty() ? unmodelledSegments() : QStringList()) {
            if (std::ranges::count(segments.ofRow, segments.names.indexOf(name)) == 0 ||
                !segments.names.contains(name))
                continue;
            leftOut << name;
            problems.note(
                data.place(), Tr::tr("The preset does not model the segment \"%1\".").arg(name),
                Tr::tr("A forecast takes it from the large users table, or from non_household.other."));
        }
    }
    for (const QString& name : problems.hasErrors() ? QStringList() : leftOut) {
        if (!segments.names.contains(name))
            problems.error(data.place(), Tr::tr("There is no segment \"%1\" to leave out.").arg(name),
                           suggest(name, segments.names), name);
        std::ranges::replace(segments.ofRow, static_cast<int>(segments.names.indexOf(name)), -1);
    }
    return segments;
}

/// Whether the series is 0 in that calendar month of every year, as when a works shuts each December.
bool shutsEachYear(const Series& series, int index) {
    int years = 0;
    for (size_t each = index % 12; each < series.litres.size(); each += 12) {
        if (series.litres[each] > 0 || series.litres[each] < 0)
            return false;
        years += series.litres[each] == 0 ? 1 : 0;
    }
    return years > 1;
}

/// Summing would count a property once for each day, and a repeated row twice.
void checkRowsAreMonths(const Table& data, const QList<qsizetype>& rows, const QList<double>& dates,
                        const Groups& zones, const Groups& segments, Problems& problems) {
    const Groups customers = groupsOr(
        data,
        columnOf(data, {{"account", "customer", "property", "location", "meter", "site", "id"}, {}, {}, true},
                 problems),
        {});
    std::map<std::array<int, 4>, double> dateOfMonth;
    QSet<QStringList> seen;
    QList<qsizetype> repeats;
    for (const qsizetype row : rows) {
        const int month = monthOf(static_cast<int>(std::floor(dates[row])));
        if (dateOfMonth
                .try_emplace({zones.ofRow[row], segments.ofRow[row], customers.ofRow[row], month}, dates[row])
                .first->second != dates[row])
            return problems.error(
                data.place(row),
                Tr::tr("Rows of one month have different dates, so they are not monthly totals."),
                Tr::tr("Sum the volumes by month, and give each row its month alone."));
        QStringList cells;
        for (int column = 0; column < data.columnCount(); ++column)
            cells << data.text(row, column);
        if (seen.contains(cells))
            repeats << row;
        seen << cells;
    }
    if (!repeats.isEmpty())
        problems.warn(
            data.place(repeats.front()),
            Tr::tr("Rows that repeat an earlier one exactly are added to it: %1.").arg(repeats.size()),
            Tr::tr("Remove them, unless they are other customers."));
}

/// From each month's litres to litres a day for each property.
void finishSeries(History& history, const Place& place, Problems& problems) {
    qsizetype unusable = 0;
    for (Series& series : history.series) {
        for (int index = 0; index < history.months; ++index) {
            const int month = history.firstMonth + index;
            const double count = history.counted ? series.properties[index] : 1;
            const double litres =
                series.litres[index] / count / (firstDayOfMonth(month + 1) - firstDayOfMonth(month));
            const bool usable = count > 0 && (litres > 0 || (litres == 0 && shutsEachYear(series, index)));
            unusable += !usable && !isBlank(series.litres[index]) ? 1 : 0;
            series.litres[index] = usable ? litres : blank;
            series.properties[index] = count;
        }
    }
    if (unusable > 0)
        problems.note(
            place,
            Tr::tr("%1 monthly totals are 0 or less, or have no count of properties, and are taken as gaps.")
                .arg(unusable));
}

} // namespace

std::optional<History> historyOf(const Table& data, const SideTables& tables, const Options& options,
                                 Problems& problems) {
    const Column* month =
        columnOf(data, {{"month", "date", "year_month"}, "month-column", options.monthColumn}, problems);
    const Column* volume =
        columnOf(data, {{"volume", "use", "consumption"}, "volume-column", options.volumeColumn}, problems);
    const Column* count =
        columnOf(data, {{"properties", "accounts"}, {}, options.propertiesColumn, true}, problems);
    const Groups zones =
        groupsOr(data, columnOf(data, {zoneHeadings, {}, options.zoneColumn, true}, problems), allZones);
    const Groups stations = groupsOr(data, columnOf(data, {{"station"}, {}, {}, true}, problems), {});
    const Groups segments = segmentsOfRows(data, tables.rules, options, problems);
    if (!month || !volume)
        return std::nullopt;
    const QList<double> none;
    const QList<double> dates = datesOf(data, *month, problems).value_or(none);
    const QList<double> volumes = numbersOf(data, *volume, problems).value_or(none);
    const QList<double> counts =
        count ? inUnit("units", numbersOf(data, *count, problems), data, *count, problems).value_or(none)
              : none;
    const double unit = litresPerUnit(data, *volume, options.volumeUnit, problems);
    History history{.zones = zones.names,
                    .counted = count != nullptr,
                    .weather = weatherOf(tables.weather, tables.climate, false, problems),
                    .prices = Prices(tables.prices, problems)};
    if (problems.hasErrors())
        return std::nullopt;

    QList<qsizetype> rows = regression::allRows(data);
    rows.removeIf([&](qsizetype row) { return segments.ofRow[row] < 0; });
    for (const Groups* groups : {&zones, &segments}) {
        for (int group = 0; groups->names.size() > 1 && group < groups->names.size(); ++group) {
            if (namesTotal(groups->names[group]) &&
                rows.removeIf([&](qsizetype row) { return groups->ofRow[row] == group; }) > 0)
                problems.warn(data.place(),
                              Tr::tr("The row \"%1\" was left out, so that nothing is counted twice.")
                                  .arg(groups->names[group]),
                              Tr::tr("If it is no total, rename it."));
        }
    }
    if (const qsizetype blanks =
            rows.removeIf([&](qsizetype row) { return isBlank(dates[row] + volumes[row]); });
        blanks > 0)
        problems.warn(data.place(), Tr::tr("%1 rows lack a month or a volume, and are left out.").arg(blanks),
                      Tr::tr("Fill them in."));
    if (rows.isEmpty()) {
        problems.error(data.place(), Tr::tr("No row is left to model."),
                       Tr::tr("Check the months, the volumes and the segments."));
        return std::nullopt;
    }
    checkRowsAreMonths(data, rows, dates, zones, segments, problems);
    if (problems.hasErrors())
        return std::nullopt;
    const auto monthOfRow = [&dates](qsizetype row) {
        return monthOf(static_cast<int>(std::floor(dates[row])));
    };
    const auto [earliest, latest] =
        std::ranges::minmax(rows, {}, [&dates](qsizetype row) { return dates[row]; });
    history.firstMonth = monthOfRow(earliest);
    history.months = monthOfRow(latest) - history.firstMonth + 1;
    std::map<std::pair<int, int>, Series> byPlace;
    for (const qsizetype row : std::as_const(rows)) {
        const auto [entry, added] = byPlace.try_emplace({zones.ofRow[row], segments.ofRow[row]});
        Series& series = entry->second;
        if (added) {
            series = {zones.ofRow[row], segments.names[segments.ofRow[row]],
                      history.weather.stationFor(stations.names[stations.ofRow[row]],
                                                 zones.names[zones.ofRow[row]]),
                      std::vector<double>(history.months, blank), std::vector<double>(history.months)};
            if (series.station < 0 && !history.weather.stations.empty()) {
                problems.error(data.place(row), Tr::tr("The weather table has no station for this row."),
                               Tr::tr("Add a column station, or name the stations after the zones."));
                return std::nullopt;
            }
        }
        const int index = monthOfRow(row) - history.firstMonth;
        series.litres[index] =
            (isBlank(series.litres[index]) ? 0 : series.litres[index]) + volumes[row] * unit;
        series.properties[index] += counts.value(row);
    }
    for (auto& entry : byPlace)
        history.series.push_back(std::move(entry.second));
    finishSeries(history, data.place(), problems);
    return history;
}

} // namespace tapcast::nonresidential
