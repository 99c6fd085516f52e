#pragma once

#include "core/studies/screening/ledger.h"
#include "core/studies/screening/options.h"

#include <array>

namespace tapcast::screening {

constexpr int leastMonthsTested = 24;
/// A billing period is 1, 2, 3 or this many months.
constexpr int longestPeriod = 6;

/// Whether Cook's distance can judge a record, and if not, why.
enum class Standing { Testable, Short, AllZero, Constant };

/// One location's mean daily use, with an entry for each billing period that has a bill. Periods follow the
/// calendar: January and February are one bimonthly period, January to March one quarter.
struct Record {
    int period = 1;          ///< In months.
    std::vector<int> months; ///< Of each period's last bill, rising.
    std::vector<double> use;
    double peak = 0;
    bool constant = true; ///< Every period was billed the same, before any division by its days.

    int repeats = 0; ///< Bills dropped for being the same as another.
    int summed = 0;  ///< Bills added to another of their period.
    std::vector<Bill> negatives;

    size_t size() const { return months.size(); }
    /// By its bills alone. It is short with under two years of them.
    Standing standing() const;
};

/// How often each billing period lies between a location's bills.
struct Gaps {
    std::array<qint64, longestPeriod> counts = {}; ///< By months, less one.
    qint64 others = 0;

    Gaps() = default;
    explicit Gaps(std::span<const Bill> bills);
    Gaps& operator+=(const Gaps& other);

    qint64 total() const;
    /// The commonest, or the shortest of those that tie.
    int commonest() const;
    /// The commonest, if it is alone in that and occurs three times; else 0.
    int clearPeriod() const;
};

/// Drops exact repeats, sets negative bills aside and sums the rest of each period. A volume is divided by
/// its own days where it has them, else by those of the `period` months that end with its month. Daily
/// use is summed within a month, as for two meters, and averaged over the months of a period.
void buildRecord(std::span<const Bill> bills, int period, const Options& options, Record& record);

} // namespace tapcast::screening
