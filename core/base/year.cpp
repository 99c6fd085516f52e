#include "core/base/year.h"

#include <algorithm>

namespace tapcast {
namespace {

std::optional<int> digits(QStringView text) {
    const bool allDigits = std::ranges::all_of(text, [](QChar c) { return c >= u'0' && c <= u'9'; });
    return allDigits && !text.isEmpty() ? std::optional(text.toInt()) : std::nullopt;
}

} // namespace

QString formatYear(int year, YearStyle style) {
    if (style == YearStyle::Calendar)
        return QString::number(year);
    return QString::number(year) + '-' + QString::number((year + 1) % 100).rightJustified(2, '0');
}

std::optional<int> parseYear(QStringView text) {
    text = text.trimmed();
    const std::optional<int> start = text.size() >= 4 ? digits(text.left(4)) : std::nullopt;
    if (!start || *start < earliestYear || *start > latestYear)
        return std::nullopt;
    if (text.size() == 4)
        return start;

    const QStringView rest = text.mid(4).trimmed();
    if (!QStringView(u"-/–").contains(rest.front()))
        return std::nullopt;
    const QStringView end = rest.mid(1).trimmed();
    const int expected = end.size() == 2 ? (*start + 1) % 100 : *start + 1;
    return digits(end) == expected ? start : std::nullopt;
}

int yearOf(QDate date, int startMonth) {
    return date.month() >= startMonth ? date.year() : date.year() - 1;
}

} // namespace tapcast
