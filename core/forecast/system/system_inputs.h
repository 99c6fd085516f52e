#pragma once

#include "core/forecast/inputs.h"

// What the water balance adds to the household forecast. Yearly vectors start at the base year.

namespace tapcast {

/// A zone's part of a non-residential study, in Ml/d at the level's price in historical average weather.
struct NonHouseholdModel {
    std::vector<double> metered; ///< Use for each property × the properties, over the segments.
    std::vector<double> unmetered;
    std::vector<double> densification; ///< Empty for none.
    double priceRatio = 1;             ///< The base year's price ÷ that of the year of the level.
    ParameterId elasticity = 0;
    ParameterId climate = 0;
    ParameterId error = 0;
    ParameterId bias = 0;
};

struct ZoneSystem {
    std::optional<NonHouseholdModel> model;
    DatedSeries priceChange; ///< From 0 in the base year; empty for none.
    std::vector<double> largeUsers;
    ParameterId other = 0;
    ParameterId dryFactor = 0;
    ParameterId peakFactor = 0;
    ParameterId unbilledMetered = 0;
    ParameterId unbilledUnmetered = 0;
    ParameterId topUp = 0;
    DatedSeries recycledProperties;
    DatedSeries realLosses;
};

struct Supply {
    std::vector<double> available; ///< Empty where there is none.
    std::vector<double> headroom;
};

/// Other weather, as the values that it gives the climate uplifts.
struct WeatherCase {
    QString name;
    int year = 0; ///< For a past year's.
    std::vector<std::pair<ParameterId, double>> values;
};

struct SystemInputs {
    std::vector<ZoneSystem> zones;
    std::vector<std::array<Supply, plannings.size()>> supplies; ///< By zone, then the company.
    ParameterId underRegistration = 0;
    ParameterId unauthorised = 0;

    QString member; ///< The climate projection in use; empty for historical average weather.
    std::vector<WeatherCase>
        members; ///< Historical average weather, then from the lowest; empty for no ensemble.
    std::vector<WeatherCase> weatherYears;
};

} // namespace tapcast
