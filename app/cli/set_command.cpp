#include "app/cli/assignments.h"
#include "app/cli/project_edit.h"
#include "app/cli/read_options.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/diagnose.h"
#include "core/project/edit_settings.h"
#include "core/project/scenarios.h"

namespace tapcast::cli {
namespace {

/// Old errors do not stand in the way, or a broken project could never be mended one setting at a time.
void reportEffect(const Project& before, const Project& after, const std::vector<Assignment>& assignments,
                  Problems& problems) {
    const Problems found = diagnose(after);
    if (found.hasErrors())
        problems.add(newErrors(diagnose(before), found));
    for (const Problem& problem : found) {
        const bool concerned =
            std::ranges::find(assignments, problem.place.key, &Assignment::key) != assignments.end();
        if (concerned && problem.severity == Severity::Warning)
            problems.add(problem);
    }
}

ExitStatus runSet(Invocation& invocation) {
    const std::vector<Assignment> assignments =
        parseAssignments(invocation, invocation.arguments().mid(1), invocation.year("year"));
    const auto edit = [&](Project& project) {
        const QStringList known = scenarioNames(project);
        const QString scenario = invocation.has("scenario") ? invocation.text("scenario") : known.front();
        if (!known.contains(scenario))
            return invocation.problems.error({}, Tr::tr("There is no scenario \"%1\".").arg(scenario),
                                             suggest(scenario, known), scenario);
        const Project before = project;
        const Where where{invocation.text("zone"), invocation.text("cohort")};
        assign(project, assignments, scenario, where, invocation.problems);
        for (const Assignment& each :
             invocation.problems.hasErrors() ? std::vector<Assignment>() : assignments) {
            if (invocation.has("note") && !each.value.isEmpty())
                setNote(project, {scenario, each.key, where}, invocation.text("note"),
                        each.value == unsetWord ? std::nullopt : each.year);
        }
        reportEffect(before, project, assignments, invocation.problems);
    };
    return editProject(invocation, Tr::tr("Set from the command line"), edit, projectReadOptions(invocation));
}

const Registration setCommand([] {
    return Command{
        "set",
        "PROJECT KEY=VALUE…",
        Tr::tr("Change settings and save. KEY= inherits again; KEY=unset cancels what is inherited."),
        "plan.tapcast target_pcc=110 --year 2049-50 --scenario baseline --note 'Board paper, May'",
        {{"scenario", Tr::tr("The scenario to change (default: the first)."), "NAME"},
         {"zone", Tr::tr("For this zone only."), "NAME"},
         {"cohort", Tr::tr("For this cohort only."), "NAME"},
         {"year", Tr::tr("The point of a dated series to set. KEY@YEAR=VALUE does the same."), "YEAR"},
         {"note", Tr::tr("Where the value came from."), "TEXT"},
         {"force", Tr::tr("Rewrite a workbook, losing its formulas and formatting.")}},
        runSet};
});

} // namespace
} // namespace tapcast::cli
