#pragma once

#include "core/base/table.h"

#include <functional>

namespace tapcast {

/// A number, and the numbers that it is worked out from.
struct Step {
    QString label;
    double value = blank;
    QString unit;
    QString pattern; ///< Its formula, in which {0} is the first part. Empty for an input.
    std::vector<Step> parts;
    QString origin; ///< Where an input came from, or a remark on the formula.
    Place place;    ///< Where an input can be changed.

    /// The pattern with the parts' names, or else the origin.
    QString formula() const;
    /// The pattern with their numbers.
    QString working(const std::function<QString(double)>& format) const;
    /// Without its working, for a number that is explained elsewhere.
    Step brief() const { return {label, value, unit}; }
};

Step givenStep(const QString& label, double value, const QString& unit, const QString& origin,
               const Place& place = {});
Step sumStep(const QString& label, const QString& unit, std::vector<Step> parts);
/// A product of one part is that part, renamed.
Step productStep(const QString& label, const QString& unit, std::vector<Step> parts);
/// Ml/d from a count and the litres a day of each.
Step megalitresStep(const QString& label, Step count, Step litres);
Step ratioStep(const QString& label, const QString& unit, Step over, Step under);

/// Enough digits to follow on a calculator.
QString workingNumber(double value);

/// A row for each step down to `depth`, each after its parts, so that the last row is `root`.
Table stepsTable(const Step& root, int depth);

} // namespace tapcast
