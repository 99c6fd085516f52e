#include "app/cli/output.h"
#include "app/cli/scenario_options.h"
#include "core/base/tr.h"
#include "core/review/explain/explain.h"
#include "core/review/figures.h"

namespace tapcast::cli {
namespace {

ExitStatus runExplain(Invocation& invocation) {
    constexpr int deepest = 99;
    const QString figure = invocation.choice("measure", figureNames());
    const auto depth = static_cast<int>(invocation.whole("depth", 0, deepest).value_or(deepest));
    const std::optional<int> chosenYear = invocation.year("year");
    const std::optional<ScenarioRuns> runs = runChosenScenarios(invocation);
    if (!runs)
        return BadData;
    const Forecast& forecast = *runs->forecasts.front();
    const std::vector<Slice> slices = headlineSlices(forecast, runs->selection, invocation.problems);
    if (slices.size() > 1 || runs->forecasts.size() > 1)
        throw UsageError{
            Tr::tr("Name one scenario, one zone, one cohort and one planning scenario at most.")};
    const int year = chosenYear.value_or(forecast.inputs().finalYear);
    const std::optional<Step> root =
        slices.empty() ? std::nullopt
                       : explain(runs->project, forecast, slices.front(), year, figure, invocation.problems);
    if (!root)
        return BadData;
    const Slice& slice = slices.front();
    invocation.problems.note({.scenario = forecast.inputs().scenario},
                             Tr::tr("The last row is %1 of %2, %3, %4 in %5.")
                                 .arg(figure, forecast.zones()[slice.zone], forecast.cohorts()[slice.cohort],
                                      planningName(slice.planning), forecast.inputs().yearText(year)));
    return deliver(invocation, {stepsTable(*root, depth)});
}

const Registration explainCommand([] {
    return Command{"explain",
                   "PROJECT",
                   Tr::tr("Show how one number of a forecast follows from the inputs (by default in the "
                          "company's dry year)."),
                   "plan.tapcast --zone North --cohort optant --year 2049-50 --measure pcc",
                   scenarioOptions() +
                       Options{{"year", Tr::tr("The year to look at (default: the final year)."), "YEAR"},
                               {"measure",
                                Tr::tr("One of: %1 (the default), %2.")
                                    .arg(figureNames().front(), figureNames().mid(1).join(", ")),
                                "NAME"},
                               {"depth", Tr::tr("How many levels of working to show (default: all)."), "N"},
                               outOption()},
                   runExplain};
});

} // namespace
} // namespace tapcast::cli
