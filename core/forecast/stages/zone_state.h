#pragma once

#include <vector>

namespace tapcast::stages {

template <class Real>
struct CohortState {
    Real homes;
    Real people;
    Real calibration;
    Real normalMlD; ///< Calibrated and with overlays; before climate, planning factors and target.
};

/// A zone in one year, carried forward from the base year.
template <class Real>
struct ZoneState {
    std::vector<CohortState<Real>> cohorts;
    Real baseHomes;
    Real basePeople;
    Real homes;
    Real spread;    ///< σ: the unmeasured pool's occupancy lies evenly within ±σ of its mean.
    Real unmetered; ///< Switches that this year's plan asked for and had no room for.
    Real normalMlD; ///< The sum over cohorts.
};

} // namespace tapcast::stages
