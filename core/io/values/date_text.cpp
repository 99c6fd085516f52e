#include "core/io/values/date_text.h"

#include "core/base/year.h"
#include "core/io/values/number_text.h"

#include <array>
#include <chrono>

namespace tapcast::io {
namespace {

using namespace std::string_view_literals;

constexpr int firstYearOfLastCentury = 40;

double dayNumber(int year, int month, int day) {
    if (year < earliestYear || year > latestYear || month > 12 || day > 31)
        return blank;
    const auto date = std::chrono::year(year) / month / day;
    return date.ok() ? static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count()) : blank;
}

struct Digits {
    int value = 0;
    int count = 0;

    int asYear() const {
        if (count == 2)
            return value + (value < firstYearOfLastCentury ? 2000 : 1900);
        return count == 4 ? value : 0;
    }
};

Digits takeDigits(std::string_view& text) {
    constexpr int mostDigits = 9;
    Digits digits;
    for (; !text.empty() && isDigit(text.front()) && digits.count < mostDigits; text.remove_prefix(1))
        digits = {digits.value * 10 + (text.front() - '0'), digits.count + 1};
    return digits;
}

bool take(std::string_view& text, std::string_view word) {
    const bool found = equalsIgnoringCase(text.substr(0, word.size()), word);
    text.remove_prefix(found ? word.size() : 0);
    return found;
}

bool abbreviates(std::string_view word, std::string_view name) {
    return word.size() >= 3 && equalsIgnoringCase(word, name.substr(0, word.size()));
}

/// From 1; 0 for a word that may be passed over; -1 for any other.
int monthOf(std::string_view word) {
    static constexpr std::array months = {"january"sv,   "february"sv, "march"sv,    "april"sv,
                                          "may"sv,       "june"sv,     "july"sv,     "august"sv,
                                          "september"sv, "october"sv,  "november"sv, "december"sv};
    static constexpr std::array days = {"monday"sv, "tuesday"sv,  "wednesday"sv, "thursday"sv,
                                        "friday"sv, "saturday"sv, "sunday"sv};
    static constexpr std::array fillers = {"t"sv, "st"sv, "nd"sv, "rd"sv, "th"sv};
    if (std::ranges::any_of(fillers, [word](auto filler) { return equalsIgnoringCase(word, filler); }))
        return 0;
    const auto named = [word](std::string_view name) { return abbreviates(word, name); };
    const auto month = std::ranges::find_if(months, named);
    if (month != months.end())
        return static_cast<int>(month - months.begin()) + 1;
    return std::ranges::any_of(days, named) ? 0 : -1;
}

struct DateParts {
    std::array<Digits, 3> numbers;
    int count = 0;
    int namedMonth = 0;
    bool monthLeads = false;
    bool dotted = false;
};

bool split(std::string_view text, DateParts& parts) {
    const auto isLetter = [](char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; };
    while (!text.empty()) {
        const char c = text.front();
        if (isDigit(c)) {
            if (parts.count == 3)
                return false;
            parts.numbers[parts.count++] = takeDigits(text);
        } else if (c == '-' || c == '/' || c == '.' || c == ' ' || c == ',') {
            parts.dotted |= c == '.' || c == ',';
            text.remove_prefix(1);
        } else {
            const size_t length = std::ranges::find_if_not(text, isLetter) - text.begin();
            const int month = monthOf(text.substr(0, length));
            if (month < 0 || (month > 0 && parts.namedMonth > 0))
                return false;
            parts.monthLeads |= month > 0 && parts.count == 0;
            parts.namedMonth += month;
            text.remove_prefix(length);
        }
    }
    return true;
}

DateReading certain(double day, bool wholeMonth = false) {
    return {day, day, false, wholeMonth};
}

DateReading assemble(const DateParts& parts) {
    const auto& [a, b, c] = parts.numbers;
    if (parts.namedMonth > 0) {
        if (parts.count == 1 && (parts.monthLeads || a.count == 4))
            return certain(dayNumber(a.asYear(), parts.namedMonth, 1), true);
        if (parts.count != 2)
            return {};
        return certain(a.count == 4 ? dayNumber(a.value, parts.namedMonth, b.value)
                                    : dayNumber(b.asYear(), parts.namedMonth, a.value));
    }
    if (parts.count == 2 && !parts.dotted) {
        if (a.count == 4 && b.count <= 2)
            return certain(dayNumber(a.value, b.value, 1), true);
        return certain(b.count == 4 && a.count <= 2 ? dayNumber(b.value, a.value, 1) : blank, true);
    }
    if (parts.count != 3 || b.count > 2)
        return {};
    if (a.count == 4)
        return certain(dayNumber(a.value, b.value, c.value));
    const double dayFirst = dayNumber(c.asYear(), b.value, a.value);
    // No country puts the month first between dots.
    return parts.dotted ? certain(dayFirst)
                        : DateReading{dayFirst, dayNumber(c.asYear(), a.value, b.value), true};
}

bool readOffset(std::string_view text, DateReading& reading) {
    if (take(text, "z") || take(text, "utc") || take(text, "gmt"))
        reading.utcOffset = 0;
    if (text.empty())
        return true;
    const int sign = take(text, "-") ? -1 : (take(text, "+") ? 1 : 0);
    const Digits first = takeDigits(text);
    const int hours = first.count == 4 ? first.value / 100 : first.value;
    const int minutes = take(text, ":") ? takeDigits(text).value : (first.count == 4 ? first.value % 100 : 0);
    reading.utcOffset = sign * (hours + minutes / 60.0);
    return sign != 0 && first.count > 0 && hours <= 14 && minutes < 60 && text.empty();
}

bool readClock(std::string_view text, DateReading& reading) {
    int hour = takeDigits(text).value;
    take(text, ":");
    const Digits minute = takeDigits(text);
    double second = take(text, ":") ? takeDigits(text).value : 0;
    if (take(text, ".")) {
        const Digits fraction = takeDigits(text);
        second += fraction.value / std::pow(10.0, fraction.count);
    }
    take(text, " ");
    const bool afternoon = take(text, "pm");
    if (afternoon || take(text, "am")) {
        if (hour > 12)
            return false;
        hour = hour % 12 + (afternoon ? 12 : 0);
        take(text, " ");
    }
    reading.seconds = hour * 3600.0 + minute.value * 60.0 + second;
    return minute.count == 2 && minute.value < 60 && second < 61 && reading.seconds <= secondsInDay &&
           (text.empty() || readOffset(text, reading));
}

} // namespace

