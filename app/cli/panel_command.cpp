#include "app/cli/dma_options.h"
#include "app/cli/read_options.h"
#include "app/cli/scenario_options.h"
#include "core/base/tr.h"
#include "core/store/econometric_studies.h"

#include <algorithm>

namespace tapcast::cli {
namespace {

/// Side tables are read in the data's own manner.
InputSource econometricInputs(StudyRun& run) {
    const ReadOptions chosen = chosenReadOptions(run.invocation);
    const ReadOptions options{.encoding = chosen.encoding,
                              .all = {.decimal = chosen.all.decimal, .dateOrder = chosen.all.dateOrder}};
    return [&run, options](const StudyInput& input) { return run.input(input.name, input.kind, options); };
}

void checkReadyPanel(const StudyRun& run) {
    for (const StudyInput& input : panel::studyInputs()) {
        if (run.invocation.has(input.name))
            throw UsageError{
                Tr::tr("--%1 is for meter reads, and --y says that these are not.").arg(input.name)};
    }
    if (run.chosen.size() == 1 && panel::tableNames().indexOf(run.chosen.front()) > 1)
        throw UsageError{Tr::tr("--table %1 is for meter reads. With --y there are coefficients and tests.")
                             .arg(run.chosen.front())};
}

std::vector<Table> analysePanel(StudyRun& run) {
    Problems& problems = run.invocation.problems;
    panel::Options options = panel::optionsOf(run.study.options, problems);
    if (!options.isReads())
        checkReadyPanel(run);
    const Progress progress(progressLine());
    options.gmm.threads = run.invocation.threads();
    options.gmm.progress = &progress;
    const panel::SideTables tables = panel::sideTablesFrom(econometricInputs(run));
    if (problems.hasErrors())
        return {};
    if (!run.isSaving() && run.chosen.size() == 1 && panel::perReadNames().contains(run.chosen.front()))
        return panel::prepare(run.data, tables, options, problems, run.chosen);
    const std::vector<Table> results = panel::analyse(run.data, tables, options, problems, run.chosen);
    progress.report(1);
    run.study.results = results;
    std::erase_if(run.study.results,
                  [](const Table& table) { return panel::perReadNames().contains(table.name()); });
    return results;
}

StudyCommand panelStudyCommand() {
    const auto check = [](const Study& study) {
        Problems problems;
        panel::optionsOf(study.options, problems);
        refuseBadOptions(problems);
    };
    return {panelKind,           kinds::data,  savedOptions(panel::optionList()),
            panel::tableNames(), analysePanel, check};
}

const Registration panelCommand([] {
    return Command{
        panelKind,
        "FILE…",
        Tr::tr("Fit a dynamic panel by GMM: to meter reads, with price and weather, or to any panel."),
        "reads.csv --properties homes.csv --weather weather.csv --prices prices.csv --table elasticities",
        sideTableOptions(panel::studyInputs()) + panelStudyCommand().options(),
        [](Invocation& invocation) { return panelStudyCommand().run(invocation); }};
});

std::vector<Table> analyseNonResidential(StudyRun& run) {
    Problems& problems = run.invocation.problems;
    const nonresidential::Options options = nonresidential::optionsOf(run.study.options, problems);
    const nonresidential::SideTables tables = nonresidential::sideTablesFrom(econometricInputs(run));
    if (problems.hasErrors())
        return {};
    run.study.results = nonresidential::analyse(run.data, tables, options, problems);
    return run.study.results;
}

StudyCommand nonResidentialStudyCommand() {
    const auto check = [](const Study& study) {
        Problems problems;
        nonresidential::optionsOf(study.options, problems);
        refuseBadOptions(problems);
    };
    return {nonResidentialKind,           kinds::data,           savedOptions(nonresidential::optionList()),
            nonresidential::tableNames(), analyseNonResidential, check};
}

const Registration nonResidentialCommand([] {
    return Command{nonResidentialKind,
                   "FILE…",
                   Tr::tr("Model monthly non-household use by segment and zone, and hindcast it."),
                   "monthly.csv --weather weather.csv --level-year 2022-23 --table accuracy",
                   sideTableOptions(nonresidential::studyInputs()) + nonResidentialStudyCommand().options(),
                   [](Invocation& invocation) { return nonResidentialStudyCommand().run(invocation); }};
});

} // namespace
} // namespace tapcast::cli
