#pragma once

#include "core/forecast/forecast.h"
#include "core/forecast/stages/regression.h"

namespace tapcast {

/// The parts of one cohort's use in one year, where its zone has a regression: see stages/regression.h.
struct RegressionUse {
    stages::LinearUse<double> unmeasured{};
    double meterCoefficient = 0; ///< With the calibration's constant. Both are 0 for unmeasured homes.
    double meterAdded = 0;
    double factor = 1;
    double smartKept = 1;
    double trend = 1;

    /// Litres per home, before overlays.
    double calibrated(double occupancy) const {
        return factor * std::max(unmeasured.litres(occupancy) - meterCoefficient, 0.0) * smartKept * trend;
    }
    double uncalibrated(double occupancy) const {
        return std::max(unmeasured.litres(occupancy) - meterCoefficient + meterAdded, 0.0) * smartKept *
               trend;
    }
};

/// `part` is a single zone and cohort. Nothing where the zone has micro-components.
std::optional<RegressionUse> regressionUse(const Forecast& forecast, const Slice& part, int year);

} // namespace tapcast
