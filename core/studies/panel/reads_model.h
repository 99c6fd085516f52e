#pragma once

#include "core/studies/panel/fits.h"
#include "core/studies/panel/homes.h"

// ln c(t) = α ln c(t−1) + β₁ p(t−1)·[rose or held] + β₂ p(t−1)·[fell] + β′x(t) + η + ε, for each segment,
// where c is a read's litres a day and x is over the read's own dates.

namespace tapcast::panel {

struct ReadsFit {
    SegmentFit fit;
    std::vector<int> properties;
    double meanPrice = blank;
};

/// For each segment that has properties. Incomplete if cancelled.
std::vector<ReadsFit> fitReads(const Homes& homes, const Options& options, const Place& place,
                               Problems& problems);

/// `elasticities`: the long-run β p̄ / (1 − α) for a rise and a fall, with errors by the delta method.
Table elasticitiesTable(const Homes& homes, const std::vector<ReadsFit>& fits);

/// `reads`: each read as the model sees it.
Table readsTable(const Homes& homes);

/// The price of the last quarter that was fitted; blank without prices.
double lastPriceOf(const Homes& homes);

} // namespace tapcast::panel
