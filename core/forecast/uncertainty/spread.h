#pragma once

#include "core/base/table.h"
#include "core/project/setting_spec.h"
#include "core/stats/distribution.h"

#include <algorithm>

namespace tapcast {

/// One value's distribution. A draw beyond the setting's range is held at that end of it.
struct Spread {
    stats::Distribution distribution;
    Range range;

    double held(double value) const { return std::clamp(value, range.low, range.high); }
    double atScore(double score) const { return held(distribution.atScore(score)); }
    double quantile(double probability) const { return held(distribution.quantile(probability)); }
};

/// A user's distribution for a setting with this value and range. Nothing, with an error, if it cannot be
/// read, is impossible or has limits outside the range. It warns where over 1% of draws would be held at
/// the range, where the value lies outside the distribution, and where a relative spread has nothing to
/// scale.
std::optional<Spread> typedSpread(const QString& text, double value, const Range& range, Problems& problems,
                                  const Place& place = {});

/// A default or estimated distribution, which must suit any value: a limit that the value has already
/// passed is dropped, and whatever else is impossible is fixed.
Spread builtInSpread(const QString& text, double value, const Range& range);

/// Columns `value` and `density`, from P0.1 to P99.9 or the distribution's limits. No rows for a fixed value.
Table densityTable(const Spread& spread, int points = 200);

/// False for settings that no draw changes: the target, whose multiplier is kept, category shares, and the
/// trends that only shape the central trend.
bool isSampled(const QString& key);

} // namespace tapcast
