#pragma once

#include "core/project/project.h"

namespace tapcast::synthetic {

constexpr int baseYear = 2023;
constexpr int finalYear = 2099;

/// A made-up zone in the base year.
struct Zone {
    QString name;
    double homes = 0;
    double metered = 0; ///< The share of homes.
    double measuredOccupancy = 0;
    double unmeasuredOccupancy = 0;
    double measuredPcc = 0;
    double unmeasuredPcc = 0;
    double homesGrowth = 0; ///< A year, at first; it fades over the century.
    double peopleGrowth = 0;
};

/// Sets a value for the baseline scenario, or another, and notes it as synthetic.
void assume(Project& project, const QString& key, const QString& value, const QString& zone = {},
            const QString& scenario = {});

/// Annual returns, and what the planning factors come from.
void addHistory(Project& project, const std::vector<Zone>& zones);

} // namespace tapcast::synthetic
