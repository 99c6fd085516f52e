#pragma once

#include "core/studies/profiling/factors.h"
#include "core/studies/profiling/groups.h"
#include "core/studies/profiling/relations.h"

// From what is known of every area to estimates for those without a meter, after Mamade (2013).

namespace tapcast::profiling {

struct Summary {
    Indexes indexes;
    std::vector<Factors> kinds; ///< Those with no rounds too.
    std::vector<AreaValues> scores;
    std::vector<Relation> relations;
    Groups groups;
    Problems problems;
};

/// `data` is a table of indexes or a register of connections: see buildIndexes().
Summary analyse(const Table& data, const SideTables& tables, const Options& options);

} // namespace tapcast::profiling
