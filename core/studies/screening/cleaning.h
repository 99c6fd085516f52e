#pragma once

#include "core/studies/screening/decisions.h"
#include "core/studies/screening/screening.h"

namespace tapcast::screening {

struct Cleaning {
    Decisions decisions;
    Action otherwise = Action::Keep; ///< For a flagged month with no decision of its own.
};

struct Cleaned {
    /// A row for each billing period of each location: location, month, use, raw_use, decision (blank unless
    /// flagged), period (consecutive numbers, for a panel), season (for a regression) and any class.
    /// A dropped month has a blank use, as has one that should be replaced but has no replacement.
    Table table;
    Problems problems;
};

/// `usualPeriod` is what screen() found with the same options. No columns when cancelled.
Cleaned clean(const Ledger& ledger, const Options& options, int usualPeriod, const Cleaning& cleaning,
              const Progress* progress = nullptr);

} // namespace tapcast::screening
