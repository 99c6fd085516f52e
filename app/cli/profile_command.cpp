#include "app/cli/dma_options.h"
#include "core/base/tr.h"
#include "core/studies/profiling/tables.h"

namespace tapcast::cli {
namespace {

Table profileInput(StudyRun& run, const StudyInput& input) {
    if (!input.kind.isEmpty() || !run.invocation.has(input.name))
        return run.input(input.name, input.kind);
    const Table units = profiling::readUnits(run.invocation.text(input.name), run.study.table("census"),
                                             run.invocation.problems);
    run.study.setTable(units);
    return units;
}

void explainEmptyTable(const StudyRun& run) {
    static const QMap<QString, QStringList> tablesOfInput = {
        {"consumption", {"correlations", "regressions", "fit", "predictions", "validation"}},
        {"patterns", {"linkage", "groups", "traits", "patterns"}},
        {"census", {"weights"}}};
    for (auto input = tablesOfInput.begin(); run.chosen.size() == 1 && input != tablesOfInput.end();
         ++input) {
        if (input->contains(run.chosen.front()) && !run.study.has(input.key()))
            run.invocation.problems.warn({}, Tr::tr("This table has no rows."),
                                         Tr::tr("It needs --%1.").arg(input.key()));
    }
}

std::vector<Table> analyseAreas(StudyRun& run) {
    Problems& problems = run.invocation.problems;
    const profiling::Options options = profiling::optionsOf(run.study.options, problems);
    const profiling::SideTables sideTables =
        profiling::sideTablesFrom([&](const StudyInput& input) { return profileInput(run, input); });
    if (problems.hasErrors())
        return {};
    const profiling::Summary summary = profiling::analyse(run.data, sideTables, options);
    problems.add(summary.problems);
    if (summary.scores.empty() && run.chosen == QStringList{"loadings"} && !problems.hasErrors())
        problems.error(run.data.place(), Tr::tr("No factors could be found."),
                       Tr::tr("The warnings give the reason."));
    run.study.results = profiling::resultTables(summary);
    explainEmptyTable(run);
    exportPatterns(run);
    return run.study.results;
}

void checkProfileOptions(const Study& study) {
    Problems problems;
    profiling::optionsOf(study.options, problems);
    refuseBadOptions(problems);
}

StudyCommand profileStudyCommand() {
    return {profiling::studyKind,    kinds::data,  savedOptions(profiling::optionList()),
            profiling::tableNames(), analyseAreas, checkProfileOptions};
}

const Registration profileCommand([] {
    return Command{
        profiling::studyKind,
        "FILE…",
        Tr::tr("Reduce areas' indexes to factors, and estimate use and patterns where there is no meter."),
        "indexes.csv --factors 2 --consumption variables.csv --table predictions",
        inputOptions(profiling::studyInputs()) + profileStudyCommand().options(),
        [](Invocation& invocation) { return profileStudyCommand().run(invocation); }};
});

} // namespace
} // namespace tapcast::cli
