#pragma once

#include "core/forecast/system/saved_studies.h"

namespace tapcast {

/// A zone's homes as shares of a panel study's levels, year by year.
class PanelMix {
public:
    /// The study's own mix in that zone, or in all its zones if it lacks that one.
    PanelMix(const SavedPanel& study, const QString& zone, int years);

    bool hasOwnZone() const { return m_hasOwnZone; }
    /// Each group's homes, by year. A group that the zone's sample lacks takes the other zones' levels.
    /// Every group must be in the study, and every year have homes.
    void setDwellings(const std::map<QString, std::vector<double>>& homes);

    /// For each home each day, at the study's last price.
    std::vector<double> litres() const;
    /// The model run forward under each year's price ÷ the last one, as a multiple of litres().
    std::vector<double> runForward(const std::vector<double>& prices, int yearStartMonth) const;

    struct LongRun {
        double rise = 0;
        double fall = 0;
        double error = 0; ///< The standard error of `rise`.
    };
    /// Weighted by the first year's use. Nothing if no segment has a response to price.
    std::optional<LongRun> longRun() const;

private:
    struct Part {
        const PanelLevel* level;
        std::vector<double> shares;
    };
    void addParts(const std::function<bool(const PanelLevel&)>& wanted, const std::vector<double>& shares);

    const SavedPanel& m_study;
    QString m_zone;
    int m_years;
    bool m_hasOwnZone;
    std::vector<Part> m_parts;
};

} // namespace tapcast
