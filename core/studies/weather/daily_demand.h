#pragma once

#include "core/base/table.h"
#include "core/studies/weather/history.h"
#include "core/studies/weather/seasons.h"

#include <QDate>

#include <span>

namespace tapcast::weather {

/// A year, or half of one, needs this share of its days to be used.
constexpr double leastCoverage = 0.9;

/// Distribution input less leakage and non-household use, for every day from the first to the last.
struct DailyDemand {
    QDate first;
    std::vector<double> mlD;    ///< Blank where the day is missing.
    std::vector<bool> excluded; ///< By the user.

    std::vector<QDate> conflicts; ///< Given twice with different values, so taken as missing.
    int unusableRows = 0;         ///< For a whole month, or an impossible year.
    int filledDays = 0;           ///< Whose leakage or non-household use was interpolated.

    int size() const { return static_cast<int>(mlD.size()); }
    QDate date(int day) const { return first.addDays(day); }
    /// May lie outside the series.
    int dayOf(QDate when) const { return static_cast<int>(first.daysTo(when)); }
    double usable(int day) const { return excluded[day] ? blank : mlD[day]; }
    void exclude(QDate from, QDate to);
};

/// From `rows` of a table with the columns date, ml_d, leakage and non_household, in any order. A repeated
/// day counts once. Leakage or non-household use that only some days have runs straight between them,
/// since taking it off those days alone would make peaks of the others.
DailyDemand dailyDemand(const Table& table, std::span<const qsizetype> rows);

/// The total on days that every part has; a day excluded from any part is excluded.
DailyDemand totalOf(std::span<const DailyDemand* const> parts);

/// Summer and winter demand, for the years that have enough days of each.
History seasonalDemand(const DailyDemand& daily, const Seasons& seasons);

} // namespace tapcast::weather
