#pragma once

#include "core/stats/ward.h"
#include "core/studies/flows/options.h"
#include "core/studies/flows/series.h"

#include <array>

// The months' mean days are clustered by Ward's method. A cluster below the cut is summer or winter by the
// mean warmth of its months; one that lies between the others and is clearly neither stays so. The weekdays
// are then clustered within each season.

namespace tapcast::flows {

enum class Season { Neither, Winter, Summer };

/// Mean days of cleaned flow, clustered. Each vector has an entry for each leaf.
struct CurveTree {
    std::vector<int> members; ///< Months or weekdays, from 1: those with enough readings.
    std::vector<std::vector<double>> curves;
    std::vector<double> days;
    stats::Linkage linkage;
};

/// What the user has decided for one DMA.
struct SeasonChoices {
    std::optional<double> cut;
    std::array<std::optional<Season>, 12> months;
};

struct Seasons {
    CurveTree months;
    double cut = 0;
    std::vector<int> clusters; ///< By leaf.
    std::array<Season, 12> ofMonth = {};
    std::array<bool, 12> overruled = {};
    CurveTree winterWeekdays;
    CurveTree summerWeekdays;

    Season of(const Moment& moment) const { return ofMonth[moment.month - 1]; }
};

Seasons findSeasons(const FlowSeries& series, const std::vector<Moment>& moments,
                    const SeasonChoices& choices, const Options& options);

/// As tables spell it: neither, winter or summer.
QString keyOf(Season season);

} // namespace tapcast::flows
