#pragma once

#include "core/project/scenarios.h"

namespace tapcast {

void addScenario(Project& project, const Scenario& scenario);
/// The copy has the same parent and its own copy of every row.
void duplicateScenario(Project& project, const QString& scenario, const QString& copy);
void renameScenario(Project& project, const QString& scenario, const QString& name);
void setParent(Project& project, const QString& scenario, const QString& parent);
void setDescription(Project& project, const QString& scenario, const QString& description);
/// Its children move up to its parent and take over what they inherited from it, so that their
/// settings stay as they were.
void removeScenario(Project& project, const QString& scenario);

} // namespace tapcast
