#pragma once

#include "core/stats/least_squares.h"
#include "core/studies/nonresidential/series.h"

// Use for each property = (level + β₁ΔT + β₂ΔR + β₃ΔE) × season × (1 + e·ṗ). The trend is fitted so that it
// does not pass for weather, and is not carried forward.

namespace tapcast::nonresidential {

using Monthly = std::array<double, 12>;

/// By calendar month: the mean ratio to a centred 12-month moving average, scaled to average 1. Nothing
/// unless each month has a ratio. `firstMonth` is that of the first value.
std::optional<Monthly> seasonalFactors(std::span<const double> values, int firstMonth);

struct Model {
    QString whyNone; ///< Empty where the rest holds.
    Monthly seasons{};
    stats::LeastSquares regression;
    std::array<double, econometric::anomalyCount> weather{}; ///< 0 for a term that it lacks.
    int levelFrom = 0;                                       ///< As an index into the series.
    double level = blank;                                    ///< Deseasonalised and weather-corrected.
    double levelPrice = blank;

    bool ok() const { return whyNone.isEmpty(); }
    /// Blank where a term that it has is blank.
    double weatherEffect(const econometric::WeatherValues& anomalies) const;
    /// Litres a day for each property, at the level's price.
    double litres(int month, const econometric::WeatherValues& anomalies) const {
        return std::max(level + weatherEffect(anomalies), 0.0) * seasons[month % 12];
    }
};

econometric::WeatherValues anomaliesIn(const History& history, const Series& series, int month);

/// From the series' first `months` alone. The level is of the chosen year, or the last twelve of those months
/// if that is earlier.
Model fitSeries(const History& history, const Series& series, int months, const Options& options);

/// Ml/d in a past month, under its actual weather, price and properties.
double hindcastOf(const History& history, const Series& series, const Model& model, int index,
                  const Options& options);

} // namespace tapcast::nonresidential
