#pragma once

#include "core/project/lab.h"
#include "ui/document/workspace.h"

class QWidget;

namespace tapcast {

/// Asks which setting to pin, and for which zone, cohort and year.
std::optional<Pin> askForPin(QWidget* parent, Workspace& workspace);

} // namespace tapcast
