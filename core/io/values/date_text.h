#pragma once

#include "core/base/number.h"
#include "core/io/read_options.h"

#include <string_view>

namespace tapcast::io {

constexpr double secondsInDay = 86400;
/// 1970-01-01 as a spreadsheet's serial number, in its two date systems.
constexpr double serialOf1970 = 25569;
constexpr double serialOf1970From1904 = 24107;

/// What a cell's text comes to in each order, as days since 1970-01-01; blank where it is no date that way.
struct DateReading {
    double dayFirst = blank;
    double monthFirst = blank;
    bool orderMatters = false; ///< Day and month are both numbers, before the year.
    bool wholeMonth = false;
    double seconds = blank;   ///< After midnight, if a time of day is given.
    double utcOffset = blank; ///< Hours, if given.

    double in(DateOrder order) const { return order == DateOrder::DayFirst ? dayFirst : monthFirst; }
    bool isDate() const { return !isBlank(dayFirst) || !isBlank(monthFirst); }
};

/// Reads 2024-01-31, 2024/01/31, 31/01/2024, 1/31/24, 31.01.2024, 31 Jan 2024 and Jan 31, 2024, each
/// perhaps with a time; and the months 2024-01, 01/2024 and Jan-24. Years of two digits run from 1940.
DateReading readDate(std::string_view text);

/// A number that stands for a date: 20240131, 202401, or a serial number counted so that 1970-01-01
/// is `epoch`.
DateReading dateFromNumber(double number, double epoch);

/// Days since 1970-01-01, whose fraction is the time of day.
DateReading dateFromDays(double days);

/// The month that holds a day, both as a date column holds them (see Period).
double monthHolding(double day);

} // namespace tapcast::io
