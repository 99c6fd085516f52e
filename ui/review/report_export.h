#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace tapcast {

/// The current scenario's report, by the path's ending: .pdf or .xlsx.
bool writeReport(Workspace& workspace, const QString& path, Problems& problems);

void askToWriteReport(QWidget* parent, Workspace& workspace);

} // namespace tapcast
