#pragma once

#include <span>
#include <vector>

// Ward's (1963) clustering on Euclidean distances. Joining A and B has the height
// √(2|A||B| / (|A| + |B|)) × the distance between their means, as in SciPy's ward and R's ward.D2.

namespace tapcast::stats {

/// Numbered as SciPy does: the n leaves from 0, then n + i for the i-th merge; `left` is the lower.
struct Merge {
    int left = 0;
    int right = 0;
    double height = 0;
    int size = 0;

    bool operator==(const Merge&) const = default;
};

/// n − 1 merges, lowest first.
using Linkage = std::vector<Merge>;

/// The points must be finite and of one length. Empty for fewer than two.
Linkage ward(std::span<const std::vector<double>> points);

/// Each leaf's cluster when merges above `height` are undone, numbered from 0 by their first leaves.
std::vector<int> cutTree(const Linkage& linkage, double height);

/// A height that leaves so many clusters, or as near as the tree allows: half way between two merges.
double heightForClusters(const Linkage& linkage, int clusters);

/// The leaves from left to right, so that no branches cross.
std::vector<int> leafOrder(const Linkage& linkage);

} // namespace tapcast::stats
