#pragma once

#include "core/project/project.h"

namespace tapcast {

/// Everything that can be found wrong with a project without choosing a scenario: its tables, the
/// names in them, the scenario tree and the settings. The engine reads only a project without errors.
Problems checkProject(const Project& project);

enum class NameKind { Zone, Cohort, Component, Scenario };

/// Why `name` cannot be given to one more thing of that kind; empty if it can.
QString objectionToName(const Project& project, NameKind kind, const QString& name);

} // namespace tapcast
