#pragma once

#include "core/studies/panel/homes.h"

// Made-up meter reads that follow the model, for the example, the tests and the benchmark.

namespace tapcast::panel {

/// What is planted in one kind of dwelling.
struct PlantedResponse {
    double persistence = 0;
    double rise = 0; ///< Long-run elasticities.
    double fall = 0;
    double warmth = 0; ///< Log use for each °C of anomaly.
    double litres = 0; ///< Roughly a property's daily use.
};

struct SyntheticOptions {
    QStringList zones = {"North", "South"};
    int properties = 1800; ///< Two in three are houses.
    int quarters = 26;     ///< The last is the first of 2024.
    int members = 12;
    std::uint64_t seed = 1;
    PlantedResponse houses = {0.4, -0.218, -0.212, 0.015, 330};
    PlantedResponse flats = {0.25, -0.063, -0.058, 0.004, 215};
};

struct SyntheticReads {
    Table reads; ///< Named "data".
    SideTables tables;
};

SyntheticReads syntheticReads(const SyntheticOptions& options = {});

} // namespace tapcast::panel
