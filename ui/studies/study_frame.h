#pragma once

#include "ui/studies/study_host.h"

namespace tapcast {

/// A study page: a bar to pick, add, copy, rename and delete a study and to load its data, a line for its
/// problems, and under them what `makeBody` builds. With no study, it says what it needs instead.
QWidget* studyPage(Workspace& workspace, const StudyKind& kind,
                   const std::function<QWidget*(StudyHost&)>& makeBody);

} // namespace tapcast
