#pragma once

#include "core/studies/econometric/prices.h"
#include "core/studies/econometric/weather.h"

namespace tapcast::nonresidential {

struct Options {
    QString monthColumn;
    QString volumeColumn;
    QString segmentColumn;
    QString zoneColumn;
    QString propertiesColumn;
    QString volumeUnit;
    bool preset = false;
    QStringList leaveOut;
    std::optional<int> levelYear; ///< Without one, the last twelve months.
    int yearStartMonth = 4;
    int holdout = 24; ///< Months.
    double elasticity = -0.264;
};

const std::vector<StudyOption>& optionList();
/// A bad option is an error, and keeps its default.
Options optionsOf(const QMap<QString, QString>& texts, Problems& problems);

/// Any may have no columns.
struct SideTables {
    Table rules;
    Table weather;
    Table prices;
    Table climate;
};

/// One segment in one zone, by month from the data's first.
struct Series {
    int zone = 0;
    QString segment;
    int station = -1;
    std::vector<double> litres;     ///< A day, for each property; blank for a month without a total above 0.
    std::vector<double> properties; ///< 1 throughout where the data counts none.
};

struct History {
    QStringList zones;
    std::vector<Series> series;
    bool counted = false; ///< Whether the data counts properties.
    int firstMonth = 0;
    int months = 0;
    econometric::Weather weather;
    econometric::Prices prices;
};

/// Rows of one month, segment and zone are summed. Nothing after an error.
std::optional<History> historyOf(const Table& data, const SideTables& tables, const Options& options,
                                 Problems& problems);

} // namespace tapcast::nonresidential
