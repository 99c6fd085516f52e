#include "core/base/unit_conversion.h"
#include "core/io/reading/heading.h"
#include "core/io/text_guard.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/year_text.h"

#include <cstdlib>

using namespace tapcast;
using namespace tapcast::io;

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    const QString text = QString::fromUtf8(data, static_cast<qsizetype>(size));
    const double number = readNumber({data, size}).withPoint;
    const std::optional<double> plain = parseNumber(text);
    if ((plain && !isBlank(number) && number != *plain) || unguardText(guardText(text)) != text)
        std::abort();
    readDate({data, size});
    dateFromNumber(number, serialOf1970);
    readYear(text);
    parseUnit(text);
    splitLabel(text);
    splitYear(text);
    if (const std::optional<ReadOptions> options = ReadOptions::fromText(text))
        options->toText();
    return 0;
}
