#pragma once

#include "core/forecast/factors/memo.h"
#include "core/project/project.h"
#include "core/studies/weather/monthly_weather.h"
#include "core/studies/weather/peaks.h"

// The weather and distribution_input tables are long, and a scenario is resolved after every edit, so
// what is worked out from them is remembered until they change.

namespace tapcast {

using WeatherRecords = QHash<QString, weather::MonthlyWeather>;
std::shared_ptr<const WeatherRecords> weatherRecords(const Project& project);

/// One zone's daily demand, or the company's.
class DemandRecord {
public:
    DemandRecord(QString zone, weather::DailyDemand daily);

    const QString& zone() const { return m_zone; }
    const weather::DailyDemand& daily() const { return m_daily; }
    std::shared_ptr<const weather::PeakSummary> peaks(const weather::PeakOptions& options) const;
    std::shared_ptr<const std::vector<stats::ReturnCurve>> curves(const weather::PeakOptions& options) const;
    std::shared_ptr<const weather::History> seasons(const weather::Seasons& seasons) const;

private:
    QString m_zone;
    weather::DailyDemand m_daily;
    Memo<weather::PeakOptions, weather::PeakSummary> m_peaks;
    Memo<weather::PeakOptions, std::vector<stats::ReturnCurve>> m_curves;
    Memo<weather::Seasons, weather::History> m_seasons;
};

/// By zone, with excluded days marked. The company's is the rows without a zone, or else the sum of
/// `zones` if each of them has one.
using DemandRecords = QHash<QString, std::shared_ptr<const DemandRecord>>;
std::shared_ptr<const DemandRecords> demandRecords(const Project& project, const QStringList& zones);

struct ExcludedRun {
    QString zone; ///< Empty for every series.
    QDate from;
    QDate to;
};

/// A row of the excluded_days table; its dates are invalid if it has none.
ExcludedRun excludedRun(const Table& table, qsizetype row);

} // namespace tapcast
