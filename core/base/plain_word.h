#pragma once

#include <QString>

namespace tapcast {

/// Lower case, with an underscore for each run of anything but letters and digits: "Semi-detached" and
/// "semi detached" are both semi_detached.
QString plainWord(const QString& text);

/// Whether a name stands for the sum of the others: Total, Sub-total, North total, Total (all zones).
bool namesTotal(const QString& name);

} // namespace tapcast
