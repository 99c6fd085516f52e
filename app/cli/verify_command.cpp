#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/review/verify.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

ExitStatus runVerify(Invocation& invocation) {
    const QString path = invocation.arguments().front();
    const int threads = invocation.threads();
    const std::optional<Project> project =
        openProject(path, invocation.problems, projectReadOptions(invocation));
    const std::optional<Verification> verification =
        project ? verify(*project, path, invocation.problems, {threads}) : std::nullopt;
    if (!verification)
        return BadData;
    const ExitStatus status = deliver(invocation, {verification->toTable()});
    if (!invocation.problems.hasErrors() || verification->count(Verdict::Differs) > 0)
        say(verification->summary());
    return verification->count(Verdict::Differs) > 0 ? BadData : status;
}

const Registration verifyCommand([] {
    return Command{
        "verify",
        "PROJECT",
        Tr::tr("Recompute a published project, and name every input or result that differs. It never "
               "writes the file."),
        "plan.tapcast",
        {outOption(), threadsOption()},
        runVerify};
});

} // namespace
} // namespace tapcast::cli
