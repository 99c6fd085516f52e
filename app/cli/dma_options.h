#pragma once

#include "app/cli/study_run.h"
#include "core/store/dma_studies.h"

// What the commands of studies with side tables share.

namespace tapcast::cli {

Options savedOptions(const std::vector<StudyOption>& list);
Options sideTableOptions(const std::vector<StudyInput>& inputs);
/// Those, and --epanet.
Options inputOptions(const std::vector<StudyInput>& inputs);

/// Throws UsageError for the first of `problems`, which are those of a study's options.
void refuseBadOptions(const Problems& problems);
/// Writes the study's patterns where --epanet says, if it is given.
void exportPatterns(StudyRun& run);

} // namespace tapcast::cli
