#pragma once

#include <QString>

#include <cmath>
#include <limits>
#include <optional>

namespace tapcast {

/// A missing number. It is written and shown as an empty cell, never as "NaN".
constexpr double blank = std::numeric_limits<double>::quiet_NaN();

inline bool isBlank(double number) {
    return !std::isfinite(number);
}

/// Room enough for any number that writeNumber() produces.
constexpr int maxNumberLength = 32;

/// Writes the fewest digits that read back as the same double, and returns the end. Blank writes nothing.
char* writeNumber(char* buffer, double number);
QString formatNumber(double number);

/// For messages: rounded to `decimals`, with no locale.
QString formatRounded(double number, int decimals);

/// Rounds away what arithmetic adds beyond the 15 digits that a spreadsheet shows.
double withoutNoise(double number);

/// Reads a finite number with a decimal point and no thousands marks, whatever the locale.
std::optional<double> parseNumber(QStringView text);

} // namespace tapcast
