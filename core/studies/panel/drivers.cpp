#include "core/studies/panel/drivers.h"

#include <algorithm>

namespace tapcast::panel {

const QStringList& spanDriverNames() {
    static const QStringList names =
        QStringList{"season_mar_may", "season_jun_aug", "season_sep_nov"} + econometric::weatherTermNames();
    return names;
}

std::vector<int> spanDriversOf(const econometric::Weather& weather) {
    std::vector<int> drivers = {0, 1, 2};
    for (const int term : weather.terms)
        drivers.push_back(seasonCount + term);
    return drivers;
}

SpanDrivers spanDrivers(int start, int end, const econometric::WeatherValues& weather) {
    std::array<int, seasonCount + 1> days{};
    for (int month = econometric::monthOf(start), from = start; from < end; ++month) {
        const int until = std::min(end, econometric::firstDayOfMonth(month + 1));
        days[(month + 1) % 12 / 3] += until - from;
        from = until;
    }
    SpanDrivers drivers{};
    for (int season = 0; season < seasonCount; ++season)
        drivers[season] = static_cast<double>(days[season + 1]) / (end - start);
    std::ranges::copy(weather, drivers.begin() + seasonCount);
    return drivers;
}

SpanDrivers spanDrivers(int start, int end, const econometric::Weather& weather, int station) {
    econometric::WeatherValues none;
    none.fill(blank);
    return spanDrivers(start, end, station < 0 ? none : weather.stations[station].over(start, end));
}

std::array<double, 2> priceDrivers(const econometric::Prices& prices, int quarter) {
    return econometric::priceTerms(prices.inQuarter(quarter - 1), prices.inQuarter(quarter - 2));
}

} // namespace tapcast::panel
