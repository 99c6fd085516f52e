#include "app/cli/project_edit.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/forecast/diagnose.h"
#include "core/project/synthetic/company.h"
#include "core/store/examples.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

std::optional<Project> sourceOf(Invocation& invocation) {
    if (invocation.has("from") == invocation.has("example"))
        throw UsageError{Tr::tr("Give either --from or --example.")};
    const std::optional<qint64> zones = invocation.whole("zones", 1, 2000);
    if (zones && invocation.text("example") != "six-zones")
        throw UsageError{Tr::tr("--zones goes with --example six-zones.")};
    if (invocation.has("example"))
        return zones ? syntheticCompany(static_cast<int>(*zones))
                     : findExample(invocation.choice("example", exampleNames()))->load();

    std::optional<Project> project =
        openProject(invocation.text("from"), invocation.problems, projectReadOptions(invocation));
    if (project)
        invocation.problems.add(diagnose(*project));
    return invocation.problems.hasErrors() ? std::nullopt : project;
}

ExitStatus runNew(Invocation& invocation) {
    const QString path = invocation.arguments().front();
    const std::optional<Project> project = sourceOf(invocation);
    return project && mayReplace(invocation, path) && saveProject(*project, path, invocation.problems)
               ? Done
               : BadData;
}

const Registration newCommand([] {
    return Command{"new",
                   "PROJECT",
                   Tr::tr("Make a project file from tables, or from an example."),
                   "plan.tapcast --example south-staffs",
                   {{"from", Tr::tr("A folder of CSV tables, a workbook or another project."), "SOURCE"},
                    {"example", Tr::tr("One of: %1.").arg(exampleNames().join(", ")), "NAME"},
                    {"zones", Tr::tr("Give the synthetic example this many zones."), "N"},
                    forceOption()},
                   runNew};
});

} // namespace
} // namespace tapcast::cli
