#pragma once

#include "core/project/setting.h"

namespace tapcast {

/// A ready-made overlay, which the user can edit once it is in a scenario.
struct OverlayPreset {
    QString key;
    QString label;
    QString note; ///< Where its numbers came from.
    std::vector<SettingValue> points;
};

std::vector<OverlayPreset> overlayPresets(int baseYear);

} // namespace tapcast
