#include "app/cli/output.h"
#include "app/cli/scenario_options.h"
#include "core/base/tr.h"
#include "core/forecast/tables/uncertainty_tables.h"

namespace tapcast::cli {
namespace {

const QStringList sensitivityTableNames = {"sensitivity", "tornado", "sobol", "convergence"};

/// Those that cannot be made are left out, with an error.
std::vector<Table> sensitivityTables(Invocation& invocation, const QStringList& chosen,
                                     const Forecast& central, const Outcome& outcome) {
    SamplingPlan plan = central.inputs().sampling;
    plan.samples = usualSobolSamples;
    const Progress progress(progressLine());
    UncertaintyOptions options = chosenSampling(invocation, plan);
    options.progress = &progress;

    std::vector<Table> tables;
    if (chosen.contains("sensitivity") || chosen.contains("sobol")) {
        const auto influences = runSobol(central, outcome, options, invocation.problems);
        if (influences && chosen.contains("sensitivity"))
            tables.push_back(sensitivityTable(*influences));
        if (influences && chosen.contains("sobol"))
            tables.push_back(sobolTable(*influences));
    }
    if (chosen.contains("tornado")) {
        if (const auto swings = runTornado(central, outcome, options, invocation.problems))
            tables.push_back(tornadoTable(*swings, outcome.in(central)));
    }
    if (chosen.contains("convergence")) {
        if (const auto points = runConvergence(central, outcome, options, invocation.problems))
            tables.push_back(convergenceTable(*points));
    }
    return tables;
}

ExitStatus runSensitivity(Invocation& invocation) {
    const QStringList chosen = chosenTables(invocation, sensitivityTableNames);
    const std::optional<ScenarioRuns> runs = runChosenScenarios(invocation);
    if (!runs)
        return BadData;
    const std::vector<Table> tables = stackedTables(*runs, [&](const Forecast& central) {
        const std::optional<Outcome> outcome = chosenOutcome(invocation, central, runs->selection);
        return outcome ? sensitivityTables(invocation, chosen, central, *outcome) : std::vector<Table>();
    });
    return invocation.problems.hasErrors() ? BadData : deliver(invocation, tables);
}

const Registration sensitivityCommand([] {
    return Command{
        "sensitivity",
        "PROJECT",
        Tr::tr(
            "Rank the uncertain inputs by their effect on one result (by default the company's dry year)."),
        "plan.tapcast --year 2049-50 --measure ml_d",
        outcomeOptions() + scenarioOptions() + samplingOptions(QString::number(usualSobolSamples)) +
            Options{tableOption(sensitivityTableNames), outOption()},
        runSensitivity};
});

} // namespace
} // namespace tapcast::cli
