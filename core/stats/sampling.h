#pragma once

#include "core/stats/random.h"

#include <string_view>
#include <vector>

namespace tapcast::stats {

enum class Sampling {
    Hypercube, ///< One draw in each of `count` equally likely slices, in random order.
    Random,
};

/// A stream for Random that depends on a name alone (FNV-1a), so that no input's draws depend on another's.
std::uint64_t streamOf(std::string_view name);

/// Draws columns of standard normal scores, all finite.
class ScoreSampler {
public:
    ScoreSampler(int count, Sampling method);

    std::vector<double> operator()(Random random) const;

private:
    /// The middle of a hypercube's slice, which every column shares.
    struct Middle {
        double score;
        double width; ///< Of the slice in scores, at the slope there.
    };

    int m_count;
    std::vector<Middle> m_middles; ///< Empty for random sampling.
};

/// Square and symmetric, by row.
using Correlations = std::vector<std::vector<double>>;

/// Whether any variables can have these correlations: the matrix is positive semi-definite.
bool arePossible(const Correlations& correlations);

/// Reorders each column of scores so that their rank correlations come close to `target`, which must be
/// possible (Iman and Conover, 1982). Each column keeps its values, and the first its order.
void correlateRanks(std::vector<std::vector<double>>& columns, const Correlations& target);

} // namespace tapcast::stats
