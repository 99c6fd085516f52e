#pragma once

#include "core/forecast/inputs.h"
#include "core/forecast/stages/real.h"

namespace tapcast::stages {

/// 1 + c × (t − b) / (climate year − b), which goes on rising past the climate year. A panel zone also has
/// its climate projection's uplift.
template <class Real>
Real climateMultiplier(const ZoneInputs& zone, const Real* values, Planning planning, int baseYear,
                       int year) {
    const Real uplift = values[planning == Planning::Dycp ? zone.climatePeak : zone.climateAnnual];
    const double elapsed = static_cast<double>(year - baseYear) / (zone.climateYear - baseYear);
    const Real multiplier = max(Real(1.0) + uplift * Real(elapsed), Real(0.0));
    return zone.panel ? multiplier * (Real(1.0) + values[zone.panel->climate]) : multiplier;
}

/// On the zone's normal year, `normalMlD`. Zero for a critical period that the zone does not have.
template <class Real>
Real planningMultiplier(const ZoneInputs& zone, const Real* values, Planning planning,
                        const Real& normalMlD) {
    if (planning != Planning::Dycp)
        return planning == Planning::Dyaa ? values[zone.dryFactor] : Real(1.0);
    const Real factor = zone.peakFactor ? values[*zone.peakFactor] : Real(0.0);
    return zone.peakVolume ? factor + shareOf(values[*zone.peakVolume], normalMlD) : factor;
}

} // namespace tapcast::stages
