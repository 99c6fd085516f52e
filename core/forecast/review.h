#pragma once

#include "core/base/problem.h"
#include "core/forecast/forecast.h"

namespace tapcast {

/// What a planner should look at in a finished forecast: odd calibration factors and occupancies, a
/// metering plan that ran out of room, a target that raises demand. An error means it must not be shown.
Problems review(const Forecast& forecast);

} // namespace tapcast
