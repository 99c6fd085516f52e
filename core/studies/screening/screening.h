#pragma once

#include "core/studies/screening/examiner.h"

// Tampa Bay Water's screening of billing records (Clayton and others, WaterSmart Innovations, 2017): a bulk
// screen on each location's peak, then Cook's distance on what its trend and season leave unexplained.

namespace tapcast::screening {

/// What one threshold, k and rule would flag.
struct Outcome {
    double threshold = 0;
    double cook = 0;
    Rule rule = Rule::And;
    qint64 locations = 0;     ///< That pass the bulk screen.
    qint64 months = 0;        ///< Billing periods in those.
    qint64 thresholdOnly = 0; ///< Those of them that Cook's distance cannot judge.
    qint64 flaggedLocations = 0;
    qint64 flaggedMonths = 0;

    bool operator==(const Outcome&) const = default;
};

/// What became of the table's rows and locations.
struct Counts {
    qint64 rows = 0;
    qint64 incomplete = 0; ///< Without a location, a month or a use.
    qint64 repeats = 0;
    qint64 negatives = 0;
    qint64 summed = 0;
    qint64 months = 0; ///< The rows less the four counts above.
    qint64 locations = 0;
    std::array<qint64, longestPeriod> byPeriod = {};
    std::array<qint64, 4> byStanding = {};
};

struct FlaggedLocation {
    int location = 0;
    int period = 1;
    int months = 0;
    double peak = 0;
    Standing standing = Standing::Testable;
    int flags = 0;
};

struct NegativeBill {
    int location = 0;
    Bill bill;
};

/// Lists are in order of location and month. Nothing depends on the order of the rows or on the threads.
struct Summary {
    Counts counts;
    /// Each rule at Tampa's thresholds of 2,000 to 5,000 US gal/d and k of 4 and 8, and at the options' own.
    std::vector<Outcome> outcomes;
    Outcome chosen;
    std::vector<Finding> flags;
    std::vector<FlaggedLocation> locations;
    std::vector<NegativeBill> negatives;
    /// The commonest gap between bills, which is the period of a location whose own bills do not show one.
    int usualPeriod = 1;
    bool irregular = false; ///< Most gaps are no billing period, and the bills do not give their days.
};

/// Nothing when cancelled.
std::optional<Summary> screen(const Ledger& ledger, const Options& options,
                              const Progress* progress = nullptr);

/// Examines `locations` again, as screen() did when it found `usualPeriod`. Calls `visit` on many threads.
void revisit(const Ledger& ledger, std::span<const int> locations, const Options& options, int usualPeriod,
             const Progress* progress,
             const std::function<void(int location, const Examiner&, std::span<const Bill>)>& visit);

} // namespace tapcast::screening
