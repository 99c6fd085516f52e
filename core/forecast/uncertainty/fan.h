#pragma once

#include "core/forecast/outcome.h"
#include "core/forecast/uncertainty/sampler.h"
#include "core/stats/percentiles.h"

// Each draw runs the whole pipeline, calibration included, and keeps the central forecast's target multiplier
// and option yields. Every function here gives nothing if it is cancelled, or after adding an error.

namespace tapcast {

/// Each measure is summarised from its own draws: a company percentile is not a sum of zones', and PCC's is
/// not a ratio of percentiles.
struct Fan {
    Slice slice;
    int baseYear = 0;
    std::array<std::vector<stats::DrawSummary>, demandMeasures.size()> years; ///< To the final year.

    const stats::DrawSummary& at(DemandMeasure measure, int year) const {
        return years[static_cast<size_t>(measure)][year - baseYear];
    }
};

/// A fan for each slice. Where only some draws leave a cohort any homes, its PHC and PCC are of those draws,
/// with a note.
std::optional<std::vector<Fan>> runFans(const Forecast& central, const std::vector<Slice>& slices,
                                        const UncertaintyOptions& options, Problems& problems);

/// The draws behind one year of a fan, in order; stats/percentiles.h makes histograms and chances of them.
struct YearDraws {
    Slice slice;
    int year = 0;
    std::array<std::vector<double>, demandMeasures.size()> values;

    const std::vector<double>& of(DemandMeasure measure) const {
        return values[static_cast<size_t>(measure)];
    }
};

std::optional<std::vector<YearDraws>> runYearDraws(const Forecast& central, const std::vector<Slice>& slices,
                                                   int year, const UncertaintyOptions& options,
                                                   Problems& problems);

/// The full forecast of one draw, counted from 0. Its values() are that draw's inputs.
std::optional<Forecast> replayDraw(const Forecast& central, int draw, const UncertaintyOptions& options,
                                   Problems& problems);

} // namespace tapcast
