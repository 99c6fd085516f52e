#pragma once

#include "core/forecast/forecast.h"
#include "core/project/project.h"
#include "core/review/explain/step.h"

namespace tapcast {

/// The working of one number, down to the annual return and the settings. Each step is computed from its
/// parts, apart from the engine; it is an error if the result is not the forecast's. Nothing after an error.
std::optional<Step> explain(const Project& project, const Forecast& forecast, const Slice& slice, int year,
                            const QString& figure, Problems& problems);

} // namespace tapcast
