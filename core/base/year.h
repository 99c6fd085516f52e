#pragma once

#include <QDate>
#include <QString>

#include <optional>

namespace tapcast {

// A year is held as the calendar year in which it starts: 2021 is 2021-22.
constexpr int earliestYear = 1800;
constexpr int latestYear = 2300;

enum class YearStyle { Financial, Calendar };

/// "2021-22", or "2021" for calendar years.
QString formatYear(int year, YearStyle style = YearStyle::Financial);

/// Reads 2021-22, 2021/22, 2021-2022 and a bare 2021. The two halves must be consecutive.
std::optional<int> parseYear(QStringView text);

/// The year that holds `date`, when years start on the first of `startMonth`.
int yearOf(QDate date, int startMonth);

} // namespace tapcast
