#include "core/studies/econometric/weather.h"

#include <algorithm>

namespace tapcast::econometric {

const QStringList& weatherTermNames() {
    static const QStringList names = {"tmax_anomaly",     "rain_anomaly", "evaporation_anomaly",
                                      "days_over_30",     "days_over_40", "days_over_2mm",
                                      "run_without_rain", "run_up_to_1mm"};
    return names;
}

WeatherValues Station::over(int start, int end) const {
    WeatherValues sums{};
    std::array<int, anomalyCount> known{};
    double dry = 0;
    double nearlyDry = 0;
    for (int index = std::max(start, firstDay) - firstDay; index < std::min(end, endDay()) - firstDay;
         ++index) {
        for (int variable = 0; variable < anomalyCount; ++variable) {
            if (const double anomaly = anomalies[variable][index]; !isBlank(anomaly)) {
                sums[variable] += anomaly;
                ++known[variable];
            }
        }
        const double high = days[Warmth][index];
        const double rain = days[Rain][index];
        sums[Over30] += high > 30 ? 1 : 0;
        sums[Over40] += high > 40 ? 1 : 0;
        sums[WetDays] += rain > 2 ? 1 : 0;
        dry = rain <= 0 ? dry + 1 : 0;
        nearlyDry = rain <= 1 ? nearlyDry + 1 : 0;
        sums[DryRun] = std::max(sums[DryRun], dry);
        sums[NearlyDryRun] = std::max(sums[NearlyDryRun], nearlyDry);
    }
    constexpr std::array variableOf = {Warmth, Rain, Evaporation, Warmth, Warmth, Rain, Rain, Rain};
    const double length = end - start;
    for (int term = 0; term < weatherTermCount; ++term) {
        const int count = known[variableOf[term]];
        const double scale = term < anomalyCount ? 1.0 / count : term < DryRun ? length / count : 1;
        sums[term] = count >= 0.9 * length ? sums[term] * scale : blank;
    }
    return sums;
}

std::vector<WeatherValues> Station::usual(int monthsInPeriod) const {
    const int periods = 12 / monthsInPeriod;
    std::vector<WeatherValues> means(periods, WeatherValues{});
    std::vector<WeatherValues> counts = means;
    for (int period = monthOf(normalFrom) / monthsInPeriod; period <= monthOf(endDay()) / monthsInPeriod;
         ++period) {
        const int start = firstDayOfMonth(period * monthsInPeriod);
        const WeatherValues values = over(start, firstDayOfMonth((period + 1) * monthsInPeriod));
        for (int term = 0; term < weatherTermCount && start >= normalFrom; ++term) {
            means[period % periods][term] += isBlank(values[term]) ? 0 : values[term];
            counts[period % periods][term] += isBlank(values[term]) ? 0 : 1;
        }
    }
    for (int period = 0; period < periods; ++period)
        std::ranges::transform(means[period], counts[period], means[period].begin(), std::divides());
    return means;
}

int Weather::stationFor(const QString& name, const QString& zone) const {
    const auto found = std::ranges::find(stations, name.isEmpty() ? zone : name, &Station::name);
    if (found != stations.end())
        return static_cast<int>(found - stations.begin());
    return stations.size() == 1 && (name.isEmpty() || stations.front().name.isEmpty()) ? 0 : -1;
}

std::pair<int, int> Weather::years(int startMonth) const {
    std::pair range(latestYear, earliestYear);
    for (const Station& station : stations) {
        range.first = std::min(range.first, yearOf(dateOf(station.normalFrom), startMonth));
        range.second = std::max(range.second, yearOf(dateOf(station.endDay() - 1), startMonth));
    }
    return range;
}

} // namespace tapcast::econometric
