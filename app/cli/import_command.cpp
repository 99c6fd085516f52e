#include "app/cli/output.h"
#include "app/cli/project_edit.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/io/import.h"
#include "core/project/check.h"

#include <QFileInfo>

namespace tapcast::cli {
namespace {

/// A project is often built a table at a time, so what does not fit yet is a warning and not a refusal.
void warnOfNewErrors(const Project& project, const Project& before, Problems& problems) {
    const Problems known = checkProject(before);
    for (Problem problem : checkProject(project)) {
        const auto same = [&problem](const Problem& each) { return each.message == problem.message; };
        if (problem.severity == Severity::Error && std::ranges::none_of(known, same)) {
            problem.severity = Severity::Warning;
            problems.add(problem);
        }
    }
}

ExitStatus runImport(Invocation& invocation) {
    const QString kind = invocation.arguments().at(1);
    const QString path = invocation.arguments().at(2);
    QStringList known = readableKinds();
    known.removeIf(
        [](const QString& name) { return !findSchema(name) || findSchema(name)->role == TableRole::Record; });
    checkKind(kind, known);
    const std::optional<Table> table = readTableOrAreas(invocation, kind, path);
    if (!table) {
        say(Tr::tr("Nothing was changed."));
        return BadData;
    }
    const ImportMode mode = invocation.has("replace") ? ImportMode::Replace : ImportMode::Merge;
    std::optional<ImportSummary> summary;
    const QString action = Tr::tr("Import %1 from %2").arg(kind, QFileInfo(path).fileName());
    const ExitStatus status = editProject(invocation, action, [&](Project& project) {
        summary = importTable(project, *table, mode, invocation.problems);
        if (summary) {
            warnOfNewErrors(summary->project, project, invocation.problems);
            project = summary->project;
        }
    });
    return status == Done && summary ? deliver(invocation, {summary->toTable()}) : status;
}

const Registration importCommand([] {
    return Command{
        "import",
        "PROJECT KIND FILE",
        Tr::tr("Merge a file into one of a project's tables."),
        "plan.tapcast growth ons-projections.xlsx --area Lichfield --area Tamworth",
        readingOptions() + areaOptions() +
            Options{{"replace", Tr::tr("Replace the whole table, not only the rows that the file has.")},
                    forceOption(),
                    outOption()},
        runImport};
});

} // namespace
} // namespace tapcast::cli
