#pragma once

#include "core/studies/weather/history.h"
#include "core/studies/weather/monthly_weather.h"
#include "core/studies/weather/seasons.h"

namespace tapcast::weather {

/// Gives every year of the record its summer: the temperature, weighted by days, and the rain. One missing
/// month is filled with the record's mean for that month; with more, the year has no weather.
/// All years take one kind of temperature, which is returned: the best that serves as many of the years
/// already in `history` as any other.
Reading addSummers(History& history, const MonthlyWeather& record, const Seasons& seasons);

} // namespace tapcast::weather
