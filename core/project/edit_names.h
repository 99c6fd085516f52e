#pragma once

#include "core/project/project.h"

namespace tapcast {

/// In every table that has a text column called `column`.
void replaceName(Project& project, const QString& column, const QString& name, const QString& replacement);
void removeRowsNaming(Project& project, const QString& column, const QString& name);

/// Adds the rows that a zone needs, for the user to fill in: a base-year return and its growth.
void addZone(Project& project, const QString& zone, int baseYear, int finalYear);
void renameZone(Project& project, const QString& zone, const QString& name);
void removeZone(Project& project, const QString& zone);

/// In the settings that choose it too. The project must have the study.
void renameStudy(Project& project, const QString& study, const QString& name);

/// An added cohort has a row in the cohorts table and a column in the metering table.
void addCohort(Project& project, const QString& cohort);
void renameCohort(Project& project, const QString& cohort, const QString& name);
void removeCohort(Project& project, const QString& cohort);

void addComponent(Project& project, const QString& component);
/// Its settings follow it.
void renameComponent(Project& project, const QString& component, const QString& name);
void removeComponent(Project& project, const QString& component);

} // namespace tapcast
