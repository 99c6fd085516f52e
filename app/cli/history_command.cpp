#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

ExitStatus runHistory(Invocation& invocation) {
    const std::optional<Project> project =
        openProject(invocation.arguments().front(), invocation.problems, projectReadOptions(invocation));
    if (!project)
        return BadData;
    const Table& history = project->table(tables::history);
    const QString wanted = invocation.text("item");
    return deliver(invocation, {history.filtered([&](qsizetype row) {
                       return history.column("item").text(row).contains(wanted, Qt::CaseInsensitive);
                   })});
}

const Registration historyCommand([] {
    return Command{"history",
                   "PROJECT",
                   Tr::tr("List every edit: who, when, what, and the old and new values."),
                   "plan.tapcast --item factor.dry",
                   {{"item", Tr::tr("Only the edits whose item has this text in it."), "TEXT"}, outOption()},
                   runHistory};
});

} // namespace
} // namespace tapcast::cli
