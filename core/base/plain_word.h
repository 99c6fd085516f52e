#pragma once

#include <QString>

namespace tapcast {

/// Lower case, with an underscore for each run of anything but letters and digits: "Semi-detached" and
/// "semi detached" are both semi_detached.
QString plainWord(const QString& text);

} // namespace tapcast
