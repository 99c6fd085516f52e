#include "core/studies/flows/series.h"

#include "core/base/period.h"

namespace tapcast::flows {

std::vector<Moment> momentsOf(const FlowSeries& series, const QSet<int>& holidays) {
    // Steps of over an hour drift by one when the clocks change, and must not slip into the day before.
    const int drift = series.step > hour ? hour : 0;
    std::vector<Moment> moments(series.size());
    Moment moment;
    for (int index = 0; index < series.size(); ++index) {
        const Seconds time = series.clock.wallTime(series.instant(index)) + drift;
        const Seconds days = floorDivide(time, day);
        if (index == 0 || days != moment.date) {
            const QDate date = Period::fromNumber(static_cast<double>(days)).start;
            moment.date = static_cast<int>(days);
            moment.year = static_cast<std::int16_t>(date.year());
            moment.month = static_cast<std::int8_t>(date.month());
            moment.weekday =
                static_cast<std::int8_t>(holidays.contains(moment.date) ? Qt::Sunday : date.dayOfWeek());
        }
        moment.slot = static_cast<std::int16_t>((time - days * day) / series.step);
        moments[index] = moment;
    }
    return moments;
}

} // namespace tapcast::flows
