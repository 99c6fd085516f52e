#include "core/forecast/forecast.h"

#include "core/project/cohorts.h"

#include <algorithm>

namespace tapcast {

Forecast::Forecast(std::shared_ptr<const Inputs> inputs, std::vector<double> values)
    : m_inputs(std::move(inputs)), m_values(std::move(values)) {
    for (const ZoneInputs& zone : m_inputs->zones) {
        m_zones << zone.name;
        m_hasPeak.push_back(zone.peakFactor.has_value());
    }
    m_zones << companyName;
    m_hasPeak.push_back(std::find(m_hasPeak.begin(), m_hasPeak.end(), false) == m_hasPeak.end());
    m_cohorts = m_inputs->cohorts + QStringList{measuredGroup, allGroup};
    m_totals.resize(m_zones.size() * m_cohorts.size() * plannings.size() * m_inputs->yearCount());
    records.resize(m_inputs->zones.size());
}

std::vector<Slice> Forecast::partsOf(const Slice& slice) const {
    const Parts ranges = rangesOf(slice);
    std::vector<Slice> parts;
    for (int zone = ranges.firstZone; zone < ranges.endZone; ++zone) {
        for (int cohort = ranges.firstCohort; cohort < ranges.endCohort; ++cohort)
            parts.push_back({zone, cohort, slice.planning});
    }
    return parts;
}

std::optional<Slice> Forecast::find(const QString& zone, const QString& cohort, Planning planning) const {
    const Slice slice{static_cast<int>(m_zones.indexOf(zone)), static_cast<int>(m_cohorts.indexOf(cohort)),
                      planning};
    const bool found = slice.zone >= 0 && slice.cohort >= 0 && has(slice.zone, planning);
    return found ? std::optional(slice) : std::nullopt;
}

} // namespace tapcast
