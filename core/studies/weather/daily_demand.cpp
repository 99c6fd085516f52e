#include "core/studies/weather/daily_demand.h"

#include "core/base/period.h"

#include <algorithm>
#include <numeric>

namespace tapcast::weather {
namespace {

/// Straight between the values given and level beyond them; zero if there are none.
void fillGaps(std::vector<double>& values) {
    std::optional<size_t> previous;
    for (size_t day = 0; day < values.size(); ++day) {
        if (isBlank(values[day]))
            continue;
        for (size_t gap = previous ? *previous + 1 : 0; gap < day; ++gap)
            values[gap] = previous ? std::lerp(values[*previous], values[day],
                                               static_cast<double>(gap - *previous) / (day - *previous))
                                   : values[day];
        previous = day;
    }
    const double last = previous ? values[*previous] : 0;
    std::fill(values.begin() + previous.value_or(0), values.end(), last);
}

struct DatedRow {
    int day = 0;
    qsizetype row = 0;
};

std::vector<double> byDay(const Column& column, const std::vector<DatedRow>& rows, DailyDemand& daily) {
    std::vector<double> values(daily.excluded.size(), blank);
    for (const DatedRow& each : rows) {
        const double value = column.number(each.row);
        if (isBlank(values[each.day]))
            values[each.day] = value;
        else if (!isBlank(value) && value != values[each.day])
            daily.conflicts.push_back(daily.date(each.day));
    }
    return values;
}

void deduct(DailyDemand& daily, std::vector<double> amounts) {
    if (std::ranges::all_of(amounts, isBlank))
        return;
    int filled = 0;
    for (int day = 0; day < daily.size(); ++day)
        filled += isBlank(amounts[day]) && !isBlank(daily.mlD[day]) ? 1 : 0;
    daily.filledDays = std::max(daily.filledDays, filled);
    fillGaps(amounts);
    for (int day = 0; day < daily.size(); ++day)
        daily.mlD[day] -= amounts[day];
}

struct Season {
    double sum = 0;
    int present = 0;
    int days = 0;

    double mean() const { return present >= leastCoverage * days ? sum / present : blank; }
};

} // namespace

void DailyDemand::exclude(QDate from, QDate to) {
    for (int day = std::max(dayOf(from), 0); day <= std::min(dayOf(to), size() - 1); ++day)
        excluded[day] = true;
}

DailyDemand dailyDemand(const Table& table, std::span<const qsizetype> rows) {
    const Column& dates = table.column("date");
    const double earliest = Period{QDate(earliestYear + 1, 1, 1)}.toNumber();
    const double latest = Period{QDate(latestYear, 1, 1)}.toNumber();
    DailyDemand daily;
    std::vector<DatedRow> dated;
    for (const qsizetype row : rows) {
        const double date = dates.number(row);
        if (date >= earliest && date <= latest && date == std::floor(date))
            dated.push_back({static_cast<int>(date), row});
        else if (!isBlank(date))
            ++daily.unusableRows;
    }
    if (dated.empty())
        return daily;
    const auto span = std::ranges::minmax(dated, {}, &DatedRow::day);
    for (DatedRow& each : dated)
        each.day -= span.min.day;
    daily.first = Period::fromNumber(span.min.day).start;
    daily.excluded.resize(span.max.day - span.min.day + 1);
    daily.mlD = byDay(table.column("ml_d"), dated, daily);
    deduct(daily, byDay(table.column("leakage"), dated, daily));
    deduct(daily, byDay(table.column("non_household"), dated, daily));

    std::ranges::sort(daily.conflicts);
    daily.conflicts.erase(std::unique(daily.conflicts.begin(), daily.conflicts.end()), daily.conflicts.end());
    for (const QDate date : daily.conflicts)
        daily.mlD[daily.dayOf(date)] = blank;
    return daily;
}

DailyDemand totalOf(std::span<const DailyDemand* const> parts) {
    if (parts.empty() ||
        std::ranges::any_of(parts, [](const DailyDemand* part) { return part->mlD.empty(); }))
        return {};
    DailyDemand total{parts.front()->first, std::vector<double>(parts.front()->size()),
                      std::vector<bool>(parts.front()->size())};
    for (const DailyDemand* part : parts) {
        const int offset = part->dayOf(total.first);
        for (int day = 0; day < total.size(); ++day) {
            const bool within = day + offset >= 0 && day + offset < part->size();
            total.mlD[day] += within ? part->mlD[day + offset] : blank;
            total.excluded[day] = total.excluded[day] || (within && part->excluded[day + offset]);
        }
        total.conflicts.insert(total.conflicts.end(), part->conflicts.begin(), part->conflicts.end());
        total.unusableRows += part->unusableRows;
        total.filledDays = std::max(total.filledDays, part->filledDays);
    }
    return total;
}

History seasonalDemand(const DailyDemand& daily, const Seasons& seasons) {
    History history;
    if (daily.mlD.empty())
        return history;
    const int last = yearOf(daily.date(daily.size() - 1), seasons.yearStartMonth);
    for (int year = yearOf(daily.first, seasons.yearStartMonth); year <= last; ++year) {
        Season summer;
        Season winter;
        for (int index = 0; index < 12; ++index) {
            const QDate month = QDate(year, seasons.yearStartMonth, 1).addMonths(index);
            Season& season = seasons.isSummer(month.month()) ? summer : winter;
            season.days += month.daysInMonth();
            const int end = std::min(daily.dayOf(month) + month.daysInMonth(), daily.size());
            for (int day = std::max(daily.dayOf(month), 0); day < end; ++day) {
                if (isBlank(daily.usable(day)))
                    continue;
                season.sum += daily.mlD[day];
                ++season.present;
            }
        }
        if (!(summer.mean() > 0 && winter.mean() > 0))
            continue;
        // The halves weigh alike, so that a leap day is not mistaken for weather.
        history[year] = {.summerMlD = summer.mean(),
                         .winterMlD = winter.mean(),
                         .overWinter = std::midpoint(summer.mean(), winter.mean()) / winter.mean()};
    }
    return history;
}

} // namespace tapcast::weather
