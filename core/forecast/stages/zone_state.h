#pragma once

#include <span>
#include <vector>

namespace tapcast::stages {

template <class Real>
struct CohortState {
    Real homes;
    Real people;
    Real calibration;
    Real normalMlD; ///< Calibrated, with price and overlays; before climate, planning factors and target.
};

/// Used only where the household model is a regression.
template <class Real>
struct RegressionState {
    std::vector<Real> coefficients;
    Real meterAdded;       ///< By calibration.
    Real meterCoefficient; ///< With that.
    Real meterSaving;      ///< Penetration × coefficient.
};

/// A zone in one year, carried forward from the base year.
template <class Real>
struct ZoneState {
    std::vector<CohortState<Real>> cohorts;
    size_t cohortsInUse = 0; ///< Those after them never have any homes.
    Real baseHomes;
    Real basePeople;
    Real homes;
    Real spread;    ///< σ: the unmeasured pool's occupancy lies evenly within ±σ of its mean.
    Real unmetered; ///< Switches that this year's plan asked for and had no room for.
    Real normalMlD; ///< The sum over cohorts.
    RegressionState<Real> regression;

    std::span<CohortState<Real>> inUse() { return {cohorts.data(), cohortsInUse}; }

    /// Visits every number that the next year depends on.
    template <class Visit>
    void forEachCarried(Visit visit) {
        for (Real* value : {&baseHomes, &basePeople, &homes, &spread})
            visit(*value);
        for (Real& coefficient : regression.coefficients)
            visit(coefficient);
        if (!regression.coefficients.empty()) {
            visit(regression.meterAdded);
            visit(regression.meterSaving);
        }
        for (CohortState<Real>& cohort : inUse()) {
            for (Real* value : {&cohort.homes, &cohort.people, &cohort.calibration})
                visit(*value);
        }
    }
};

} // namespace tapcast::stages
