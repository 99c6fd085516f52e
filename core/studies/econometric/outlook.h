#pragma once

#include "core/studies/econometric/weather.h"

// The tables in which either study says what other weather would do, and how well it tells the past.

namespace tapcast::econometric {

/// A row of sums for each zone, and one for all of them.
class ZoneSums {
public:
    ZoneSums(QStringList zones, qsizetype count);

    /// With allZones among them.
    const QStringList& zones() const { return m_zones; }
    qsizetype count() const { return m_count; }
    void add(qsizetype zone, qsizetype index, double value);
    double at(qsizetype zone, qsizetype index) const { return m_sums[zone * m_count + index]; }

private:
    QStringList m_zones;
    qsizetype m_count;
    qsizetype m_total;
    std::vector<double> m_sums;
};

/// A year's use under average weather, under each climate member and under each past year's weather.
struct WeatherUse {
    WeatherUse(const QStringList& zones, const Weather& weather, int startMonth);

    /// `climate` (member, zone, ratio) and `weather_years` (year, zone, ratio). A year that is blank
    /// anywhere is left out.
    std::vector<Table> tables() const;

    QStringList memberNames;
    int firstYear = 0;
    YearStyle yearStyle;
    ZoneSums usual;
    ZoneSums members;
    ZoneSums years;
};

/// `hindcast`: zone, period, held_out, actual and modelled, then `others`.
Table hindcastTable(const QString& unit, int decimals, const std::vector<ColumnHeading>& others = {});
/// `accuracy`: the bias, MAPE and RMSE of each column after `actual`, by zone. It is of the periods that were
/// held out, or of all where none was.
Table accuracyTable(const Table& hindcast, const QString& unit);

} // namespace tapcast::econometric
