#pragma once

#include "core/base/table.h"
#include "core/stats/random.h"
#include "core/studies/flows/clock.h"

// Made-up loggers with known seasons and faults, for the example, the tests and the benchmark.

namespace tapcast::flows {

/// The traits are in standard deviations.
struct SyntheticArea {
    QString name;
    int clients = 1000;
    double age = 0;    ///< Of its people: older ones rise later and use less.
    double wealth = 0; ///< Richer ones use more, and water gardens on summer evenings.
    double wear = 0;   ///< Of its pipes, which leak the more.

    int connections() const { return clients / 5; }
    double litresPerClient() const { return 330 + 45 * wealth - 30 * age; }
};

std::vector<SyntheticArea> syntheticAreas(int count, std::uint64_t seed = 1);

/// A bell-shaped draw with a standard deviation of 1, never beyond ±3.5.
double syntheticNoise(stats::Random& random);

enum class Planting { Burst, Spike, FlatLine };

struct Planted {
    int area = 0;
    Planting kind = Planting::Burst;
    Seconds start = 0;
    Seconds end = 0;
};

struct SyntheticOptions {
    int days = 365; ///< From 1 January 2023, on a clock that keeps UTC.
    int step = 15 * minute;
    int faults = 3;      ///< Of each kind in each area, after the first five weeks.
    double noise = 0.05; ///< As a share of the flow.
    std::uint64_t seed = 1;
};

struct SyntheticFlows {
    Table table; ///< dma, time, flow.
    std::vector<Planted> planted;
};

/// Summer is June to September. A burst adds the mean flow for 2 to 12 hours, a spike multiplies one
/// reading by 3 to 6, and a flat line holds a reading for 4 to 12 hours.
SyntheticFlows syntheticFlows(const std::vector<SyntheticArea>& areas, const SyntheticOptions& options = {});

} // namespace tapcast::flows
