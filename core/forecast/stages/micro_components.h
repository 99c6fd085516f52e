#pragma once

#include "core/forecast/inputs.h"
#include "core/forecast/stages/real.h"

// Litres per home per day = O × (V + Vs·L) × (F + Fs·L), with L = ln(max(occupancy, 1)).
// That is a quadratic in L, so a whole model is three numbers a year, whatever the zone.

namespace tapcast::stages {

template <class Real>
struct UseCurve {
    Real constant;
    Real linear;
    Real quadratic;

    Real litres(const Real& logOccupancy) const {
        return constant + logOccupancy * (linear + logOccupancy * quadratic);
    }
};

template <class Real>
Real logOccupancy(const Real& people, const Real& homes) {
    return log(max(shareOf(people, homes), Real(1.0)));
}

/// Straight from the base value through each point of the trend, then level.
template <class Real>
Real fieldValue(const FieldInputs& field, const Real* values, int baseYear, int year) {
    Real value = values[field.base];
    int valueYear = baseYear;
    for (const DatedPoint& point : field.trend) {
        const Real next = field.onlyLowers ? min(values[point.value], value) : values[point.value];
        if (year < point.year)
            return between(value, next, valueYear, point.year, year);
        value = next;
        valueYear = point.year;
    }
    return value;
}

/// The year whose trends apply in `year`: they stop at `trend.until`.
inline int trendYear(const HouseholdModel& model, int baseYear, int year) {
    return std::max(baseYear, std::min(year, model.trendUntil));
}

/// `year` comes from trendYear().
template <class Real>
UseCurve<Real> componentCurve(const ComponentInputs& component, const Real* values, int baseYear, int year) {
    const auto field = [&](OvfField which) {
        return fieldValue(component.fields[static_cast<size_t>(which)], values, baseYear, year);
    };
    const Real scale =
        field(OvfField::Ownership) * power(Real(1.0) + values[component.rate], year - baseYear);
    const Real volume = scale * field(OvfField::Volume);
    const Real volumeSlope = scale * field(OvfField::VolumeSlope);
    const Real frequency = field(OvfField::Frequency);
    const Real frequencySlope = field(OvfField::FrequencySlope);
    return {volume * frequency, volume * frequencySlope + volumeSlope * frequency,
            volumeSlope * frequencySlope};
}

template <class Real>
UseCurve<Real> modelCurve(const HouseholdModel& model, const Real* values, int baseYear, int year) {
    UseCurve<Real> sum{Real(0.0), Real(0.0), Real(0.0)};
    for (const ComponentInputs& component : model.components) {
        const UseCurve<Real> curve =
            componentCurve(component, values, baseYear, trendYear(model, baseYear, year));
        sum = {sum.constant + curve.constant, sum.linear + curve.linear, sum.quadratic + curve.quadratic};
    }
    return sum;
}

} // namespace tapcast::stages
