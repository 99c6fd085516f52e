#include "core/base/number.h"

#include <array>
#include <charconv>

namespace tapcast {

char* writeNumber(char* buffer, double number) {
    if (isBlank(number))
        return buffer;
    // The shortest form of 100000 is 1e+05, which nobody wants to read as a count of homes.
    const double size = std::abs(number);
    const bool plain = size == 0 || (size >= 1e-5 && size < 1e16);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
    return std::to_chars(buffer, buffer + maxNumberLength, size == 0 ? 0.0 : number, format).ptr;
}

QString formatNumber(double number) {
    std::array<char, maxNumberLength> buffer{};
    return QString::fromLatin1(buffer.data(), writeNumber(buffer.data(), number) - buffer.data());
}

QString formatRounded(double number, int decimals) {
    if (isBlank(number))
        return {};
    const bool roundsToZero = std::abs(number) < 0.5 * std::pow(10.0, -decimals);
    return QString::number(roundsToZero ? 0.0 : number, 'f', decimals);
}

double withoutNoise(double number) {
    if (isBlank(number))
        return blank;
    std::array<char, maxNumberLength> text;
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::scientific, 14).ptr;
    std::from_chars(text.data(), end, number);
    return number;
}

std::optional<double> parseNumber(QStringView text) {
    text = text.trimmed();
    if (text.startsWith(u'+') && !text.startsWith(u"+-"))
        text = text.mid(1);
    const QByteArray bytes = text.toLatin1();
    double number = 0;
    const auto result = std::from_chars(bytes.begin(), bytes.end(), number);
    const bool whole = result.ec == std::errc() && result.ptr == bytes.end();
    return whole && !isBlank(number) ? std::optional(number) : std::nullopt;
}

} // namespace tapcast
