#pragma once

#include "core/studies/econometric/prices.h"
#include "core/studies/econometric/weather.h"

// What the model of meter reads explains use by, apart from its own lag.

namespace tapcast::panel {

inline const QString priceRiseTerm = QStringLiteral("price_rise");
inline const QString priceFallTerm = QStringLiteral("price_fall");

/// The shares of the days in three seasons, December to February being the reference, then the weather.
constexpr int seasonCount = 3;
using SpanDrivers = std::array<double, seasonCount + econometric::weatherTermCount>;

const QStringList& spanDriverNames();
/// Positions in SpanDrivers: the seasons, and what `weather` can give.
std::vector<int> spanDriversOf(const econometric::Weather& weather);

SpanDrivers spanDrivers(int start, int end, const econometric::WeatherValues& weather);
/// With blank weather for a `station` of −1.
SpanDrivers spanDrivers(int start, int end, const econometric::Weather& weather, int station);

/// The two price terms of a quarter, which are of the quarter before. The first is blank if that has no
/// price.
std::array<double, 2> priceDrivers(const econometric::Prices& prices, int quarter);

} // namespace tapcast::panel
