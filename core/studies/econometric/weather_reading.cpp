#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/base/unit_conversion.h"
#include "core/studies/econometric/weather.h"

#include <algorithm>

namespace tapcast::econometric {
namespace {

const std::array<QString, anomalyCount> weatherVariables = {"tmax", "rain", "evaporation"};
using Normals = std::array<std::array<double, 12>, anomalyCount>;

/// A table of weather, as columns of numbers.
struct WeatherRows {
    WeatherRows(const Table& source, Problems& problems)
        : table(source),
          stations(groupsOr(source, columnOf(source, {{"station", "cell"}, {}, {}, true}, problems), {})) {
        if (const Column* column = columnOf(table, {{"date", "day", "month"}}, problems))
            dates = datesOf(table, *column, problems).value_or(QList<double>());
        turnIntoMonths(dates);
        for (int variable = 0; variable < anomalyCount; ++variable) {
            const Column* column = columnOf(table, {{weatherVariables[variable]}, {}, {}, true}, problems);
            const QList<double> none(table.rowCount(), blank);
            values[variable] = column ? inUnit(variable == Warmth ? "°C" : "mm",
                                               numbersOf(table, *column, problems), table, *column, problems)
                                            .value_or(none)
                                      : none;
            const bool perDay = column && parseUnit(unitOf(*column)).value_or(Unit()).perDay;
            for (qsizetype row = 0; perDay && row < dates.size(); ++row)
                values[variable][row] *= daysIn(dates[row]);
        }
        const auto hottest =
            std::ranges::find_if(values[Warmth], [](double degrees) { return degrees > 65; });
        if (hottest != values[Warmth].end())
            problems.error(table.place(hottest - values[Warmth].begin()),
                           Tr::tr("%1 °C is beyond any weather.").arg(formatNumber(*hottest)),
                           Tr::tr("Put one of these in its heading's brackets: %1.").arg("°C, °F, K"));
    }

    bool has(int variable) const { return !std::ranges::all_of(values[variable], isBlank); }
    bool isDaily() const {
        return std::ranges::none_of(dates, [](double date) { return date > std::floor(date); });
    }
    QList<qsizetype> datedRows() const {
        QList<qsizetype> rows = regression::allRows(table);
        rows.removeIf([this](qsizetype row) { return isBlank(dates.value(row, blank)); });
        return rows;
    }

