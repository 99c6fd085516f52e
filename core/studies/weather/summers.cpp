#include "core/studies/weather/summers.h"

#include <algorithm>

namespace tapcast::weather {
namespace {

struct Summer {
    double temperature = 0;
    double rain = 0;
    int monthsFilled = 0;
    double sunshine = 0;
    int monthsWithoutSunshine = 0;

    bool usable() const { return monthsFilled <= 1 && !isBlank(temperature) && !isBlank(rain); }
};

Summer summerOf(int year, const MonthlyWeather& record, const Seasons& seasons, Reading temperature) {
    Summer summer;
    int days = 0;
    const int first = 12 * year + seasons.yearStartMonth - 1;
    for (int index = first; index < first + 12; ++index) {
        if (!seasons.isSummer(index % 12 + 1))
            continue;
        const Month& usual = record.usual[index % 12];
        const auto found = record.months.find(index);
        const Month month = found == record.months.end() ? Month{usual.days} : found->second;
        const auto total = [&](Reading reading) {
            return month.days * (isBlank(month.perDay[reading]) ? usual : month).perDay[reading];
        };
        summer.temperature += total(temperature);
        summer.rain += total(Rain);
        summer.sunshine += total(Sunshine);
        summer.monthsWithoutSunshine += isBlank(month.perDay[Sunshine]) ? 1 : 0;
        summer.monthsFilled += isBlank(month.perDay[temperature]) || isBlank(month.perDay[Rain]) ? 1 : 0;
        days += month.days;
    }
    summer.temperature /= days;
    return summer;
}

} // namespace

Reading addSummers(History& history, const MonthlyWeather& record, const Seasons& seasons) {
    if (record.months.empty())
        return MeanTemperature;
    const int first = record.months.begin()->first / 12 - 1;
    const int last = record.months.rbegin()->first / 12;
    // The years with returns decide, or the rest of the record where it holds none of them.
    const auto yearsServed = [&](Reading reading) {
        std::pair<int, int> count;
        for (int year = first; year <= last; ++year) {
            if (summerOf(year, record, seasons, reading).usable())
                ++(history.contains(year) ? count.first : count.second);
        }
        count.second = count.first > 0 ? 0 : count.second;
        return count;
    };
    const std::array served = {yearsServed(MeanTemperature), yearsServed(MidRangeTemperature),
                               yearsServed(MaximumTemperature)};
    const auto best = static_cast<Reading>(std::ranges::max_element(served) - served.begin());
    for (int year = first; year <= last; ++year) {
        const Summer summer = summerOf(year, record, seasons, best);
        if (!summer.usable())
            continue;
        PastYear& past = history[year];
        past.temperature = summer.temperature;
        past.rain = summer.rain;
        past.sunshine = summer.monthsWithoutSunshine <= 1 ? summer.sunshine : blank;
        past.monthFilled = summer.monthsFilled > 0;
    }
    return best;
}

} // namespace tapcast::weather
