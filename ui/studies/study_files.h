#pragma once

#include "core/store/study_data.h"
#include "ui/document/workspace.h"

namespace tapcast {

/// Asks for a file and for whatever it leaves open, and reads it as `kind` for the study's table `table`.
/// Nothing if the user gives up. StudyHost::load() takes the result.
std::optional<StudyData> askForStudyData(QWidget* parent, Workspace& workspace, const QString& kind,
                                         const QString& table = studyDataName);

} // namespace tapcast
