#pragma once

#include "ui/studies/study_host.h"

namespace tapcast::screening {

/// A button whose menu exports the cleaned table, or starts a regression or panel study on it.
QWidget* cleanedTableButton(StudyHost& host);

} // namespace tapcast::screening
