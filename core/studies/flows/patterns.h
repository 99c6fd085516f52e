#pragma once

#include "core/base/table.h"

namespace tapcast::flows {

/// Multipliers for equal steps from midnight.
struct Pattern {
    QString dma;
    QString scenario;
    std::vector<double> multipliers;

    /// Time-weighted means over `count` steps a day.
    std::vector<double> resampled(size_t count) const;
};

/// "06:15", for the start of each of so many steps in a day.
QStringList timesOfDay(qsizetype steps);

/// From a table of dma, multiplier and perhaps scenario, in which each pattern's rows are in order of time.
/// A pattern with a blank, or whose steps are no whole minutes, is left out with a warning.
std::vector<Pattern> patternsOf(const Table& table, Problems& problems);

} // namespace tapcast::flows
