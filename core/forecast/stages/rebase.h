#pragma once

#include "core/forecast/inputs.h"

namespace tapcast {

/// With F the growth forecast, A the base-year return, b the base year and E the forecast's last year:
enum class Rebase {
    BaseYear,   ///< F(t) + (A − F(b)) × max(E − t, 0) / (E − b)
    Full,       ///< F(t) × A / F(b)
    FullOffset, ///< F(t) + A − F(b)
    None,       ///< F(t)
};

/// The words of the `rebase` setting, in the order of Rebase.
const QStringList& rebaseNames();

struct GrowthPoint {
    int year = 0;
    double count = 0;
};

/// F for each year from `first` to `last`: straight between the points, and past the last of them
/// at the mean yearly step of its last five years. Needs two points or more, in order, from `first` or
/// before.
std::vector<double> yearlyGrowth(const std::vector<GrowthPoint>& points, int first, int last);

/// `growth` starts in the base year and is given for `givenYears` (E − b) after it. Year b is always A.
std::vector<RebasedCount> rebase(const std::vector<double>& growth, int givenYears, Rebase option);

template <class Real>
Real rebased(const RebasedCount& count, const Real& baseCount) {
    return Real(count.offset) + Real(count.weight) * baseCount;
}

} // namespace tapcast
