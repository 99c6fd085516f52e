#pragma once

#include "core/studies/regression/model.h"

// The validations that fit a model again to some of its rows. A row that such a fit cannot predict, because
// it never saw the row's level, is left out and counted.

namespace tapcast::regression {

struct SamplingOptions {
    int samples = 1000;
    std::uint64_t seed = 1; ///< Fixes the result, whatever the number of threads.
    int threads = 0;
};

/// term, median, mean, sd, n: the estimates over samples of each fraction of the rows, drawn without
/// replacement. `n` counts the samples that settle the term. Several fractions add a `fraction` column.
std::optional<Table> resampleCoefficients(const Model& model, const QList<double>& fractions,
                                          const SamplingOptions& options, Problems& problems,
                                          const Progress* progress = nullptr);

struct Holdout {
    Table summary; ///< statistic, value.
    Table samples; ///< sample, observed, modelled, error_pct.
};

/// Fits the `trainYears` (by default the first half of the years), then predicts the total of samples of a
/// tenth of the other rows.
std::optional<Holdout> holdOutYears(const Model& model, const Roles& roles, const QStringList& trainYears,
                                    const SamplingOptions& options, Problems& problems);

/// zone, n, observed, modelled, error, error_pct, unpredicted: each zone's mean, from a fit to the others.
std::optional<Table> leaveOneZoneOut(const Model& model, const Roles& roles, Problems& problems);

/// term, summer, winter, mean, annual, difference: fits to each half-year's use, on the rows that have both.
std::optional<Table> fitSeasons(const Model& model, const Roles& roles, Problems& problems);

} // namespace tapcast::regression
