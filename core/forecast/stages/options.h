#pragma once

#include "core/forecast/inputs.h"
#include "core/forecast/stages/real.h"

namespace tapcast::stages {

/// A zone without a critical period still takes its share of the company's yields, by its dry year.
inline Planning planningOrDry(const ZoneInputs& zone, Planning planning) {
    return planning == Planning::Dycp && !zone.peakFactor ? Planning::Dyaa : planning;
}

template <class Real>
Real keptAfter(const std::vector<Yield>& yields, int step, const Real& demand) {
    if (yields.empty())
        return Real(1.0);
    return max(Real(1.0) - shareOf(Real(yields[step].household), demand), Real(0.0));
}

/// The part of each zone's demand that the household options leave. A zone's own yields come off first, then
/// the company's in proportion to what is left. Demand stops at 0.
template <class Real>
void keptAfterOptions(Real* kept, const Inputs& inputs, const Real* demands, int step) {
    Real left(0.0);
    for (size_t zone = 0; zone < inputs.zones.size(); ++zone) {
        kept[zone] = keptAfter(inputs.zones[zone].yields, step, demands[zone]);
        left = left + demands[zone] * kept[zone];
    }
    const Real shared = keptAfter(inputs.options.companyYields, step, left);
    for (size_t zone = 0; zone < inputs.zones.size(); ++zone)
        kept[zone] = kept[zone] * shared;
}

} // namespace tapcast::stages
