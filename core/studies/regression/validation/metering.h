#pragma once

#include "core/studies/regression/model.h"

// What a monitor says about meters. Both look at every row of the data, whatever the filter.

namespace tapcast::regression {

/// group, years, n, low, q1, median, q3, high, mean: a box of the response for each year of the homes that
/// gained a meter, from five before (−1 is the last without) to five after (1 is the first with); and first
/// one for homes that never did. Whiskers reach the furthest value within 1.5 box lengths.
std::optional<Table> boxesAroundMetering(const Model& model, const Roles& roles, Problems& problems);

/// zone, n, observed, modelled, meter_coefficient, std_error: modelled less observed for measured homes,
/// for all zones together and then for each. The error allows for homes that repeat.
std::optional<Table> estimateMeterCoefficient(const Model& model, const Roles& roles, Problems& problems);

} // namespace tapcast::regression
