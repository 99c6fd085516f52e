#pragma once

#include "core/base/table.h"

#include <cstdint>

namespace tapcast::screening {

struct SyntheticOptions {
    int locations = 300;
    int months = 120; ///< Ending in December 2024.
    std::uint64_t seed = 1;
    double faultRate = 0.005; ///< The chance that a bill is a planted outlier.
    /// Bill some homes bimonthly or quarterly, and add the blemishes of a real extract: gaps, repeats,
    /// second meters, corrections, and short, empty and constant records.
    bool untidy = false;
};

struct SyntheticBills {
    Table table;               ///< location, month, use (US gal/d), in that order.
    std::vector<bool> planted; ///< For each row.
};

/// Made-up homes; every figure is assumed. Use is level × trend × season × noise. Four homes in five use
/// about 170 gal/d with a mild season; the rest irrigate, and use about 700 gal/d with a season of ±30 to 70%
/// that peaks in late spring. Trends run from −4 to +3% a year, and noise is lognormal with σ = 0.15.
/// A planted outlier is 3 to 15 times what the bill would have been, evenly on a log scale.
SyntheticBills syntheticBills(const SyntheticOptions& options);

} // namespace tapcast::screening
