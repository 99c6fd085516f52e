#pragma once

#include "core/project/setting_spec.h"

class QWidget;

namespace tapcast {

/// Lets the user pick a family and its numbers beside a plot of the density about `value`. Gives the
/// distribution as written, empty text to inherit again, or nothing if they give up.
std::optional<QString> askForDistribution(QWidget* parent, const SettingSpec& spec, double value,
                                          const QString& current);

} // namespace tapcast
