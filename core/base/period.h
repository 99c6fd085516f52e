#pragma once

#include <QDate>
#include <QString>

#include <optional>

namespace tapcast {

/// What a date column holds: a day, or a whole month (weather comes as either).
struct Period {
    QDate start;
    bool wholeMonth = false;

    /// Days since 1970-01-01, plus a half to mark a month, so that periods sort as numbers.
    double toNumber() const;
    static Period fromNumber(double number);

    /// ISO 8601: "2021-04-30", or "2021-04" for a month.
    QString toText() const;
    static std::optional<Period> fromText(QStringView text);
};

/// A time column holds seconds since 1970-01-01 on the wall clock, with no time zone.
/// The text is ISO 8601: "2021-04-30T06:15:00".
QString formatTime(double seconds);
std::optional<double> parseTime(QStringView text);

} // namespace tapcast
