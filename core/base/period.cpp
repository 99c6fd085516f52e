#include "core/base/period.h"

#include "core/base/number.h"

#include <QDateTime>
#include <QSet>

#include <cmath>

namespace tapcast {
namespace {

constexpr qint64 julianDayOf1970 = 2440588;
constexpr double secondsPerDay = 86400;

} // namespace

double Period::toNumber() const {
    return static_cast<double>(start.toJulianDay() - julianDayOf1970) + (wholeMonth ? 0.5 : 0);
}

Period Period::fromNumber(double number) {
    const double day = std::floor(number);
    return {QDate::fromJulianDay(static_cast<qint64>(day) + julianDayOf1970), number != day};
}

QString Period::toText() const {
    return start.toString(Qt::ISODate).left(wholeMonth ? 7 : 10);
}

std::optional<Period> Period::fromText(QStringView text) {
    text = text.trimmed();
    if ((text.size() != 7 && text.size() != 10) || text[4] != u'-')
        return std::nullopt;
    const bool month = text.size() == 7;
    const QDate date = QDate::fromString(text.toString() + (month ? "-01" : ""), Qt::ISODate);
    return date.isValid() ? std::optional(Period{date, month}) : std::nullopt;
}

QString formatTime(double seconds) {
    const auto whole = static_cast<qint64>(std::round(seconds));
    return QDateTime::fromSecsSinceEpoch(whole, Qt::UTC).toString(Qt::ISODate).chopped(1);
}

std::optional<double> parseTime(QStringView text) {
    text = text.trimmed();
    const std::optional<Period> day = Period::fromText(text.left(10));
    const QTime time = text.size() > 11 ? QTime::fromString(text.mid(11), Qt::ISODate) : QTime(0, 0);
    if (!day || day->wholeMonth || !time.isValid())
        return std::nullopt;
    return day->toNumber() * secondsPerDay + time.msecsSinceStartOfDay() / 1000.0;
}

int daysIn(double date) {
    return !isBlank(date) && Period::fromNumber(date).wholeMonth
               ? Period::fromNumber(date).start.daysInMonth()
               : 1;
}

bool turnIntoMonths(QList<double>& dates) {
    QSet<QDate> distinct;
    for (const double date : std::as_const(dates)) {
        if (!isBlank(date) && !Period::fromNumber(date).wholeMonth)
            distinct << Period::fromNumber(date).start;
    }
    const auto sameDay = [&distinct](QDate date) { return date.day() == distinct.begin()->day(); };
    const auto endsMonth = [](QDate date) { return date.day() == date.daysInMonth(); };
    if (distinct.size() < 3 ||
        !(std::ranges::all_of(distinct, sameDay) || std::ranges::all_of(distinct, endsMonth)))
        return false;
    for (double& date : dates) {
        if (const QDate day = isBlank(date) ? QDate() : Period::fromNumber(date).start; day.isValid())
            date = Period{day.addDays(1 - day.day()), true}.toNumber();
    }
    return true;
}

} // namespace tapcast
