#pragma once

#include "core/forecast/outcome.h"
#include "core/forecast/uncertainty/sampler.h"

#include <span>

namespace tapcast {

/// The results that are wanted of each draw.
struct Propagation {
    std::vector<Slice> slices;
    std::vector<DemandMeasure> measures;
    int firstYear = 0;
    int lastYear = 0;
    size_t memory = size_t{1200} << 20; ///< The bytes to work within. Less takes longer, and changes nothing.
};

/// Every draw of one result: PHC and PCC are blank where a draw leaves no homes.
struct DrawnResult {
    int slice = 0; ///< In Propagation::slices.
    DemandMeasure measure = DemandMeasure::MlD;
    int year = 0;
    std::span<const double> values; ///< Valid only during the call.
    int worker = 0;                 ///< As for parallelFor().
};

/// Runs the whole pipeline for each draw, keeping `central`'s target multiplier, and hands each result to
/// `take` once, from several threads. False if cancelled.
bool propagate(const Forecast& central, const Draws& draws, const Propagation& wanted,
               const UncertaintyOptions& options, const std::function<void(const DrawnResult&)>& take);

/// One outcome in every draw. It reports no progress, and is empty if cancelled.
std::vector<double> outcomesOf(const Forecast& central, const Draws& draws, const Outcome& outcome,
                               const UncertaintyOptions& options);

} // namespace tapcast
