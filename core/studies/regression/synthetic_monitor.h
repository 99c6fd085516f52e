#pragma once

#include "core/base/shape.h"
#include "core/studies/regression/monitor/prepare.h"

#include <cstdint>

// Made-up households whose expected use is the published model's, less 101 l/day once they have a meter.
// Their make-up and their scatter are assumed. `water_butt` and `showers` have no effect; `showers` is
// wrongly 0 throughout one year; and one home in seven has no rateable value.

namespace tapcast::regression {

/// Gives back the published coefficients, with syntheticFilter.
inline const QString syntheticFormula =
    QStringLiteral("phc ~ adults + children + interaction(flagged, type) + rateable_value");
inline const QString syntheticFilter = QStringLiteral("status == \"unmeasured\"");

struct SyntheticOptions {
    int properties = 2000;
    int firstYear = 2014;
    int years = 9;
    QStringList zones = {"North", "East", "South", "West"};
    std::uint64_t seed = 1;
};

/// A row for each property and year, with the columns that prepareMonitor() gives.
Table syntheticHomes(const SyntheticOptions& options);

/// The same homes as daily readings, of which one in ten is flagged and wrong, with surveys and records.
Monitor syntheticMonitor(const SyntheticOptions& options);

struct SyntheticSubzones {
    Table table;
    std::vector<Shape> shapes;
};

/// Forty for each zone. Their use follows the published model and meter coefficient, a factor for the
/// zone, and a patch of higher use that the model knows nothing of.
SyntheticSubzones syntheticSubzones(const SyntheticOptions& options);

} // namespace tapcast::regression
