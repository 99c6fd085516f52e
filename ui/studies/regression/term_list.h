#pragma once

#include "ui/studies/study_host.h"

namespace tapcast::regression {

/// Builds the formula: what is explained, a tick box for each column and term, and a menu for each term.
QWidget* termList(StudyHost& host);

} // namespace tapcast::regression
