#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/forecast/run.h"
#include "core/project/scenarios.h"
#include "core/review/register.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

ExitStatus runRegister(Invocation& invocation) {
    const int threads = invocation.threads();
    const std::optional<Project> project =
        openProject(invocation.arguments().front(), invocation.problems, projectReadOptions(invocation));
    if (!project)
        return BadData;
    const QStringList known = scenarioNames(*project);
    const QStringList scenarios = invocation.has("scenario") ? invocation.names("scenario", known) : known;
    const Table rows = assumptionsRegister(*project, scenarios,
                                           runScenarios(*project, scenarios, invocation.problems, {threads}));
    say(registerSummary(rows));
    return deliver(invocation, {rows});
}

const Registration registerCommand([] {
    return Command{
        "register",
        "PROJECT",
        Tr::tr("List the assumptions: every value set, with its note, and the assumed defaults in use."),
        "plan.tapcast --scenario baseline",
        {{"scenario", Tr::tr("Only these scenarios, and what they inherit."), "NAME"},
         outOption(),
         threadsOption()},
        runRegister};
});

} // namespace
} // namespace tapcast::cli
