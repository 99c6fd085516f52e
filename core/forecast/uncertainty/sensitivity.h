#pragma once

#include "core/forecast/outcome.h"
#include "core/forecast/uncertainty/sampler.h"
#include "core/stats/sobol.h"

// What drives the uncertainty of one outcome, key by key: a key's zones and cohorts count as one.
// Every function here gives nothing if it is cancelled, or after adding an error.

namespace tapcast {

/// The outcome with one setting at its P10 and at its P90, and all else central.
struct Swing {
    QStringList keys; ///< With several, the first is swung and the rest follow as far as they are correlated.
    double low = 0;   ///< At P10, so above `high` for a setting that lowers the outcome.
    double high = 0;

    /// The keys, joined by "+".
    QString name() const { return keys.join('+'); }
};

/// A swing for each key, widest first. The plan of `options` is not used.
std::optional<std::vector<Swing>> runTornado(const Forecast& central, const Outcome& outcome,
                                             const UncertaintyOptions& options, Problems& problems);

struct Influence {
    Swing swing;
    stats::SobolIndices indices;
};

/// Enough for intervals of about ±0.03.
constexpr int usualSobolSamples = 4096;

/// Sobol indices, largest total first. Correlated keys are one group, since variance cannot be split between
/// them. It takes samples × (groups + 2) runs.
std::optional<std::vector<Influence>> runSobol(const Forecast& central, const Outcome& outcome,
                                               const UncertaintyOptions& options, Problems& problems);

/// How far a sample of one size typically misses, in the outcome's unit: root mean square errors over
/// independent repeats, against one much larger hypercube.
struct Convergence {
    stats::Sampling method = stats::Sampling::Hypercube;
    int samples = 0;
    double meanError = 0;
    double medianError = 0;
    double p90Error = 0;
};

/// For hypercubes, then random samples, of 16, 32 … 1,024 draws. Only the seed of the plan is used.
std::optional<std::vector<Convergence>> runConvergence(const Forecast& central, const Outcome& outcome,
                                                       const UncertaintyOptions& options, Problems& problems);

} // namespace tapcast
