#pragma once

#include "core/forecast/system/balance.h"
#include "core/forecast/uncertainty/sampler.h"
#include "core/stats/percentiles.h"

namespace tapcast {

/// Without a supply, the surplus and the chances are blank.
struct BalanceDraws {
    stats::DrawSummary input;
    stats::DrawSummary perHead;
    stats::DrawSummary surplus;
    double chanceOfDeficit =
        blank;                   ///< That distribution input and target headroom exceed the water available.
    double chanceByThen = blank; ///< That they do in this year or any before.
    double chanceOfShortfall = blank; ///< That distribution input alone does.
};

struct BalanceFan {
    Slice slice;
    std::vector<BalanceDraws> years; ///< From the base year to the final year.
};

/// Closes the balance in each draw of runFans(). Nothing if cancelled, or after adding an error.
std::optional<std::vector<BalanceFan>> runBalanceFans(const Forecast& central,
                                                      const std::vector<Slice>& slices,
                                                      const UncertaintyOptions& options, Problems& problems);

} // namespace tapcast
