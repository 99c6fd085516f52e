#pragma once

#include "core/stats/least_squares.h"
#include "core/studies/profiling/indexes.h"

// A consumption variable is regressed on the factors that correlate with it strongly, over the metered areas.
// An unmetered area's interval is ŷ ± t √(s² + se(ŷ)²). The leave-one-out error chooses the factors afresh
// without each area, since choosing them on all areas would flatter it.

namespace tapcast::profiling {

struct Correlation {
    double r = blank; ///< Blank with under four areas, or a constant.
    int areas = 0;
};

struct Estimate {
    int area = 0;
    double value = blank;
    double low = blank;
    double high = blank;
    bool extrapolated = false; ///< One of its scores lies beyond those of the metered areas.
};

struct Relation {
    AreaValues variable;
    std::vector<Correlation> correlations;  ///< By factor.
    std::optional<stats::LeastSquares> fit; ///< Nothing if no factor correlates strongly.
    std::vector<Estimate> predictions;      ///< For the unmetered areas that have the factors.
    std::vector<Estimate> leftOut;          ///< Each metered area, from the others.
    double leftOutError = blank;            ///< Root mean square.
    double meanError = blank;               ///< The same, had each been given the others' mean.
};

/// The variables of one scenario, by area, from a table such as the flow study's. Totals that grow with an
/// area's size, and reference values, are no variables.
std::vector<AreaValues> consumptionVariables(const Table& table, const QStringList& areas,
                                             const Options& options, Problems& problems);

Relation relate(const AreaValues& variable, const std::vector<AreaValues>& factors, const Options& options);

} // namespace tapcast::profiling
