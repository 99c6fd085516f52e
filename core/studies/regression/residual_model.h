#pragma once

#include "core/studies/weather/year_factors.h"

// What a household model leaves unexplained, year by year. The ratio of reported to modelled use is regressed
// on time, with a shift for each reporting method. What is left is regressed on whichever of the summer's
// rain, temperature and sunshine explains most of it.

namespace tapcast::regression {

struct ResidualYear {
    int year = 0;
    double ratio = 0;
    double line = 0;
    double weather = blank; ///< The value of the chosen variable.
    double effect = blank;  ///< What that adds to the ratio, against the mean of these years.
};

enum class ResidualWeather { Rain, Temperature, Sunshine };

struct ResidualModel {
    std::vector<ResidualYear> years;
    weather::Estimate trend;                 ///< A fraction of the line's base-year value, each year.
    std::optional<ResidualWeather> variable; ///< Nothing with under five years of any.
    double rSquared = blank;
    weather::Estimate normalFactor; ///< Takes the base year's weather out of its use.
};

/// `modelled` is all households' PCC by year. Nothing with under five years to fit.
std::optional<ResidualModel> fitResidualModel(const weather::YearFactors& past,
                                              const std::map<int, double>& modelled, int baseYear);

QString describe(ResidualWeather variable);

} // namespace tapcast::regression
