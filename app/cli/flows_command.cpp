#include "app/cli/dma_options.h"
#include "core/base/tr.h"
#include "core/studies/flows/tables.h"

namespace tapcast::cli {
namespace {

std::vector<Table> analyseFlows(StudyRun& run) {
    Problems& problems = run.invocation.problems;
    flows::Options options = flows::optionsOf(run.study.options, problems);
    options.threads = run.invocation.threads();
    const flows::SideTables sideTables =
        flows::sideTablesFrom([&](const StudyInput& input) { return run.input(input.name, input.kind); });
    if (problems.hasErrors())
        return {};
    const flows::Summary summary = flows::analyse(run.data, sideTables, options);
    problems.add(summary.problems);
    if (run.isSaving() || run.invocation.has("epanet"))
        run.study.results = flows::savedResults(summary);
    exportPatterns(run);
    std::vector<Table> tables;
    for (const QString& name : std::as_const(run.chosen))
        tables.push_back(flows::resultTable(summary, name));
    return tables;
}

void checkFlowOptions(const Study& study) {
    Problems problems;
    flows::optionsOf(study.options, problems);
    refuseBadOptions(problems);
}

StudyCommand flowsStudyCommand() {
    return {flows::studyKind,    kinds::flows, savedOptions(flows::optionList()),
            flows::tableNames(), analyseFlows, checkFlowOptions};
}

const Registration flowsCommand([] {
    return Command{
        flows::studyKind,
        "FILE…",
        Tr::tr("Clean DMAs' flows, and find their events, seasons, peaking factors and daily patterns."),
        "loggers.xlsx --timezone Europe/London --unit l/s --holidays holidays.csv --table patterns",
        inputOptions(flows::studyInputs()) + flowsStudyCommand().options(),
        [](Invocation& invocation) { return flowsStudyCommand().run(invocation); }};
});

} // namespace
} // namespace tapcast::cli
