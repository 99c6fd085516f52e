#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace tapcast::flows {

/// Seconds since 1970: an instant in UTC, or a wall-clock time, as each name says.
using Seconds = qint64;

constexpr int minute = 60;
constexpr int hour = 3600;
constexpr int day = 86400;

/// Rounds down, for times before 1970 too.
constexpr Seconds floorDivide(Seconds value, Seconds divisor) {
    return value / divisor - (value % divisor < 0 ? 1 : 0);
}

/// A time zone as a list of clock changes, which is far quicker to look up than QTimeZone.
class Clock {
public:
    struct Change {
        Seconds instant = 0;
        int offset = 0; ///< Ahead of UTC, from then on.
    };

    /// The instants at which the clock shows a time: the same one twice, but for the hours that it repeats
    /// (`earlier` < `later`) or skips.
    struct Showings {
        Seconds earlier = 0;
        Seconds later = 0;
        bool skipped = false;
    };

    /// UTC.
    Clock() = default;
    /// `changes` are in order; the first offset also holds before its instant.
    explicit Clock(std::vector<Change> changes) : m_changes(std::move(changes)) {}
    /// An IANA name such as Europe/London, UTC, or a fixed offset such as +01:00 or UTC-5.
    static std::optional<Clock> named(const QString& name);

    int offsetAt(Seconds instant) const;
    Seconds wallTime(Seconds instant) const { return instant + offsetAt(instant); }
    Showings showings(Seconds wallTime) const;
    /// ISO 8601 with the offset: "2021-10-31T02:00:00+01:00".
    QString text(Seconds instant) const;

private:
    std::vector<Change> m_changes;
};

/// "+01:00".
QString offsetText(int offset);

} // namespace tapcast::flows
