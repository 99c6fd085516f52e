#include "core/io/values/year_text.h"

#include "core/base/period.h"
#include "core/base/year.h"
#include "core/io/values/date_text.h"

#include <QRegularExpression>

namespace tapcast::io {
namespace {

std::optional<int> yearOfDate(double day, bool wholeMonth) {
    if (isBlank(day))
        return std::nullopt;
    const QDate date = Period::fromNumber(day).start;
    const bool mangled = date.day() == 1 && date.month() == (date.year() + 1) % 100;
    if (mangled || (!wholeMonth && date.day() == 1 && date.month() == 4))
        return date.year();
    return date.day() == 31 && date.month() == 3 ? std::optional(date.year() - 1) : std::nullopt;
}

std::optional<YearReading> fromDate(const QString& text) {
    // Where the mangled year has lost its date format, only the serial number is left.
    const std::optional<double> serial = parseNumber(text);
    const DateReading date = serial ? dateFromNumber(*serial, serialOf1970) : readDate(text.toStdString());
    for (const double day : {date.dayFirst, date.monthFirst}) {
        const std::optional<int> year = yearOfDate(day, date.wholeMonth);
        if (year && (!serial || (*year >= 2000 && *year <= 2011)))
            return YearReading{*year, YearForm::Date};
    }
    return std::nullopt;
}

} // namespace

int YearReading::start(std::optional<YearIs> yearIs) const {
    if (form != YearForm::Bare && form != YearForm::Fiscal)
        return written;
    const YearIs usual = form == YearForm::Bare ? YearIs::Start : YearIs::End;
    return yearIs.value_or(usual) == YearIs::End ? written - 1 : written;
}

std::optional<YearReading> readYear(const QString& text) {
    static const QRegularExpression pattern(
        R"(^(?:(FY)[ '-]?|mid[ -])?(\d{4}|\d\d)(?:[.,]0+|\s*[-/–—_]\s*(\d{2,4}))?$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(text.trimmed());
    if (!match.hasMatch())
        return fromDate(text);
    const bool fiscal = match.capturedLength(1) > 0;
    const bool twoDigits = match.capturedLength(2) == 2;
    const int digits = match.captured(2).toInt();
    const int year = twoDigits ? (digits == 0 ? 2100 : 2000 + digits) : digits;
    if (year < earliestYear || year > latestYear)
        return std::nullopt;
    if (match.capturedLength(3) == 0) {
        if (twoDigits && !fiscal)
            return std::nullopt;
        return YearReading{year, fiscal ? YearForm::Fiscal : YearForm::Bare, twoDigits};
    }
    // Dragging 2098-99 down a sheet gives 2099-100.
    const int end = match.captured(3).toInt();
    const bool follows = end == year + 1 || end == (year + 1) % 100 || end == (year + 1) % 1000;
    return follows ? std::optional(YearReading{year, YearForm::Span, twoDigits}) : std::nullopt;
}

} // namespace tapcast::io
