#pragma once

#include <QDate>
#include <QList>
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

/// How many days a cell of a date column covers; 1 for a blank.
int daysIn(double date);
/// Spreadsheets hold a month as one of its days. So where three or more dates are all the same day of their
/// months, or all the last, this makes them months, and says so.
bool turnIntoMonths(QList<double>& dates);

} // namespace tapcast
