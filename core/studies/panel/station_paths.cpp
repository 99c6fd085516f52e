#include "core/studies/panel/station_paths.h"

#include <algorithm>

namespace tapcast::panel {
namespace {

std::array<SpanDrivers, 4> usualDrivers(const econometric::Station* station) {
    constexpr int plainYear = 2001;
    const std::vector<econometric::WeatherValues> weather =
        station ? station->usual(3) : std::vector<econometric::WeatherValues>(4);
    std::array<SpanDrivers, 4> drivers{};
    for (int quarter = 0; quarter < 4; ++quarter)
        drivers[quarter] =
            spanDrivers(econometric::firstDayOfQuarter(4 * plainYear + quarter),
                        econometric::firstDayOfQuarter(4 * plainYear + quarter + 1), weather[quarter]);
    return drivers;
}

} // namespace

StationQuarters::StationQuarters(const Homes& homes, int station, int firstQuarter, int endQuarter)
    : first(firstQuarter), usual(usualDrivers(station < 0 ? nullptr : &homes.weather.stations[station])) {
    for (int quarter = first; quarter < endQuarter; ++quarter)
        actual.push_back(spanDrivers(econometric::firstDayOfQuarter(quarter),
                                     econometric::firstDayOfQuarter(quarter + 1), homes.weather, station));
    for (const econometric::ClimateMember& member : homes.weather.members)
        members.push_back(usualDrivers(&member.stations[station]));
}

StationPaths::StationPaths(const Homes& homes, const SegmentFit& fit, const StationQuarters& quarters)
    : first(quarters.first) {
    SpanDrivers coefficients{};
    std::ranges::transform(spanDriverNames(), coefficients.begin(),
                           [&fit](const QString& name) { return fit.estimate(name); });
    const auto pushOf = [&coefficients](const SpanDrivers& drivers) {
        double sum = 0;
        for (size_t driver = 0; driver < drivers.size(); ++driver)
            sum += isBlank(coefficients[driver]) ? 0 : coefficients[driver] * drivers[driver];
        return sum;
    };
    const double persistence = fit.persistence();
    const PriceResponse price(persistence, fit.estimate(priceRiseTerm), fit.estimate(priceFallTerm));
    Quarterly usual{};
    std::ranges::transform(quarters.usual, usual.begin(), pushOf);
    const Quarterly cycle = settledCycle(usual, persistence);
    for (const std::array<SpanDrivers, 4>& member : quarters.members) {
        Quarterly extra{};
        for (int quarter = 0; quarter < 4; ++quarter)
            extra[quarter] = pushOf(member[quarter]) - usual[quarter];
        memberEffects.push_back(settledCycle(extra, persistence));
    }
    const double held = price.push(lastPriceOf(homes), blank);
    for (int quarter = 0; quarter < 4; ++quarter)
        settled[quarter] = cycle[quarter] + held / (1 - persistence);

    std::vector<double> ofPrice;
    for (int quarter = first; quarter < first + std::ssize(quarters.actual); ++quarter)
        ofPrice.push_back(
            price.push(homes.prices.inQuarter(quarter - 1), homes.prices.inQuarter(quarter - 2)));
    // Before the prices start, the first of them is taken to have held.
    const auto known = std::ranges::find_if_not(ofPrice, isBlank);
    const double earliest = known == ofPrice.end() ? held : *known;
    double byPrice = earliest / (1 - persistence);
    double byWeather = 0;
    for (size_t index = 0; index < ofPrice.size(); ++index) {
        const size_t season = (first + index) % 4;
        const double extra = pushOf(quarters.actual[index]) - usual[season];
        byPrice = persistence * byPrice + (isBlank(ofPrice[index]) ? earliest : ofPrice[index]);
        byWeather = persistence * byWeather + (isBlank(extra) ? 0 : extra);
        pushes.push_back(usual[season] + extra + ofPrice[index]);
        past.push_back(cycle[season] + byPrice + byWeather);
        weatherEffect.push_back(isBlank(extra) ? blank : byWeather);
    }
}

} // namespace tapcast::panel
