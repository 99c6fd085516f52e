#include "core/studies/weather/monthly_weather.h"

#include "core/base/period.h"

namespace tapcast::weather {
namespace {

constexpr double leastShareOfDays = 0.8;
using Readings = std::array<double, readingCount>;

struct Tally {
    void add(const Readings& readings) {
        for (int reading = 0; reading < readingCount; ++reading) {
            if (isBlank(readings[reading]))
                continue;
            sums[reading] += readings[reading];
            ++counts[reading];
        }
    }
    double mean(int reading, double leastCount) const {
        return counts[reading] >= leastCount ? sums[reading] / counts[reading] : blank;
    }

    Readings sums{};
    Readings counts{};
};

struct MonthRows {
    int days = 0;
    Tally whole;
    Tally daily;
};

MonthlyWeather recordOf(const std::map<int, MonthRows>& rows) {
    MonthlyWeather record;
    std::array<Tally, 12> calendar;
    for (const auto& [index, given] : rows) {
        Month& month = record.months[index];
        month.days = given.days;
        for (int reading = 0; reading < readingCount; ++reading) {
            const double whole = given.whole.mean(reading, 1);
            month.perDay[reading] =
                isBlank(whole) ? given.daily.mean(reading, leastShareOfDays * given.days) : whole;
        }
        calendar[index % 12].add(month.perDay);
    }
    for (int index = 0; index < 12; ++index) {
        record.usual[index].days = QDate(2001, index + 1, 1).daysInMonth();
        for (int reading = 0; reading < readingCount; ++reading)
            record.usual[index].perDay[reading] = calendar[index].mean(reading, 1);
    }
    return record;
}

} // namespace

QHash<QString, MonthlyWeather> monthlyWeather(const Table& weather) {
    const Column& stations = weather.column("station");
    const Column& dates = weather.column("date");
    const Column& highs = weather.column("tmax");
    const Column& lows = weather.column("tmin");
    const Column& means = weather.column("tmean");
    const Column& rain = weather.column("rain");
    const Column& sunshine = weather.column("sunshine");
    std::vector<std::map<int, MonthRows>> byStation(stations.levels().size());
    for (qsizetype row = 0; row < weather.rowCount(); ++row) {
        if (dates.isBlank(row))
            continue;
        const Period period = Period::fromNumber(dates.number(row));
        const int year = period.start.year();
        if (year < earliestYear || year > latestYear)
            continue;
        MonthRows& month = byStation[stations.code(row)][12 * year + period.start.month() - 1];
        month.days = period.start.daysInMonth();
        const int days = period.wholeMonth ? month.days : 1;
        (period.wholeMonth ? month.whole : month.daily)
            .add({means.number(row), (highs.number(row) + lows.number(row)) / 2, highs.number(row),
                  rain.number(row) / days, sunshine.number(row) / days});
    }
    QHash<QString, MonthlyWeather> records;
    for (int code = 0; code < std::ssize(byStation); ++code) {
        if (!byStation[code].empty())
            records.insert(stations.levels()[code], recordOf(byStation[code]));
    }
    return records;
}

} // namespace tapcast::weather
