#pragma once

#include "core/studies/panel/options.h"

#include <span>

namespace tapcast::panel {

struct Read {
    int start = 0;
    int end = 0; ///< The day after its last.
    double litres = 0;

    int days() const { return end - start; }
    double daily() const { return litres / days(); }
};

/// A property's reads that are of no use.
struct LeftOut {
    int zero = 0;
    int overlapping = 0;
    int unusable = 0; ///< Blank, negative, or ending before they start.
};

/// Every property's usable reads: in order, and never overlapping.
struct Reads {
    QStringList properties;
    QList<qsizetype> firstRows; ///< By property, in the data.
    std::vector<LeftOut> leftOut;
    std::vector<Read> all;
    std::vector<size_t> starts; ///< By property, and one more.
    int firstQuarter = 0;
    int endQuarter = 0;

    std::span<const Read> of(size_t property) const {
        return std::span(all).subspan(starts[property], starts[property + 1] - starts[property]);
    }
};

/// Of two reads that overlap, the one that starts later is left out. Nothing after an error.
std::optional<Reads> readsOf(const Table& data, const Options& options, Problems& problems);

struct QuarterUse {
    int quarter = 0;
    Read use; ///< Its days are those that were read, which need not be all between its ends.
    int daysRead = 0;

    double daily() const { return use.litres / daysRead; }
};

/// Each read's volume shared between calendar quarters, by days.
std::vector<QuarterUse> apportioned(std::span<const Read> reads);
bool isWholeQuarter(const QuarterUse& part);

/// Each read whole, in the quarter that holds its middle; shorter reads that share one are joined. A
/// quarterly read that follows on from another takes the next quarter, so that a few days' slip in the
/// reading round makes no gap.
std::vector<QuarterUse> byQuarter(std::span<const Read> reads);

/// `quarters`: apportioned() for every property.
Table quartersTable(const Reads& reads);

} // namespace tapcast::panel
