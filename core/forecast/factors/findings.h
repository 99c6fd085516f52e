#pragma once

#include "core/forecast/factors/workings.h"

namespace tapcast {

/// Problems that many zones may share. Each is reported once, naming its zones.
class FactorFindings {
public:
    explicit FactorFindings(YearStyle style) : m_style(style) {}

    void add(const QString& zone, Problem problem);
    void warn(const QString& zone, Place place, QString message, QString remedy);
    /// Warns if there are any `years`, which take the place of %1 in the message.
    void warnOfYears(const QString& zone, Place place, const std::vector<int>& years, const QString& message,
                     QString remedy);
    QString yearText(int year) const { return formatYear(year, m_style); }

    void report(Problems& problems) const;

private:
    struct Finding {
        Problem problem;
        QStringList zones;
    };
    YearStyle m_style;
    std::vector<Finding> m_findings;
    QHash<QString, size_t> m_positions;
};

// What the user should know of the data behind a factor, and what was used in place of what is missing.
void reviewStations(const WeatherRecords& records, Problems& problems);
void reviewDemandTables(const Project& project, const QStringList& zones, const DemandRecords& records,
                        Problems& problems);
void reviewRecord(const DemandRecord& record, FactorFindings& findings);
void reviewYears(const YearWorkings& workings, FactorFindings& findings);
void reviewPeaks(const PeakWorkings& workings, int baseYear, FactorFindings& findings);

/// Warns of each name in a table's zone column that is not a zone, since its rows do nothing.
void reviewZoneNames(const Table& table, const QStringList& zones, Problems& problems);

} // namespace tapcast
