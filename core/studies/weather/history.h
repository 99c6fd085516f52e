#pragma once

#include "core/base/number.h"

#include <array>
#include <map>

namespace tapcast::weather {

enum Homes { UnmeasuredHomes, MeasuredHomes, AllHomes };
using ByHomes = std::array<double, 3>;
constexpr ByHomes blankByHomes = {blank, blank, blank};

/// What is known of one past reporting year. Any part may be blank.
struct PastYear {
    ByHomes pcc = blankByHomes; ///< l/head/day, with overlays divided out.
    double meterPenetration = blank;
    QString method;          ///< Of reporting.
    bool partReturn = false; ///< Some of its returns are missing, so it has no PCC.

    double temperature = blank; ///< The summer's mean, °C.
    double rain = blank;        ///< The summer's total, mm.
    double sunshine = blank;    ///< The summer's total, hours.
    bool monthFilled = false;   ///< One summer month is the record's mean for that month.

    double summerMlD = blank; ///< Mean daily demand in each half of the year.
    double winterMlD = blank;
    double overWinter = blank; ///< The whole year's mean demand ÷ its winter's.

    bool hasWeather() const { return !isBlank(temperature) && !isBlank(rain); }
};

using History = std::map<int, PastYear>;

} // namespace tapcast::weather
