#include "core/review/rerun.h"

#include "core/base/tr.h"
#include "core/forecast/regression/saved_study.h"
#include "core/project/whole_system.h"
#include "core/store/dma_studies.h"
#include "core/store/econometric_studies.h"
#include "core/store/screening_study.h"
#include "core/store/study_data.h"
#include "core/studies/profiling/tables.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace tapcast {
namespace {

std::vector<Table> analysed(const Study& study, const Table& data, Problems& problems,
                            const RunOptions& options) {
    if (study.kind == regression::studyKind)
        return regression::analyse(regression::inputsOf(study, data),
                                   {{}, regression::resultNames(), options.threads, options.progress},
                                   problems);
    if (study.kind == screening::studyKind)
        return screening::screenStudy(study, data, problems, options.progress, options.threads);
    if (study.kind == panelKind)
        return panel::analyseStudy(study, data, problems, options.progress, options.threads);
    if (study.kind == nonResidentialKind)
        return nonresidential::analyseStudy(study, data, problems);
    if (study.kind == flows::studyKind) {
        const flows::Summary summary = flows::analyseStudy(study, data, options.progress);
        problems.add(summary.problems);
        return flows::savedResults(summary);
    }
    if (study.kind == profiling::studyKind) {
        const profiling::Summary summary = profiling::analyseStudy(study, data);
        problems.add(summary.problems);
        return profiling::resultTables(summary);
    }
    problems.error({.table = "studies"}, Tr::tr("The study \"%1\" is of an unknown kind.").arg(study.name),
                   Tr::tr("Open it with a newer Tapcast."), study.kind);
    return {};
}

} // namespace

bool hasItsFiles(const Study& study, const QString& projectPath) {
    return std::ranges::all_of(study.sources, [&](const StudySource& source) {
        return !study.isLinked(source.table) || !placesOf(source, projectPath).isEmpty();
    });
}

std::vector<Table> rerunStudy(const Study& study, const QString& projectPath, Problems& problems,
                              const RunOptions& options) {
    const StudyData data = fetchData(study, projectPath, studyDataName, options.progress);
    Problems found = data.problems;
    // Through a project, the results become exactly what a file would hold.
    Project holder;
    holder.setStudy(
        {.name = study.name,
         .results = data.ok() ? analysed(study, data.table, found, options) : std::vector<Table>()});
    for (const Problem& problem : found) {
        if (problem.severity == Severity::Error)
            problems.add(problem);
    }
    return holder.studies().front().results;
}

} // namespace tapcast
