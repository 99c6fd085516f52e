#include "core/io/cells/raw_cell.h"

#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/io/size_limits.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"

namespace tapcast::io {

QString RawCell::toText() const {
    switch (kind) {
    case CellKind::Text:
        return QString::fromUtf8(text.data(), std::ssize(text));
    case CellKind::Percent:
        return formatNumber(withoutNoise(number * 100)) + '%';
    case CellKind::Date:
        if (const DateReading date = dateFromDays(number); date.isDate()) {
            return isBlank(date.seconds) ? Period::fromNumber(date.dayFirst).toText()
                                         : formatTime(number * secondsInDay);
        }
        break;
    case CellKind::Clock:
        return formatTime(number * secondsInDay).section('T', 1);
    case CellKind::Uncalculated:
        return "=…";
    case CellKind::Number:
        break;
    }
    return formatNumber(number);
}

int RawRow::filledCount() const {
    return static_cast<int>(std::ranges::count(cells, false, &RawCell::isEmpty));
}

std::string_view trimCell(std::string_view text) {
    constexpr std::string_view noBreakSpace = "\u00A0";
    const auto isPadding = [](char c) { return static_cast<unsigned char>(c) <= ' '; };
    while (!text.empty() && (isPadding(text.front()) || text.starts_with(noBreakSpace)))
        text.remove_prefix(isPadding(text.front()) ? 1 : noBreakSpace.size());
    while (!text.empty() && text.front() != '\'' && (isPadding(text.back()) || text.ends_with(noBreakSpace)))
        text.remove_suffix(isPadding(text.back()) ? 1 : noBreakSpace.size());
    return text;
}

void refuseDamagedWorkbook() {
    throw Refusal{Tr::tr("The workbook is damaged or incomplete."),
                  Tr::tr("Copy or download it again, or open it in Excel and save it as .xlsx.")};
}

void refuseSize(const QString& what, qint64 limit) {
    throw Refusal{Tr::tr("%1 is over the limit of %2 MB.").arg(what).arg(limit / megabyte),
                  Tr::tr("Save only the rows and columns that you need, as CSV.")};
}

} // namespace tapcast::io
