#pragma once

#include "core/base/table.h"

#include <array>
#include <map>

namespace tapcast::weather {

/// The three ways to have a temperature, best first, then rain and sunshine.
enum Reading { MeanTemperature, MidRangeTemperature, MaximumTemperature, Rain, Sunshine };
constexpr int readingCount = 5;

struct Month {
    int days = 0;
    std::array<double, readingCount> perDay = {blank, blank, blank, blank,
                                               blank}; ///< °C; mm and hours a day.
};

/// One station's record.
struct MonthlyWeather {
    std::map<int, Month> months; ///< By 12 × calendar year + month − 1.
    /// The mean of each calendar month over the record, from January.
    std::array<Month, 12> usual;
};

/// By station, from the columns station, date, tmax, tmin, tmean, rain and sunshine. A row for a whole month
/// is used as it stands. Otherwise the month is the mean of its days, and is blank with under 80% of them.
QHash<QString, MonthlyWeather> monthlyWeather(const Table& weather);

} // namespace tapcast::weather
