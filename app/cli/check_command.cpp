#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/forecast/diagnose.h"
#include "core/store/project_store.h"

#include <cstdio>

namespace tapcast::cli {
namespace {

ExitStatus runCheck(Invocation& invocation) {
    const int threads = invocation.threads();
    Problems found;
    if (const std::optional<Project> project =
            openProject(invocation.arguments().front(), found, projectReadOptions(invocation)))
        found.add(diagnose(*project, {.threads = threads}));
    found = found.tidied();

    if (printsToTerminal(invocation)) {
        for (const Problem& problem : found)
            std::puts(describe(problem).toLocal8Bit().constData());
    } else {
        deliver(invocation, {problemsTable(found)});
        // The table may be going to a file, and a failure should still say why.
        invocation.problems.add(newErrors({}, found));
    }
    say(Tr::tr("Errors: %1. Warnings: %2. Notes: %3.")
            .arg(found.count(Severity::Error))
            .arg(found.count(Severity::Warning))
            .arg(found.count(Severity::Note)));
    return found.hasErrors() ? BadData : Done;
}

const Registration checkCommand([] {
    return Command{"check",
                   "PROJECT",
                   Tr::tr("List every problem in a project and its scenarios, with its place and remedy."),
                   "plan.tapcast",
                   {outOption(), threadsOption()},
                   runCheck};
});

} // namespace
} // namespace tapcast::cli
