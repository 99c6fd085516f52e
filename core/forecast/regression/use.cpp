#include "core/forecast/regression/use.h"

namespace tapcast {

std::optional<RegressionUse> regressionUse(const Forecast& forecast, const Slice& part, int year) {
    const ZoneInputs& zone = forecast.inputs().zones[part.zone];
    if (!zone.regression)
        return std::nullopt;
    const ZoneRecord& record = forecast.records[part.zone];
    const double* values = forecast.values().data();
    const int step = year - forecast.inputs().baseYear;
    const bool measured = part.cohort != unmeasuredCohort;
    return RegressionUse{stages::linearUse(*zone.regression, part.cohort, year, record.coefficients.data(),
                                           values, zone.errors.spreads[step].population),
                         measured ? record.meterCoefficients[step] : 0,
                         measured ? record.meterAdded : 0,
                         record.calibration[part.cohort],
                         stages::smartKept(zone, part.cohort, values),
                         1 + stages::trendChange(*zone.regression, values, year)};
}

} // namespace tapcast