DateReading readDate(std::string_view text) {
    size_t clock = std::min(text.find(':'), text.size());
    while (clock < text.size() && clock > 0 && isDigit(text[clock - 1]))
        --clock;
    DateParts parts;
    if (!split(text.substr(0, clock), parts))
        return {};
    DateReading reading = assemble(parts);
    if (clock < text.size() && (reading.wholeMonth || !readClock(text.substr(clock), reading)))
        return {};
    return reading;
}

DateReading dateFromNumber(double number, double epoch) {
    // Smaller numbers are likelier to be years or months than days before 1907.
    constexpr double firstSerial = 2500;
    constexpr double lastSerial = 110'000;
    if (number >= firstSerial && number < lastSerial)
        return dateFromDays(number - epoch);
    if (!(number > 0 && number < 1e8) || number != std::floor(number))
        return {};
    const int digits = static_cast<int>(number);
    return digits < 1'000'000 ? certain(dayNumber(digits / 100, digits % 100, 1), true)
                              : certain(dayNumber(digits / 10000, digits / 100 % 100, digits % 100));
}

DateReading dateFromDays(double days) {
    if (!(days >= dayNumber(earliestYear, 1, 1) && days <= dayNumber(latestYear, 12, 31)))
        return {};
    const double seconds = std::round(days * secondsInDay);
    DateReading reading = certain(std::floor(seconds / secondsInDay));
    if (seconds != reading.dayFirst * secondsInDay)
        reading.seconds = seconds - reading.dayFirst * secondsInDay;
    return reading;
}

double monthHolding(double day) {
    // Period does the same through QDate, which is too slow for tens of millions of bills.
    using namespace std::chrono;
    const year_month_day date{sys_days(days(static_cast<int>(std::floor(day))))};
    return std::floor(day) - (static_cast<unsigned>(date.day()) - 1) + 0.5;
}

} // namespace tapcast::io
