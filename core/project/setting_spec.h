#pragma once

#include "core/project/setting.h"

#include <QStringList>

namespace tapcast {

enum class SettingKind {
    Number,
    Year,
    Years,  ///< A list, separated by spaces, commas or semicolons.
    Choice, ///< One of `words`.
    Name,   ///< A value of a column of one of the project's tables.
};

/// The finest place that a setting can be given for.
enum class Scope { Company, Zone, Cohort };

struct SettingWord {
    QString word;
    QString label;
};

struct Range {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();

    bool holds(double value) const { return value >= low && value <= high; }
};

/// An entry of the catalogue. Editors, checks, commands, sampling and the reference page follow it.
struct SettingSpec {
    QString key;
    QString group; ///< The heading that it is listed under.
    QString label;
    QString unit;
    SettingKind kind = SettingKind::Number;
    Scope scope = Scope::Zone;
    bool dated = false;             ///< A series of numbers, each with a year.
    bool whole = false;             ///< A count or an ordinal, which takes no distribution.
    Range range;                    ///< What is allowed.
    Range usual;                    ///< What a slider spans; unbounded for no slider.
    std::vector<SettingWord> words; ///< A choice's options, or words accepted in place of a value.
    QString namesTable;             ///< For SettingKind::Name.
    QString namesColumn;
    std::vector<Setting> defaults; ///< The first is for all cohorts.
    QString distribution;          ///< The default spread; empty for none.
    QString source;                ///< Of the default; "assumed" where nobody published it.
    QString help;

    bool takesDistribution() const { return kind == SettingKind::Number && !whole; }
    bool isWord(const QString& text) const;
    /// A word's label, or else the text itself.
    QString labelOf(const QString& text) const;
    const Setting& defaultFor(const QString& cohort) const;
};

/// A default value, for one cohort or for all.
Setting defaultOf(const QString& value, const QString& cohort = {});
Setting defaultOf(double value, const QString& cohort = {});

/// The years of a SettingKind::Years value; nothing if any part is no year.
std::optional<std::vector<int>> parseYears(const QString& text);

} // namespace tapcast
