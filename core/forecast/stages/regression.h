#pragma once

#include "core/base/units.h"
#include "core/forecast/stages/calibration.h"
#include "core/forecast/stages/cohort_split.h"

// The regression household model and its calibration. In litres per home per day,
//   use = factor × (Σ coefficient × driver − meter coefficient) × (1 − smart saving) × (1 + trend) ×
//   overlays,
// where only measured homes have the meter coefficient and the smart saving. The base year's unmeasured
// homes give the factor, and its measured homes a constant that is added to the meter coefficient.

namespace tapcast::stages {

/// An unmeasured home's use, which is straight in its occupancy.
template <class Real>
struct LinearUse {
    Real fixed;
    Real perPerson;

    Real litres(const Real& occupancy) const { return fixed + perPerson * occupancy; }
};

template <class Real>
void drawCoefficients(Real* coefficients, const RegressionInputs& model, const Real* values) {
    const size_t count = model.terms.size();
    for (size_t term = 0; term < count; ++term) {
        Real value =
            model.mixing.empty() ? values[model.terms[term].coefficient] : Real(model.terms[term].estimate);
        for (size_t other = 0; other < count && !model.mixing.empty(); ++other) {
            const RegressionTerm& source = model.terms[other];
            value = value + Real(model.mixing[term * count + other]) *
                                (values[source.coefficient] - Real(source.estimate));
        }
        coefficients[term] = value;
    }
}

/// Each share of a category, its reference level's too, is out by its own error, and they are scaled back
/// to 1.
template <class Real>
Real categoryUse(const RegressionInputs& model, int category, const Real* coefficients, const double* shares,
                 const Real* values, double deviation) {
    Real use(0.0);
    Real total(0.0);
    double reference = 1;
    for (size_t term = 0; term < model.terms.size(); ++term) {
        if (model.terms[term].category != category || shares[term] == 0)
            continue;
        const Real share = Real(shares[term]) *
                           errorFactor(values[model.terms[term].shareError], deviation, leastGrowthFactor);
        use = use + coefficients[term] * share;
        total = total + share;
        reference -= shares[term];
    }
    return use / (total + Real(max(reference, 0.0)) *
                              errorFactor(values[model.referenceShareError], deviation, leastGrowthFactor));
}

/// `deviation` is the standard deviation of the shares' errors in that year.
template <class Real>
LinearUse<Real> linearUse(const RegressionInputs& model, int cohort, int year, const Real* coefficients,
                          const Real* values, double deviation = 0) {
    const Demographics& demographics = model.demographics[model.demographicsOfCohort[cohort]];
    const double children = demographics.childShare[year - model.firstYear];
    const double* means = demographics.means.data() + (year - model.firstYear) * model.terms.size();
    LinearUse<Real> use{Real(0.0), Real(0.0)};
    for (size_t term = 0; term < model.terms.size(); ++term) {
        const RegressionTerm::Kind kind = model.terms[term].kind;
        if (kind == RegressionTerm::Constant)
            use.fixed = use.fixed + coefficients[term];
        else if (kind != RegressionTerm::Mean)
            use.perPerson =
                use.perPerson + coefficients[term] * Real(kind == RegressionTerm::Occupancy  ? 1
                                                          : kind == RegressionTerm::Children ? children
                                                                                             : 1 - children);
        else if (model.terms[term].category < 0)
            use.fixed = use.fixed + coefficients[term] * Real(means[term]);
    }
    for (int category = 0; category < model.categories; ++category)
        use.fixed = use.fixed + categoryUse(model, category, coefficients, means, values, deviation);
    return use;
}

template <class Real>
regression::MeterCurve<Real> meterCurveOf(const RegressionInputs& model, const Real* values) {
    const regression::MeterCurve<ParameterId>& ids = model.meter;
    return {ids.form, values[ids.constant], values[ids.slope], values[ids.intercept], values[ids.losses]};
}

template <class Real>
Real trendChange(const RegressionInputs& model, const Real* values, int year) {
    return overlayUplift(model.trend, values, year);
}

template <class Real>
Real smartKept(const ZoneInputs& zone, int cohort, const Real* values) {
    return cohort == unmeasuredCohort ? Real(1.0) : Real(1.0) - values[zone.cohorts[cohort].smartSaving];
}

template <class Real>
Real meterPenetration(const ZoneState<Real>& state) {
    return max(Real(1.0) - state.cohorts[unmeasuredCohort].homes / state.homes, Real(0.0));
}

/// A zone that lacks one status takes its factor from the other, and adds nothing to the meter coefficient.
template <class Real>
void calibrateRegression(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values,
                         const ModelYear<Real>* models) {
    const RegressionInputs& model = *zone.regression;
    RegressionState<Real>& own = state.regression;
    drawCoefficients(own.coefficients.data(), model, values);
    std::array modelled = {Real(0.0), Real(0.0)};
    Real measuredWeight(0.0);
    for (int index = 0; index < std::ssize(state.inUse()); ++index) {
        const CohortState<Real>& cohort = state.cohorts[index];
        const Real weight =
            cohort.homes * models[zone.cohorts[index].model].overlay * smartKept(zone, index, values);
        const LinearUse<Real> use = linearUse(model, index, model.baseYear, own.coefficients.data(), values);
        Real& sum = modelled[index == unmeasuredCohort ? Unmeasured : Measured];
        sum = sum + weight * use.litres(shareOf(cohort.people, cohort.homes));
        if (index != unmeasuredCohort)
            measuredWeight = measuredWeight + weight;
    }
    const Real published = meterCurveOf(model, values).at(meterPenetration(state));
    const bool hasUnmeasured = zone.base[Unmeasured].homes > 0;
    // A model of no use at all gives an infinite factor, which is then refused.
    const Real factor =
        normalLitres(zone, hasUnmeasured ? Unmeasured : Measured, values) /
        max(hasUnmeasured ? modelled[Unmeasured] : modelled[Measured] - measuredWeight * published,
            Real(0.0));
    own.meterAdded = Real(0.0);
    if (hasUnmeasured && zone.base[Measured].homes > 0)
        own.meterAdded =
            (modelled[Measured] - normalLitres(zone, Measured, values) / factor) / measuredWeight - published;
    for (CohortState<Real>& cohort : state.cohorts)
        cohort.calibration = factor;
}

/// Under double-dynamic the total saving, penetration × coefficient, is held at its running maximum.
template <class Real>
void advanceMeterCoefficient(ZoneState<Real>& state, const RegressionInputs& model, const Real* values,
                             int step) {
    RegressionState<Real>& own = state.regression;
    const Real penetration = meterPenetration(state);
    own.meterCoefficient = meterCurveOf(model, values).at(penetration) + own.meterAdded;
    if (model.meter.form != regression::MeterForm::DoubleDynamic)
        return;
    if (step > 0)
        own.meterCoefficient = max(own.meterCoefficient, shareOf(own.meterSaving, penetration));
    own.meterSaving = penetration * own.meterCoefficient;
}

/// Gives each cohort its normal-year demand, once the year has been split.
template <class Real>
void advanceRegression(ZoneState<Real>& state, const ZoneInputs& zone, const Real* values,
                       const ModelYear<Real>* models, int step) {
    const RegressionInputs& model = *zone.regression;
    const int year = model.baseYear + step;
    if (step == 0)
        calibrateRegression(state, zone, values, models);
    advanceMeterCoefficient(state, model, values, step);
    const Real scale = (Real(1.0) + trendChange(model, values, year)) * Real(1 / litresPerMegalitre);
    LinearUse<Real> use{Real(0.0), Real(0.0)};
    state.normalMlD = Real(0.0);
    for (int index = 0; index < std::ssize(state.inUse()); ++index) {
        if (index == 0 || model.demographicsOfCohort[index] != model.demographicsOfCohort[index - 1])
            use = linearUse(model, index, year, state.regression.coefficients.data(), values,
                            zone.errors.spreads[step].population);
        CohortState<Real>& cohort = state.cohorts[index];
        const Real fixed =
            index == unmeasuredCohort ? use.fixed : use.fixed - state.regression.meterCoefficient;
        const Real litres = max(cohort.homes * fixed + cohort.people * use.perPerson, Real(0.0));
        cohort.normalMlD = litres * cohort.calibration * smartKept(zone, index, values) *
                           models[zone.cohorts[index].model].overlay * scale;
        state.normalMlD = state.normalMlD + cohort.normalMlD;
    }
}

} // namespace tapcast::stages
