#pragma once

#include "core/studies/econometric/columns.h"

#include <array>

namespace tapcast::econometric {

/// The first three are mean daily departures from the station's normal for the time of year. The others
/// count days.
enum WeatherTerm { Warmth, Rain, Evaporation, Over30, Over40, WetDays, DryRun, NearlyDryRun };
constexpr int anomalyCount = 3;
constexpr int weatherTermCount = 8;
using WeatherValues = std::array<double, weatherTermCount>;

/// In the order of WeatherTerm.
const QStringList& weatherTermNames();

constexpr int normalYears = 30;

/// One place's days. A month's figure is spread evenly over its days.
struct Station {
    QString name;
    int firstDay = 0;
    int normalFrom = 0;                                 ///< The first day that counts towards its normals.
    std::array<std::vector<double>, anomalyCount> days; ///< Maximum temperature, rain and evaporation.
    std::array<std::vector<double>, anomalyCount> anomalies;

    int endDay() const { return firstDay + static_cast<int>(days[0].size()); }
    /// A term is blank where over a tenth of the days lack its variable. Fewer gaps are made up for, and
    /// end a run.
    WeatherValues over(int start, int end) const;
    /// The mean over the years, for each of the year's periods of so many months.
    std::vector<WeatherValues> usual(int monthsInPeriod) const;
};

struct ClimateMember {
    QString name;
    std::vector<Station> stations; ///< As Weather::stations, and against their normals.
};

struct Weather {
    std::vector<Station> stations;
    std::vector<int> terms; ///< Those that the record can give: day counts need daily rows.
    std::vector<ClimateMember> members;

    /// The station of that name; without a name, the zone's or the only one. −1 for none.
    int stationFor(const QString& name, const QString& zone) const;
    /// The first and last of the reporting years that the normals touch.
    std::pair<int, int> years(int startMonth) const;
};

/// `history` has date, [station] and any of tmax, rain and evaporation; `climate` has the same, and member.
/// Either may have no columns. Normals are by calendar month, over a station's last 30 years. With
/// `dayCounts`, projections must be daily where the history is.
Weather weatherOf(const Table& history, const Table& climate, bool dayCounts, Problems& problems);

} // namespace tapcast::econometric
