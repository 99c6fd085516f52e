#pragma once

#include "core/forecast/factors/records.h"
#include "core/studies/weather/year_factors.h"

// How a zone's `auto` factors come about: all that the charts and tables of them need.

namespace tapcast {

inline const std::array<QString, 2> normalFactorKeys = {"factor.normal.unmeasured", "factor.normal.measured"};
inline const QString dryFactorKey = QStringLiteral("factor.dry");
inline const QString peakFactorKey = QStringLiteral("factor.peak");
inline const QString peakVolumeKey = QStringLiteral("peak.volume");

/// The words of peak.distribution, in the order of stats::ExtremeFamily.
inline const QStringList peakDistributionWords = {"gumbel", "gev", "normal", "log-normal"};

struct WorkedFactor {
    QString key;
    weather::Estimate estimate; ///< Blank where the data give none.
    QString origin;             ///< How it was worked out, or why it could not be.
    bool companyWide = false;   ///< It rests on the company's data, so its error is common to the zones.
    bool inUse = false;         ///< Nothing typed overrides it. Only factorWorkings() fills this in.
};

struct YearWorkings {
    QString zone; ///< Whose history and settings: the zone's own, or companyName under factor.level=company.
    QString station;
    weather::Reading temperature = weather::MeanTemperature;
    std::shared_ptr<const DemandRecord> record; ///< For summer against winter; else null.
    weather::YearFactorOptions options;
    weather::YearFactors factors;
};

struct PeakWorkings {
    QString zone; ///< Whose settings, as for YearWorkings.
    /// The zone's own series, or else the company's. Null without either, as are the two below.
    std::shared_ptr<const DemandRecord> record;
    std::shared_ptr<const weather::PeakSummary> summary;
    std::shared_ptr<const std::vector<stats::ReturnCurve>> curves; ///< Only factorWorkings() fills this in.
    weather::PeakOptions options;

    /// The year whose mean an absolute peak is set against: the base year if its record is whole,
    /// else the latest that is. Null if there is none.
    const weather::YearPeak* referenceYear(int baseYear) const;
};

struct FactorWorkings {
    QString zone;
    YearStyle yearStyle = YearStyle::Financial;
    YearWorkings years;
    PeakWorkings peak;
    std::vector<WorkedFactor> factors; ///< Normal (unmeasured, measured), dry, and peak factor or volume.
};

/// The project's zones, any others that have distribution input, and companyName.
QStringList zonesWithWorkings(const Project& project);

/// One for each of `zones`, whether or not the factors are typed, and from as much data as there is: a
/// project with only weather or distribution input will do. Empty after an error, such as an unknown name.
std::vector<FactorWorkings> factorWorkings(const Project& project, const QString& scenario,
                                           const QStringList& zones, Problems& problems);

} // namespace tapcast
