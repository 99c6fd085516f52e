#pragma once

#include "core/project/whole_system.h"
#include "core/store/dma_studies.h"
#include "core/studies/nonresidential/analysis.h"
#include "core/studies/panel/analysis.h"

// Panel and non-residential models as saved studies. Each analyseStudy() gives the tables that are saved,
// from the options and side tables that the study has: none after an error, or when cancelled.

namespace tapcast {

namespace panel {

const std::vector<StudyInput>& studyInputs();
SideTables sideTablesFrom(const InputSource& source);
std::vector<Table> analyseStudy(const Study& study, const Table& data, Problems& problems,
                                const Progress* progress = nullptr, int threads = 0);

} // namespace panel

namespace nonresidential {

const std::vector<StudyInput>& studyInputs();
SideTables sideTablesFrom(const InputSource& source);
std::vector<Table> analyseStudy(const Study& study, const Table& data, Problems& problems);

} // namespace nonresidential
} // namespace tapcast
