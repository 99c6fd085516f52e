#pragma once

#include "core/base/number.h"
#include "core/studies/flows/clock.h"

#include <QList>
#include <QSet>

#include <cstdint>

namespace tapcast::flows {

struct Marks {
    bool filled : 1 = false; ///< Interpolated across a short gap.
    bool outlier : 1 = false;
    bool constant : 1 = false;
    bool removed : 1 = false;
};

/// A DMA's flow on a regular step. Each value is the mean over the step that starts at its instant.
struct FlowSeries {
    Clock clock;
    Seconds start = 0;
    int step = hour;
    QList<double> flow; ///< m³/h, before cleaning; blank where missing.
    QList<double> median;
    QList<double> qn; ///< Both blank where there was too little history.
    std::vector<Marks> marks;

    int size() const { return static_cast<int>(flow.size()); }
    int slotsPerDay() const { return day / step; }
    Seconds instant(int index) const { return start + static_cast<Seconds>(index) * step; }
    double clean(int index) const { return marks[index].removed ? blank : flow[index]; }
};

enum class DayType { Working, Saturday, Sunday };

/// Where a reading falls on the local calendar.
struct Moment {
    int date = 0; ///< Days since 1970.
    std::int16_t slot = 0;
    std::int16_t year = 0;
    std::int8_t month = 0;   ///< From 1.
    std::int8_t weekday = 0; ///< Monday is 1. A holiday counts as Sunday.

    DayType dayType() const { return static_cast<DayType>(std::max(weekday - Qt::Friday, 0)); }
};

/// One for each reading. `holidays` are days since 1970.
std::vector<Moment> momentsOf(const FlowSeries& series, const QSet<int>& holidays);

} // namespace tapcast::flows
