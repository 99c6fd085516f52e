#pragma once

#include <chrono>
#include <cmath>

// Screening counts months from January of year 0, so that month % 12 is the calendar month. It meets tens of
// millions of dates, which rules out QDate; the numbers are those of Period.

namespace tapcast::screening {

constexpr int monthsInYear = 12;

/// The month that holds a cell of a date column.
inline int monthOf(double date) {
    const std::chrono::year_month_day day{
        std::chrono::sys_days(std::chrono::days(static_cast<int>(std::floor(date))))};
    return static_cast<int>(day.year()) * monthsInYear +
           static_cast<int>(static_cast<unsigned>(day.month())) - 1;
}

/// In days since 1970.
inline int firstDayOf(int month) {
    const std::chrono::sys_days day =
        std::chrono::year(month / monthsInYear) / (month % monthsInYear + 1) / 1;
    return static_cast<int>(day.time_since_epoch().count());
}

/// The cell of a date column that stands for the whole month.
inline double dateOf(int month) {
    return firstDayOf(month) + 0.5;
}

} // namespace tapcast::screening
