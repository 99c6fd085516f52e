#include "core/forecast/outcome.h"

#include "core/base/tr.h"

namespace tapcast {

const QStringList& demandMeasureNames() {
    static const QStringList names = {"ml_d", "phc", "pcc"};
    return names;
}

QString demandMeasureName(DemandMeasure measure) {
    return demandMeasureNames()[static_cast<int>(measure)];
}

QString demandMeasureLabel(DemandMeasure measure) {
    const std::array labels = {Tr::tr("Demand (Ml/d)"), Tr::tr("PHC (l/home/day)"),
                               Tr::tr("PCC (l/head/day)")};
    return labels.at(static_cast<size_t>(measure));
}

double measureOf(const Totals& totals, DemandMeasure measure) {
    if (measure == DemandMeasure::MlD)
        return totals.mlD;
    return measure == DemandMeasure::Phc ? totals.phc() : totals.pcc();
}

QString describe(const Forecast& forecast, const Outcome& outcome) {
    const Slice& slice = outcome.slice;
    return Tr::tr("%1 of %2, %3, %4 in %5")
        .arg(demandMeasureName(outcome.measure), forecast.zones()[slice.zone],
             forecast.cohorts()[slice.cohort], planningName(slice.planning),
             forecast.inputs().yearText(outcome.year));
}

bool checkYear(const Forecast& forecast, int year, Problems& problems) {
    const Inputs& inputs = forecast.inputs();
    if (year >= inputs.baseYear && year <= inputs.finalYear)
        return true;
    problems.error({.scenario = inputs.scenario},
                   Tr::tr("The forecast does not cover %1.").arg(inputs.yearText(year)),
                   Tr::tr("Choose a year from %1 to %2.")
                       .arg(inputs.yearText(inputs.baseYear), inputs.yearText(inputs.finalYear)),
                   inputs.yearText(year));
    return false;
}

bool checkOutcome(const Forecast& forecast, const Outcome& outcome, Problems& problems) {
    if (!checkYear(forecast, outcome.year, problems))
        return false;
    if (!isBlank(outcome.in(forecast)))
        return true;
    problems.error({.scenario = forecast.inputs().scenario},
                   Tr::tr("There are no homes to give a %1.").arg(describe(forecast, outcome)),
                   Tr::tr("Choose another cohort or year, or Ml/d."));
    return false;
}

} // namespace tapcast
