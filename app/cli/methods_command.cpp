#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/project/regression.h"
#include "core/store/project_store.h"
#include "core/studies/regression/method_matrix.h"

namespace tapcast::cli {
namespace {

const QStringList methodTables = {"ranking", tables::methodMatrix};

ExitStatus runMethods(Invocation& invocation) {
    const QStringList chosen = chosenTables(invocation, methodTables);
    const std::optional<Project> project =
        invocation.arguments().isEmpty() ? Project()
                                         : openProject(invocation.arguments().front(), invocation.problems,
                                                       projectReadOptions(invocation));
    if (!project)
        return BadData;
    Table matrix = regression::completedMatrix(project->table(tables::methodMatrix));
    if (invocation.has("concern")) {
        const Column concerns = matrix.column("concern");
        const QString wanted = invocation.choice("concern", concerns.distinct());
        matrix = matrix.filtered([&](qsizetype row) { return concerns.text(row) == wanted; });
    }
    std::vector<Table> tables = {regression::rankMethods(matrix, invocation.problems), matrix};
    std::erase_if(tables, [&chosen](const Table& table) { return !chosen.contains(table.name()); });
    return invocation.problems.hasErrors() ? BadData : deliver(invocation, tables);
}

const Registration methodsCommand([] {
    return Command{
        "methods",
        "[PROJECT]",
        Tr::tr("Rank forecasting methods by a project's weighted matrix, or by the published one."),
        "--concern high",
        {{"concern", Tr::tr("Only this level of concern: high, medium or low."), "LEVEL"},
         tableOption(methodTables),
         outOption()},
        runMethods};
});

} // namespace
} // namespace tapcast::cli
