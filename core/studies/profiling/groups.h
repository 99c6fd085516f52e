#pragma once

#include "core/stats/ward.h"
#include "core/studies/flows/patterns.h"
#include "core/studies/profiling/indexes.h"

// The metered areas' patterns are clustered by Ward's method. An unmetered area takes the mean pattern of
// the group whose mean factor scores are nearest to its own.

namespace tapcast::profiling {

struct Group {
    std::vector<int> areas; ///< Its metered areas that have indexes.
    std::vector<double> pattern;
};

struct Assignment {
    int area = 0;
    int group = 0;
    double distance = 0; ///< The root mean square difference of scores.
};

struct Groups {
    std::vector<flows::Pattern> metered; ///< The tree's leaves, on the step that they all share.
    stats::Linkage linkage;
    double cut = 0;
    std::vector<int> groupOfLeaf;
    std::vector<Group> list;
    std::vector<Assignment> unmetered;
};

Groups groupPatterns(const Table& patterns, const QStringList& areas, const std::vector<AreaValues>& factors,
                     const Options& options, Problems& problems);

/// Over those of `areas` that have a value.
double meanOver(const AreaValues& values, const std::vector<int>& areas);

} // namespace tapcast::profiling
