#pragma once

#include "core/base/number.h"
#include "core/io/read_options.h"

#include <string_view>

namespace tapcast::io {

/// What a cell's text comes to under each decimal mark; blank where it is no number that way.
/// 0,435 and 1.234,5 need a comma; 12.5 needs a point; 1,234 is 1234 or 1.234; 12 is 12 either way.
struct NumberReading {
    double withPoint = blank;
    double withComma = blank;
    bool percent = false; ///< It ended in %, which the values leave out.

    double with(DecimalMark mark) const { return mark == DecimalMark::Point ? withPoint : withComma; }
    bool isNumber() const { return !isBlank(withPoint) || !isBlank(withComma); }
};

/// Takes trimmed UTF-8. Thousands may be marked by the other mark, spaces or apostrophes; a negative by
/// a minus sign or brackets.
NumberReading readNumber(std::string_view text);

/// NA, #N/A, NaN, --- and the other ways of saying that there is no value.
bool meansMissing(std::string_view text);

/// #REF!, #DIV/0! and the other errors that a spreadsheet leaves in a cell, apart from #N/A.
bool isSpreadsheetError(std::string_view text);

inline bool isDigit(char c) {
    return static_cast<unsigned char>(c - '0') < 10;
}

/// `word` is in lower case.
bool equalsIgnoringCase(std::string_view text, std::string_view word);

} // namespace tapcast::io
