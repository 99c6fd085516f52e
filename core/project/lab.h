#pragma once

#include "core/project/project.h"
#include "core/project/settings.h"

namespace tapcast {

/// A setting that a lab can move, without changing the scenario.
struct Pin {
    QString key;
    Where where;
    std::optional<int> year; ///< Which point, for a dated series.
    QString value;           ///< Empty for the scenario's own, as is the next.
    QString reference;
    bool sweep = false;

    bool isAt(const Pin& other) const {
        return key == other.key && where == other.where && year == other.year;
    }
    bool operator==(const Pin&) const = default;
};

struct Lab {
    QString name;
    std::vector<Pin> pins;

    /// The one at the same place, which is added if need be.
    Pin& pinAt(const Pin& place);
    /// Makes the present values the reference.
    void freeze();
    /// Back to the scenario's values. The reference stays.
    void reset();
    /// One setting at most is swept; null for none.
    void sweep(const Pin* place);
    const Pin* swept() const;

    bool operator==(const Lab&) const = default;
};

QStringList labNames(const Project& project);
/// Without pins for an unknown name.
Lab labOf(const Project& project, const QString& name);
/// A lab without pins is removed.
void setLab(Project& project, const Lab& lab);

/// The project with that value of each pin set in `scenario`, over any narrower rows that it has.
Project withPins(Project project, const QString& scenario, const std::vector<Pin>& pins, QString Pin::*value);

/// "Target PCC, 2049-50".
QString pinLabel(const Pin& pin, const Catalogue& catalogue, YearStyle style);
/// Empty for a point that the scenario's series lacks.
QString scenarioValue(const Pin& pin, const Settings& settings);
/// The setting's usual range, or else one around the reference. Unbounded where neither makes sense.
Range sliderRange(const Pin& pin, const Settings& settings);
/// Every choice, or five steps across the slider; none for a setting that has neither.
QStringList sweepValues(const Pin& pin, const Project& project, const Settings& settings);

} // namespace tapcast
