#pragma once

#include "core/forecast/forecast.h"

namespace tapcast {

/// Ml/d by year (from the base year to the final year), then by part.
using Breakdown = std::vector<std::vector<double>>;

/// By Inputs::components. Every later stage scales a cohort's components alike, so they sum to the forecast.
Breakdown componentsOf(const Forecast& forecast, const Slice& slice);

/// By categories(), from the components and their shares.
Breakdown categoriesOf(const Forecast& forecast, const Slice& slice);

/// Demand as it leaves each stage: the household model, calibration, price, overlays, climate, the planning
/// factor, the target and the demand options.
const QStringList& stageNames();
QString stageLabel(const QString& stage);
Breakdown stagesOf(const Forecast& forecast, const Slice& slice);

/// What a cohort saves against an unmeasured home, both at the base year's unmeasured occupancy.
/// Blank in a zone without unmeasured homes.
double impliedSaving(const Forecast& forecast, int zone, int cohort);

} // namespace tapcast
