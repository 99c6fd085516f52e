#include "app/cli/project_edit.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/io/project_tables.h"
#include "core/store/project_store.h"
#include "core/store/study_folder.h"

namespace tapcast::cli {
namespace {

ExitStatus runUnpack(Invocation& invocation) {
    const QString folder = invocation.arguments().back();
    const std::optional<Project> project =
        openProject(invocation.arguments().front(), invocation.problems, projectReadOptions(invocation));
    const bool done = project && !invocation.problems.hasErrors() && mayReplace(invocation, folder) &&
                      writeProjectFolder(*project, folder, invocation.problems) &&
                      writeStudyFolder(*project, folder, invocation.problems);
    return done ? Done : BadData;
}

const Registration unpackCommand([] {
    return Command{"unpack",
                   "PROJECT FOLDER",
                   Tr::tr("Write a project's tables as CSV files, which any command takes as a project."),
                   "plan.tapcast plan-tables",
                   {forceOption()},
                   runUnpack};
});

} // namespace
} // namespace tapcast::cli
