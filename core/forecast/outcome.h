#pragma once

#include "core/forecast/forecast.h"

namespace tapcast {

enum class DemandMeasure { MlD, Phc, Pcc };
inline constexpr std::array demandMeasures = {DemandMeasure::MlD, DemandMeasure::Phc, DemandMeasure::Pcc};

/// "ml_d", "phc" and "pcc", in the order of DemandMeasure.
const QStringList& demandMeasureNames();
QString demandMeasureName(DemandMeasure measure);
/// With its unit.
QString demandMeasureLabel(DemandMeasure measure);
double measureOf(const Totals& totals, DemandMeasure measure);

/// One number of a forecast.
struct Outcome {
    Slice slice;
    DemandMeasure measure = DemandMeasure::MlD;
    int year = 0;

    double in(const Forecast& forecast) const { return measureOf(forecast.at(slice, year), measure); }
};

/// "pcc of company, all, dyaa in 2049-50".
QString describe(const Forecast& forecast, const Outcome& outcome);

/// False, with an error, for a year that the forecast does not cover.
bool checkYear(const Forecast& forecast, int year, Problems& problems);
/// Also false for the PHC or PCC of a cohort that has no homes.
bool checkOutcome(const Forecast& forecast, const Outcome& outcome, Problems& problems);

} // namespace tapcast
