#pragma once

#include "core/forecast/factors/findings.h"
#include "core/forecast/factors/past_returns.h"
#include "core/forecast/factors/workings.h"
#include "core/forecast/regression/backcast.h"

namespace tapcast {

/// Where a zone's settings are looked up; the company's are those without a zone.
inline Where whereOf(const QString& zone) {
    return {zone == companyName ? QString() : zone};
}

/// Runs the weather studies for one scenario, each once, and only when a factor is asked for.
/// `zone` may be companyName throughout.
class FactorEstimator {
public:
    explicit FactorEstimator(Resolver& resolver);

    const YearWorkings& years(const QString& zone);
    const PeakWorkings& peaks(const QString& zone);
    /// Null with too little history.
    std::shared_ptr<const regression::ResidualModel> residuals(const QString& zone);

    WorkedFactor normal(const QString& zone, Status status);
    WorkedFactor dry(const QString& zone);
    /// A factor, or a volume where peak.measure says so.
    WorkedFactor peak(const QString& zone);

    FactorFindings findings;

private:
    QString levelOf(const QString& zone) const;
    std::vector<int> partsOf(const QString& zone) const;
    std::shared_ptr<const DemandRecord> recordOf(const QString& zone);
    YearWorkings workYears(const QString& zone);
    WorkedFactor normalFromResiduals(const QString& zone, Status status);
    double reportedDemand(const QString& zone);
    double normalDemand(const QString& zone);

    Resolver& m_resolver;
    QStringList m_zones;
    QHash<QString, int> m_positions;
    std::optional<PastReturns> m_returns;
    std::optional<Backcast> m_backcast;
    std::map<QString, std::shared_ptr<const regression::ResidualModel>> m_residuals;
    std::shared_ptr<const WeatherRecords> m_weather;
    std::shared_ptr<const DemandRecords> m_demand;
    std::map<QString, YearWorkings> m_years;
    std::map<QString, PeakWorkings> m_peaks;
    QHash<QString, double> m_reported;
    QHash<QString, double> m_normal;
};

} // namespace tapcast
