#pragma once

#include "core/studies/profiling/definitions.h"

namespace tapcast::profiling {

/// An index, a factor's scores or a consumption variable.
struct AreaValues {
    QString name;
    QString kind;
    std::vector<double> values; ///< By area; blank where unknown.
};

struct Eligibility {
    QString obstacle;        ///< Why the area is not eligible, if it is not.
    QString billingObstacle; ///< The same, for billing indexes.

    bool allows(const QString& kind) const {
        return (kind == indexKinds::billing ? billingObstacle : obstacle).isEmpty();
    }
};

struct Indexes {
    QStringList areas;
    std::vector<AreaValues> list;
    std::vector<Eligibility> eligibility; ///< By area.
    std::vector<Definition> definitions;

    // Only where they were worked out from a register of connections.
    Network network;
    std::vector<Weight> weights;
    Totals totals;

    QStringList kinds() const;
};

/// From a register of connections and its side tables, or from a row for each area and a column for each
/// index.
Indexes buildIndexes(const Table& data, const SideTables& tables, const Options& options, Problems& problems);

/// The table's columns of numbers, a value for each row, but for the column `except`. Text is warned of.
std::vector<AreaValues> numericColumns(const Table& table, const QList<int>& except, Problems& problems);

} // namespace tapcast::profiling
