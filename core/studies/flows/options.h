#pragma once

#include "core/studies/flows/clock.h"
#include "core/studies/option_reader.h"

#include <QList>

#include <limits>

namespace tapcast::flows {

/// Each divides a day. In minutes.
inline const QList<int> possibleSteps = {1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 240, 360, 480, 720, 1440};

/// Flows are in m³/h.
struct Options {
    std::optional<Clock> clock; ///< Without one: the offsets that the times carry, else UTC.
    double lowestFlow = 0;
    double highestFlow = std::numeric_limits<double>::infinity();
    int step = 0;               ///< Seconds. 0: the data's own, but at least 15 minutes.
    bool instantaneous = false; ///< Otherwise a reading is the average of the interval that it starts.
    int longestFill = hour;

    int historyDays = 20;
    double threshold = 1.58; ///< c: an outlier is this many Qn from the median.
    double constantVariance = 0.001;
    double spike = 10; ///< In Qn.

    double removalSeverity = 5;
    double removalShare = 0.25; ///< Of the median.
    int longestRemoval = 48 * hour;

    bool southern = false;     ///< Summer is around January.
    std::optional<double> cut; ///< The height for the months' trees. Without it each has two clusters.
    QList<int> summerMonths;   ///< From 1. If given, they overrule the trees, and the rest are winter.
    bool keepLosses = false;   ///< In the peaking factors, uses and patterns.

    QString onlyDma; ///< If given, the others are passed over.
    int threads = 0;
};

std::vector<StudyOption> optionList();
Options optionsOf(const QMap<QString, QString>& given, Problems& problems);

} // namespace tapcast::flows
