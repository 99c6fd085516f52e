#pragma once

#include "core/stats/principal_components.h"
#include "core/studies/profiling/indexes.h"

// Reduces one kind of index to a few factors. Each round drops the indexes that load weakly on every
// factor, until the variance and KMO wanted are both reached or nothing is left to drop.

namespace tapcast::profiling {

struct Round {
    QStringList indexes;
    stats::PrincipalComponents components;
    QStringList dropped; ///< After this round.

    double explained() const;
};

struct Factors {
    QString kind;
    std::vector<int> areas; ///< Those eligible that have every index.
    std::vector<Round> rounds;
    QList<std::pair<QString, QString>> leftOut; ///< Each index that is not in the last round, and why.
    bool adequate = false;
    std::vector<AreaValues> scores; ///< Named KIND_1, KIND_2…
};

/// No rounds, with a warning, if under two indexes vary or under three areas have them.
Factors findFactors(const Indexes& indexes, const QString& kind, const Options& options, Problems& problems);

} // namespace tapcast::profiling
