#pragma once

#include "core/project/project.h"

namespace tapcast {

/// Positions in cohortsOf(). Those from `firstSwitchedCohort` on leave the unmeasured pool at its
/// mean occupancy.
constexpr int unmeasuredCohort = 0;
constexpr int existingCohort = 1;
constexpr int optantCohort = 2;
constexpr int newCohort = 3;
constexpr int firstSwitchedCohort = 4;

/// The two sums of cohorts that results also give.
inline const QString measuredGroup = QStringLiteral("measured");
inline const QString allGroup = QStringLiteral("all");

const QStringList& builtInCohorts();
/// The built-in cohorts, then those of the cohorts table, then any other column of the metering table.
QStringList cohortsOf(const Project& project);
/// The metering table's columns beyond its standard ones.
QStringList extraMeteringColumns(const Project& project);

/// For a cohort or a sum of cohorts.
QString cohortLabel(const QString& cohort);

} // namespace tapcast
