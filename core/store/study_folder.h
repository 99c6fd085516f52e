#pragma once

#include "core/project/project.h"

namespace tapcast {

// A project folder keeps its studies in a folder "studies", a CSV file for each of storedStudyTables().
// They are read exactly as written, with none of the guesses that an import makes.

void readStudyFolder(Project& project, const QString& projectFolder, Problems& problems);

/// Also removes the files that the folder's earlier studies were kept in.
bool writeStudyFolder(const Project& project, const QString& projectFolder, Problems& problems);

} // namespace tapcast
