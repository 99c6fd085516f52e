#pragma once

#include "core/project/project.h"

class QWidget;

namespace tapcast {

/// Leads the user from nothing to a first forecast: zones and growth, the base year, then a look at the
/// result. Nothing if they give up.
std::optional<Project> guideNewProject(QWidget* parent);

} // namespace tapcast
