#include "core/forecast/system/panel_mix.h"

#include "core/studies/panel/response.h"

#include <algorithm>

namespace tapcast {

PanelMix::PanelMix(const SavedPanel& study, const QString& zone, int years)
    : m_study(study), m_zone(zone), m_years(years),
      m_hasOwnZone(std::ranges::count(study.levels, zone, &PanelLevel::zone) > 0) {
    addParts([this](const PanelLevel& level) { return !m_hasOwnZone || level.zone == m_zone; },
             std::vector<double>(years, 1));
}

void PanelMix::addParts(const std::function<bool(const PanelLevel&)>& wanted,
                        const std::vector<double>& shares) {
    double properties = 0;
    for (const PanelLevel& level : m_study.levels)
        properties += wanted(level) ? level.properties : 0;
    for (const PanelLevel& level : m_study.levels) {
        if (!wanted(level))
            continue;
        for (double& share : m_parts.emplace_back(Part{&level, shares}).shares)
            share *= level.properties / properties;
    }
}

void PanelMix::setDwellings(const std::map<QString, std::vector<double>>& homes) {
    std::vector<double> totals(m_years);
    for (const auto& group : homes)
        std::ranges::transform(totals, group.second, totals.begin(), std::plus());
    m_parts.clear();
    for (const auto& group : homes) {
        std::vector<double> shares(m_years);
        std::ranges::transform(group.second, totals, shares.begin(), std::divides());
        const auto inZone = [&](const PanelLevel& level) {
            return level.group == group.first && level.zone == m_zone;
        };
        const bool sampled = std::ranges::any_of(m_study.levels, inZone);
        addParts(
            [&](const PanelLevel& level) { return sampled ? inZone(level) : level.group == group.first; },
            shares);
    }
}

std::vector<double> PanelMix::litres() const {
    std::vector<double> sums(m_years);
    for (const Part& part : m_parts) {
        for (int step = 0; step < m_years; ++step)
            sums[step] += part.shares[step] * panel::annualMean(part.level->litres);
    }
    return sums;
}

std::vector<double> PanelMix::runForward(const std::vector<double>& prices, int yearStartMonth) const {
    const int firstQuarter = panel::firstQuarterOfYear(yearStartMonth);
    std::vector<double> sums(m_years);
    for (const Part& part : m_parts) {
        const PanelSegment segment = m_study.segments.value(part.level->segment);
        std::vector<double> quarterly;
        for (const double price : prices)
            quarterly.insert(quarterly.end(), 4, price * segment.lastPrice);
        const std::vector<double> effects =
            panel::PriceResponse(segment.persistence, segment.priceRise, segment.priceFall)
                .path(segment.lastPrice, quarterly);
        for (int step = 0; step < m_years; ++step) {
            panel::Quarterly daily = part.level->litres;
            for (int quarter = 0; quarter < 4; ++quarter)
                daily[(firstQuarter + quarter) % 4] *= std::exp(effects[4 * step + quarter]);
            sums[step] += part.shares[step] * panel::annualMean(daily);
        }
    }
    std::ranges::transform(sums, litres(), sums.begin(), std::divides());
    return sums;
}

std::optional<PanelMix::LongRun> PanelMix::longRun() const {
    const double total = litres().front();
    std::map<QString, double> weights;
    for (const Part& part : m_parts)
        weights[part.level->segment] += part.shares.front() * panel::annualMean(part.level->litres) / total;
    LongRun sum;
    bool any = false;
    for (const auto& [name, weight] : weights) {
        const PanelSegment segment = m_study.segments.value(name);
        const panel::PriceResponse filled(0, segment.rise, segment.fall);
        any = any || !isBlank(segment.rise) || !isBlank(segment.fall);
        sum = {sum.rise + weight * filled.rise, sum.fall + weight * filled.fall,
               std::hypot(sum.error, weight * segment.error)};
    }
    return any ? std::optional(sum) : std::nullopt;
}

} // namespace tapcast
