#pragma once

#include <QStringList>

#include <array>

namespace tapcast {

/// Normal year annual average, dry year annual average, and dry year critical period.
enum class Planning { Nyaa, Dyaa, Dycp };
inline constexpr std::array plannings = {Planning::Nyaa, Planning::Dyaa, Planning::Dycp};

/// "nyaa", "dyaa" and "dycp", in the order of Planning.
const QStringList& planningNames();
QString planningName(Planning planning);
QString planningLabel(Planning planning);

} // namespace tapcast
