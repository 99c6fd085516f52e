#pragma once

#include "core/project/study.h"

#include <array>
#include <map>

// What a forecast takes from saved panel and non-residential studies. Results may come from an altered file,
// so a row that makes no sense is passed over.

namespace tapcast {

/// Ratios to use in historical average weather, by member or year, then zone.
using WeatherRatios = std::map<QString, QMap<QString, double>>;

struct SavedWeather {
    WeatherRatios members;
    WeatherRatios years;
};

struct PanelSegment {
    double persistence = 0;
    double priceRise = blank; ///< The coefficients.
    double priceFall = blank;
    double rise = blank; ///< The long-run elasticities.
    double fall = blank;
    double error = 0; ///< The standard error of the first of those that there is.
    double lastPrice = blank;
};

struct PanelLevel {
    QString zone;
    QString group;
    QString segment;
    double properties = 0;
    std::array<double, 4> litres{}; ///< By calendar quarter.
};

struct SavedPanel {
    QString name;
    QString whyNone; ///< Where it has no levels.
    std::vector<PanelLevel> levels;
    QMap<QString, PanelSegment> segments;
    QStringList lostSegments; ///< Those whose properties have no level.
    SavedWeather weather;
};

struct NonResidentialLevel {
    QString zone;
    QString segment;
    double properties = blank; ///< Blank where the study counts none.
    double mlD = 0;
    double priceRatio = 1;
};

struct SavedNonResidential {
    QString whyNone;
    std::vector<NonResidentialLevel> levels;
    QStringList lostSeries;     ///< Those that could not be modelled.
    QMap<QString, double> bias; ///< By zone.
    SavedWeather weather;
};

/// From the study's results. One that has none, but holds all its data, is run here.
SavedPanel savedPanelOf(const Study& study);
SavedNonResidential savedNonResidentialOf(const Study& study);

} // namespace tapcast
