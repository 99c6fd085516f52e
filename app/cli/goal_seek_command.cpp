#include "app/cli/output.h"
#include "app/cli/scenario_options.h"
#include "core/base/tr.h"
#include "core/forecast/goal_seek.h"

namespace tapcast::cli {
namespace {

ExitStatus runGoalSeek(Invocation& invocation) {
    const QString word = invocation.arguments().at(1);
    const std::optional<int> pointYear = parseYear(word.section('@', 1));
    if (word.contains('@') && !pointYear)
        throw UsageError{Tr::tr("In \"%1\", a year such as 2049-50 must follow the @.").arg(word)};
    const std::optional<double> figure = invocation.number("figure");
    if (!figure)
        throw UsageError{Tr::tr("--figure is missing.")};
    const std::optional<ScenarioRuns> runs = runChosenScenarios(invocation);
    if (!runs)
        return BadData;

    const Where where{invocation.text("in-zone"), invocation.text("in-cohort")};
    const std::vector<Table> tables =
        stackedTables(*runs, [&](const Forecast& central) -> std::vector<Table> {
            const std::optional<Outcome> outcome = chosenOutcome(invocation, central, runs->selection);
            if (!outcome)
                return {};
            const Goal goal{
                {central.inputs().scenario, word.section('@', 0, 0), where}, pointYear, *outcome, *figure};
            const auto solution = seekGoal(runs->project, goal, invocation.problems, {invocation.threads()});
            return solution ? std::vector{goalTable(goal, *solution)} : std::vector<Table>();
        });
    return invocation.problems.hasErrors() ? BadData : deliver(invocation, tables);
}

const Registration goalSeekCommand([] {
    return Command{
        "goal-seek",
        "PROJECT KEY",
        Tr::tr("Find the value of one setting that meets a figure (by default in the company's dry year). "
               "KEY@YEAR is a point of a dated series."),
        "plan.tapcast trend.shower.rate --year 2049-50 --measure pcc --figure 125",
        Options{{"figure", Tr::tr("What the result should be."), "X"}} + outcomeOptions() +
            Options{{"in-zone", Tr::tr("Change the setting for this zone only."), "NAME"},
                    {"in-cohort", Tr::tr("Change the setting for this cohort only."), "NAME"}} +
            scenarioOptions() + Options{outOption()},
        runGoalSeek};
});

} // namespace
} // namespace tapcast::cli
