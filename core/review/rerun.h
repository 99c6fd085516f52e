#pragma once

#include "core/forecast/run.h"
#include "core/project/study.h"

namespace tapcast {

/// Whether every file that the study links to is where it was, or beside the project.
bool hasItsFiles(const Study& study, const QString& projectPath);

/// A study's results, worked out afresh from its data and options. None after an error, or if cancelled.
std::vector<Table> rerunStudy(const Study& study, const QString& projectPath, Problems& problems,
                              const RunOptions& options = {});

} // namespace tapcast
