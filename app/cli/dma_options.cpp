#include "app/cli/dma_options.h"

#include "core/base/tr.h"

namespace tapcast::cli {

Options savedOptions(const std::vector<StudyOption>& list) {
    Options options;
    for (const StudyOption& option : list) {
        const QString fallback =
            option.fallback.isEmpty() ? QString() : ' ' + Tr::tr("Default: %1.").arg(option.fallback);
        options.emplace_back(option.name, option.help + fallback, option.valueName);
    }
    return options;
}

Options sideTableOptions(const std::vector<StudyInput>& inputs) {
    Options options;
    for (const StudyInput& input : inputs)
        options.emplace_back(input.name, input.help, "FILE");
    return options;
}

Options inputOptions(const std::vector<StudyInput>& inputs) {
    Options options = sideTableOptions(inputs);
    options.emplace_back("epanet", Tr::tr("Also write the patterns as an EPANET input file."), "FILE.inp");
    return options;
}

void refuseBadOptions(const Problems& problems) {
    if (problems.hasErrors())
        throw UsageError{problems.list().front().message + ' ' + problems.list().front().remedy};
}

void exportPatterns(StudyRun& run) {
    if (run.invocation.has("epanet") && !run.invocation.problems.hasErrors())
        writeEpanetPatterns(run.study.result("patterns"), run.invocation.text("epanet"),
                            run.invocation.problems);
}

} // namespace tapcast::cli
