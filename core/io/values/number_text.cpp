#include "core/io/values/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <string>

namespace tapcast::io {
namespace {

using namespace std::string_view_literals;

constexpr size_t longestNumber = 64;
constexpr int exactDigits = 15;
constexpr std::array<double, exactDigits + 1> powersOfTen = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                             1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

double exactValue(std::string_view text) {
    double number = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), number);
    return result.ec == std::errc() && result.ptr == text.data() + text.size() ? number : blank;
}

/// Nearly every number in a large file is digits with at most one mark. Up to 15 digits and their power
/// of ten are exact as doubles, so one division gives the correctly rounded value.
bool readPlain(std::string_view text, NumberReading& reading) {
    const char* const end = text.data() + text.size();
    const char* const first = text.data() + (text.front() == '-' ? 1 : 0);
    const double sign = first == text.data() ? 1 : -1;
    const char* at = first;
    quint64 digits = 0;
    for (; at != end && isDigit(*at); ++at)
        digits = digits * 10 + (*at - '0');
    const qsizetype before = at - first;
    if (before == 0 || before > exactDigits || (at != end && *at != '.' && *at != ','))
        return false;
    if (at == end) {
        reading.withPoint = reading.withComma = sign * static_cast<double>(static_cast<qint64>(digits));
        return true;
    }
    const bool point = *at == '.';
    for (++at; at != end && isDigit(*at); ++at)
        digits = digits * 10 + (*at - '0');
    const qsizetype after = at - first - before - 1;
    if (at != end || (before + after > exactDigits && !point))
        return false;
    const double whole = sign * static_cast<double>(static_cast<qint64>(digits));
    (point ? reading.withPoint : reading.withComma) =
        before + after > exactDigits ? exactValue(text) : whole / powersOfTen[after];
    if (after == 3 && before <= 3 && *first != '0')
        (point ? reading.withComma : reading.withPoint) = whole;
    return true;
}

bool allDigits(std::string_view text) {
    return std::ranges::all_of(text, isDigit);
}

/// One to three digits that do not start with 0, then groups of three after one and the same mark.
bool isGrouped(std::string_view text) {
    const size_t lead = std::ranges::find_if_not(text, isDigit) - text.begin();
    if (lead == 0 || lead > 3 || text[0] == '0' || (text.size() - lead) % 4 != 0 ||
        "., '"sv.find(text[lead]) == std::string::npos)
        return false;
    for (size_t at = lead; at < text.size(); at += 4) {
        if (text[at] != text[lead] || !allDigits(text.substr(at + 1, 3)))
            return false;
    }
    return true;
}

double valueWith(std::string_view text, char mark) {
    const std::string_view exponent = text.substr(std::min(text.find_first_of("eE"), text.size()));
    text.remove_suffix(exponent.size());
    const std::string_view whole = text.substr(0, text.find(mark));
    const std::string_view fraction = text.substr(std::min(whole.size() + 1, text.size()));
    if (!allDigits(fraction) || !(allDigits(whole) || (exponent.empty() && isGrouped(whole))))
        return blank;
    std::string plain;
    std::ranges::copy_if(whole, std::back_inserter(plain), isDigit);
    return exactValue(plain.append(".").append(fraction).append(exponent));
}

/// With typographers' spaces, apostrophes and minus signs as their plain forms.
std::string plainCharacters(std::string_view text) {
    static constexpr std::array<std::pair<std::string_view, char>, 6> forms = {
        {{"\u00A0", ' '}, {"\u202F", ' '}, {"\u2009", ' '}, {"’", '\''}, {"−", '-'}, {"–", '-'}}};
    std::string plain(text);
    for (const auto& [fancy, simple] : forms) {
        for (size_t at = plain.find(fancy); at != std::string::npos; at = plain.find(fancy, at))
            plain.replace(at, fancy.size(), 1, simple);
    }
    return plain;
}

} // namespace

NumberReading readNumber(std::string_view text) {
    NumberReading reading;
    if (text.empty() || text.size() > longestNumber || readPlain(text, reading))
        return reading;
    const std::string plain = plainCharacters(text);
    text = plain;
    bool negative = text.size() > 2 && text.front() == '(' && text.back() == ')';
    if (negative) {
        text = text.substr(1, text.size() - 2);
    } else if (text.front() == '-' || text.front() == '+') {
        negative = text.front() == '-';
        text.remove_prefix(1);
    }
    reading.percent = text.ends_with('%');
    if (reading.percent)
        text.remove_suffix(text.ends_with(" %") ? 2 : 1);
    reading.withPoint = (negative ? -1 : 1) * valueWith(text, '.');
    reading.withComma = (negative ? -1 : 1) * valueWith(text, ',');
    return reading;
}

bool equalsIgnoringCase(std::string_view text, std::string_view word) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
    return std::ranges::equal(text, word, {}, lower);
}

bool meansMissing(std::string_view text) {
    static constexpr std::array words = {"na"sv, "n/a"sv, "#n/a"sv, "nan"sv, "n.a."sv, "null"sv, "missing"sv,
                                         ":"sv,  "[x]"sv, "[z]"sv,  "–"sv,   "—"sv,    "<na>"sv};
    return text.find_first_not_of('-') == std::string::npos ||
           text.find_first_not_of('.') == std::string::npos ||
           std::ranges::any_of(words,
                               [text](std::string_view word) { return equalsIgnoringCase(text, word); });
}

bool isSpreadsheetError(std::string_view text) {
    static constexpr std::array errors = {"#DIV/0!"sv, "#VALUE!"sv, "#REF!"sv,   "#NAME?"sv,
                                          "#NUM!"sv,   "#NULL!"sv,  "#SPILL!"sv, "#CALC!"sv};
    return std::ranges::find(errors, text) != errors.end();
}

} // namespace tapcast::io
