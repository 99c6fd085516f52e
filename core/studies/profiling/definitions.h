#pragma once

#include "core/studies/profiling/totals.h"

namespace tapcast::profiling {

namespace indexKinds {
inline const QString social = QStringLiteral("social");
inline const QString billing = QStringLiteral("billing");
inline const QString infrastructure = QStringLiteral("infrastructure");
inline const QString other = QStringLiteral("other");
} // namespace indexKinds

/// An index is scale × numerator / denominator. Each of those is totals joined by + and −; an empty
/// denominator is 1.
struct Definition {
    QString index;
    QString kind;
    QString numerator;
    QString denominator;
    double scale = 100;

    /// The totals that it names and `totals` lacks.
    QStringList missingFrom(const Totals& totals) const;
    /// By area; blank where the denominator is nil.
    std::vector<double> evaluate(const Totals& totals) const;
};

/// Mamade's (2013) indexes. The social ones name the counts of Portugal's 2011 census.
std::vector<Definition> presetDefinitions(const Options& options);

std::vector<Definition> readDefinitions(const Table& table, Problems& problems);
Table definitionsTable(const std::vector<Definition>& definitions);

} // namespace tapcast::profiling