    const Table& table;
    Groups stations;
    QList<double> dates;
    std::array<QList<double>, anomalyCount> values;
};

std::pair<int, int> daysCoveredBy(double date) {
    const auto start = static_cast<int>(std::floor(date));
    return {start, date > start ? firstDayOfMonth(monthOf(start) + 1) : start + 1};
}

/// `rows` is not empty.
Station stationOf(const WeatherRows& source, const QList<qsizetype>& rows, Problems& problems) {
    Station station{source.stations.names[source.stations.ofRow[rows.front()]],
                    std::numeric_limits<int>::max()};
    int endDay = std::numeric_limits<int>::min();
    for (const qsizetype row : rows) {
        const auto [start, end] = daysCoveredBy(source.dates[row]);
        station.firstDay = std::min(station.firstDay, start);
        endDay = std::max(endDay, end);
    }
    station.normalFrom = station.firstDay;
    station.days.fill(std::vector<double>(endDay - station.firstDay, blank));
    std::vector<bool> seen(endDay - station.firstDay);
    for (const qsizetype row : rows) {
        const auto [start, end] = daysCoveredBy(source.dates[row]);
        for (int index = start - station.firstDay; index < end - station.firstDay; ++index) {
            if (seen[index]) {
                problems.error(source.table.place(row),
                               Tr::tr("The weather of %1 is given twice.")
                                   .arg(dateOf(station.firstDay + index).toString(Qt::ISODate)),
                               Tr::tr("Remove one of the rows, or name each one's station."));
                return station;
            }
            seen[index] = true;
            for (int variable = 0; variable < anomalyCount; ++variable)
                station.days[variable][index] =
                    source.values[variable][row] / (variable == Warmth ? 1 : end - start);
        }
    }
    return station;
}

Normals normalsOf(const Station& station) {
    Normals means{};
    Normals counts{};
    for (int day = station.normalFrom; day < station.endDay(); ++day) {
        const int month = monthOf(day) % 12;
        for (int variable = 0; variable < anomalyCount; ++variable) {
            const double value = station.days[variable][day - station.firstDay];
            means[variable][month] += isBlank(value) ? 0 : value;
            counts[variable][month] += isBlank(value) ? 0 : 1;
        }
    }
    for (int variable = 0; variable < anomalyCount; ++variable)
        std::ranges::transform(means[variable], counts[variable], means[variable].begin(), std::divides());
    return means;
}

void findAnomalies(Station& station, const Normals& normals) {
    station.anomalies = station.days;
    for (int day = station.firstDay; day < station.endDay(); ++day) {
        const int month = monthOf(day) % 12;
        for (int variable = 0; variable < anomalyCount; ++variable)
            station.anomalies[variable][day - station.firstDay] -= normals[variable][month];
    }
}

void requireWholeYear(const Station& station, const Weather& weather, int monthsInPeriod, const Table& table,
                      const QString& whose, Problems& problems) {
    for (const WeatherValues& values : station.usual(monthsInPeriod)) {
        const auto lacking =
            std::ranges::find_if(weather.terms, [&values](int term) { return isBlank(values[term]); });
        if (lacking != weather.terms.end())
            return problems.error(
                table.place(),
                Tr::tr("The weather%1 does not give %2 for every season.")
                    .arg(whose.isEmpty() ? QString() : " (" + whose + ')', weatherTermNames()[*lacking]),
                Tr::tr("Give at least one whole year of each variable that the weather table has."));
    }
}

void addMembers(Weather& weather, const std::vector<Normals>& normals, const Table& climate,
                int monthsInPeriod, Problems& problems) {
    const WeatherRows source(climate, problems);
    const Column* column = columnOf(climate, {{"member", "projection", "model"}}, problems);
    if (weather.terms.empty())
        problems.error(climate.place(), Tr::tr("Climate projections need past weather to be compared with."),
                       Tr::tr("Add a weather table."));
    else if (weather.terms.back() >= anomalyCount && !source.isDaily())
        problems.error(climate.place(),
                       Tr::tr("The climate projections are monthly, but the model counts hot and dry days."),
                       Tr::tr("Give daily projections, or monthly weather."));
    if (problems.hasErrors())
        return;
    const Groups members = groupsOr(climate, column, everything);
    std::vector<int> stationOfName;
    for (const QString& name : source.stations.names)
        stationOfName.push_back(weather.stationFor(name, {}));
    std::vector rows(members.names.size(), std::vector<QList<qsizetype>>(weather.stations.size()));
    for (const qsizetype row : source.datedRows()) {
        if (const int station = stationOfName[source.stations.ofRow[row]]; station >= 0)
            rows[members.ofRow[row]][station] << row;
    }
    for (size_t index = 0; index < rows.size(); ++index) {
        ClimateMember& member = weather.members.emplace_back(ClimateMember{members.names[index]});
        for (size_t station = 0; station < normals.size(); ++station) {
            if (rows[index][station].isEmpty())
                return problems.error(climate.place(),
                                      Tr::tr("The projection %1 has no rows for the station \"%2\".")
                                          .arg(member.name, weather.stations[station].name),
                                      Tr::tr("Give every projection each station of the weather table."));
            findAnomalies(member.stations.emplace_back(stationOf(source, rows[index][station], problems)),
                          normals[station]);
            requireWholeYear(member.stations.back(), weather, monthsInPeriod, climate, member.name, problems);
        }
    }
}

std::vector<Normals> addStations(Weather& weather, const Table& history, bool dayCounts, Problems& problems) {
    const WeatherRows source(history, problems);
    const bool counts = dayCounts && source.isDaily();
    for (int term = 0; term < (counts ? weatherTermCount : anomalyCount); ++term) {
        if (source.has(term < anomalyCount ? term : term <= Over40 ? Warmth : Rain))
            weather.terms.push_back(term);
    }
    const QList<qsizetype> dated = source.datedRows();
    if (!problems.hasErrors() && (weather.terms.empty() || dated.isEmpty()))
        problems.error(history.place(), Tr::tr("The weather table has no dated tmax, rain or evaporation."),
                       Tr::tr("Add one of those, or remove the table."));
    if (problems.hasErrors())
        return {};
    if (dayCounts && !counts)
        problems.note(history.place(),
                      Tr::tr("The weather is monthly, so hot, wet and dry days cannot be counted."));
    std::vector<QList<qsizetype>> rows(source.stations.names.size());
    for (const qsizetype row : dated)
        rows[source.stations.ofRow[row]] << row;
    std::erase(rows, QList<qsizetype>());
    std::vector<Normals> normals;
    double fewestYears = normalYears;
    for (const QList<qsizetype>& own : rows) {
        Station& station = weather.stations.emplace_back(stationOf(source, own, problems));
        station.normalFrom =
            std::max(station.firstDay, dayOf(dateOf(station.endDay()).addYears(-normalYears)));
        fewestYears = std::min(fewestYears, (station.endDay() - station.normalFrom) / 365.25);
        findAnomalies(station, normals.emplace_back(normalsOf(station)));
        requireWholeYear(station, weather, dayCounts ? 3 : 1, history, station.name, problems);
    }
    if (fewestYears < normalYears - 0.5)
        problems.note(history.place(), Tr::tr("Average weather rests on %1 years, not the usual 30.")
                                           .arg(formatRounded(fewestYears, 0)));
    return normals;
}

} // namespace

Weather weatherOf(const Table& history, const Table& climate, bool dayCounts, Problems& problems) {
    Weather weather;
    Problems found;
    const std::vector<Normals> normals =
        history.columnCount() > 0 ? addStations(weather, history, dayCounts, found) : std::vector<Normals>();
    if (climate.columnCount() > 0 && !found.hasErrors())
        addMembers(weather, normals, climate, dayCounts ? 3 : 1, found);
    problems.add(found);
    return weather;
}

} // namespace tapcast::econometric
