#pragma once

#include "core/base/number.h"

#include <QMap>
#include <QString>

#include <optional>
#include <vector>

namespace tapcast {

/// The value that cancels what would be inherited.
inline const QString unsetWord = QStringLiteral("unset");
inline const QString autoWord = QStringLiteral("auto");
inline const QString noneWord = QStringLiteral("none");

/// The part of the company that a setting applies to. An empty name means all.
struct Where {
    QString zone;
    QString cohort;

    bool operator==(const Where&) const = default;
    bool covers(const Where& other) const {
        return (zone.isEmpty() || zone == other.zone) && (cohort.isEmpty() || cohort == other.cohort);
    }
    /// Within one scenario the higher rank wins: zone and cohort, cohort, zone, neither.
    int rank() const { return (cohort.isEmpty() ? 0 : 2) + (zone.isEmpty() ? 0 : 1); }
};

/// One value of a setting: the only one, or a point of a dated series.
struct SettingValue {
    QString text;
    std::optional<int> year;
    qsizetype row = -1; ///< In the settings table; -1 for a default.

    double number() const { return parseNumber(text).value_or(blank); }
};

/// What one scenario, or the catalogue, says about one key in one place.
struct Setting {
    QString scenario; ///< Empty for a built-in default.
    Where where;
    std::vector<SettingValue> values; ///< By year. Empty for `unset`, or where only a spread is given.
    bool cancels = false;             ///< The value is `unset`.
    QString distribution;             ///< That of the whole, or else of the first point that has one.
    QString note;
    QMap<int, QString> distributions; ///< By the year of their row; 0 for a row without one.

    bool isDefault() const { return scenario.isEmpty(); }
    bool givesValue() const { return cancels || !values.empty(); }
    /// Empty where only other points have one.
    QString distributionIn(std::optional<int> year) const {
        return distributions.value(year.value_or(0), distributions.value(0));
    }
    QString text() const { return values.empty() ? QString() : values.front().text; }
    double number() const { return values.empty() ? blank : values.front().number(); }
};

/// Names one setting's rows in the settings table.
struct SettingAddress {
    QString scenario;
    QString key;
    Where where;
};

} // namespace tapcast
