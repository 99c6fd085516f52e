#pragma once

#include "core/base/table.h"

namespace tapcast::regression {

/// The error flags of a monitor's readings.
struct Flags {
    QStringList names;
    std::vector<QList<int>> combinations; ///< Places in `names`, rising. The first is empty.
    std::vector<int> ofRow;               ///< In `combinations`.
};

/// From a `flags` column of names, and from each column of yes and no that is not among `others`.
Flags flagsOf(const Table& readings, const QStringList& others, Problems& problems);

/// For each combination, the first of its flags that drops a day, or −1.
std::vector<int> droppingFlags(const Flags& flags, const std::optional<QStringList>& chosen,
                               Problems& problems);

/// flags, readings, share, mean_litres, dropped; the commonest first.
Table flagsTable(const Flags& flags, const std::vector<int>& dropping, const QList<double>& litres);

} // namespace tapcast::regression
