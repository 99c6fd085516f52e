#pragma once

#include <QStringList>

namespace tapcast::screening {

/// What flags a bill: use over the threshold, a large Cook's distance, both, or either.
enum class Rule { And, Or, Threshold, Cook };
/// As commands and tables spell them, in the order of Rule.
inline const QStringList ruleNames = {"and", "or", "threshold", "cook"};

/// Tampa Bay Water's threshold, in US gallons a day.
constexpr double usualThreshold = 2000;

struct Options {
    double threshold = usualThreshold; ///< On mean daily use, once that is scaled.
    double cook = 4;                   ///< k, in D > k / n.
    Rule rule = Rule::And;
    bool all = false; ///< Test every location, not only those whose peak exceeds the threshold.
    int period = 0;   ///< Months that a bill covers: 1, 2 or 3. 0 detects it for each location.

    bool volumes = false; ///< A bill is a volume, to be divided by its days, and not daily use already.
    double scale = 1;     ///< From the bills' unit to the threshold's.
    double usGallon = 1;  ///< One US gallon a day, in the threshold's unit.
    QString unit;         ///< The threshold's, for headings; empty where it is not known.

    int threads = 0;
};

} // namespace tapcast::screening
