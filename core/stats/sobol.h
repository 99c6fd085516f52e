#pragma once

#include <span>

namespace tapcast::stats {

/// A share of the output's variance with its 95% interval, each kept within 0 and 1.
struct VarianceShare {
    double estimate = 0;
    double low = 0;
    double high = 0;
};

struct SobolIndices {
    VarianceShare firstOrder; ///< What knowing the input would remove.
    VarianceShare total;      ///< What would be left if all the others were known.
};

/// `a` and `b` are the outputs of two independent samples, and `mixed` those of the first with one input
/// taken from the second. Each index is the steadier of two estimates: Jansen's (1999) and that of Saltelli
/// and others (2010). Intervals are by the delta method. All are 0 where the output does not vary.
SobolIndices sobolIndices(std::span<const double> a, std::span<const double> b,
                          std::span<const double> mixed);

} // namespace tapcast::stats
