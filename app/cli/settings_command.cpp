#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "app/cli/reference.h"
#include "core/base/tr.h"
#include "core/project/settings.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

ExitStatus runSettings(Invocation& invocation) {
    const QStringList arguments = invocation.arguments();
    const std::optional<Project> project =
        arguments.isEmpty()
            ? Project()
            : openProject(arguments.front(), invocation.problems, projectReadOptions(invocation));
    return project ? deliver(invocation, {catalogueTable(Catalogue(*project))}) : BadData;
}

const Registration settingsCommand([] {
    return Command{
        "settings",
        "[PROJECT]",
        Tr::tr(
            "List every setting's key, unit, range, default and source; with a project, its added ones too."),
        "--out settings.xlsx",
        {outOption()},
        runSettings};
});

} // namespace
} // namespace tapcast::cli
