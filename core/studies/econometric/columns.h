#pragma once

#include "core/studies/fields.h"
#include "core/studies/option_reader.h"
#include "core/studies/regression/columns.h"

// What the panel and non-residential studies share. Days count from 1970-01-01, and a span of days leaves
// out its end. Months and quarters count from the year 0.

namespace tapcast::econometric {

using regression::Groups;

/// The sum of a study's zones, and the one zone of data that names none.
inline const QString allZones = QStringLiteral("company");
/// The one segment, or group, of data that names none.
inline const QString everything = QStringLiteral("all");

inline const QStringList zoneHeadings = {"zone", "wrz", "water_resource_zone", "resource_zone", "system"};

int dayOf(QDate date);
QDate dateOf(int day);
int monthOf(int day);
int firstDayOfMonth(int month);
inline int quarterOf(int day) {
    return monthOf(day) / 3;
}
inline int firstDayOfQuarter(int quarter) {
    return firstDayOfMonth(3 * quarter);
}
/// As a date column holds it.
double monthCell(int month);

/// The column that `chosen` names, or without that the first of `usual`. Null if there is none: with an
/// error, unless it is optional and none was chosen. `option` is how the user names another.
struct Wanted {
    QStringList usual;
    QString option;
    QString chosen;
    bool optional = false;
};
const Column* columnOf(const Table& table, const Wanted& wanted, Problems& problems);

/// Nothing, with an error that names the first cell at fault.
std::optional<QList<double>> numbersOf(const Table& table, const Column& column, Problems& problems);
/// As a date column holds them. Whole numbers such as 202401 and 20240131 count as dates.
std::optional<QList<double>> datesOf(const Table& table, const Column& column, Problems& problems);
/// With no column, and for a blank cell, the group is `otherwise`.
Groups groupsOr(const Table& table, const Column* column, const QString& otherwise);

/// The parts of a list, split at commas that are not in brackets.
QStringList listedIn(const QString& text);

StudyOption volumeUnitOption();
/// Litres in a unit of the volume column: that of the option, else of its heading, else a cubic metre.
double litresPerUnit(const Table& table, const Column& volume, const QString& chosen, Problems& problems);

} // namespace tapcast::econometric
