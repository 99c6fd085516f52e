#include "app/cli/project_edit.h"
#include "core/base/tr.h"
#include "core/review/publication.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

ExitStatus runPublish(Invocation& invocation) {
    const QString path = invocation.arguments().front();
    const int threads = invocation.threads();
    if (formOf(path) != ProjectForm::File) {
        invocation.problems.error({.file = path}, Tr::tr("Only a .tapcast file can be published."),
                                  Tr::tr("Make one with tapcast-cli new PROJECT --from SOURCE."));
        return BadData;
    }
    Publication publication;
    const ExitStatus status = editProject(invocation, Tr::tr("Publish"), [&](Project& project) {
        project =
            publish(project, path, invocation.text("note"), invocation.problems, {threads}).value_or(project);
        publication = publicationOf(project).value_or(publication);
    });
    if (status == Done)
        say(Tr::tr("Published. The fingerprint is %1.").arg(publication.fingerprint));
    return status;
}

const Registration publishCommand([] {
    return Command{"publish",
                   "PROJECT",
                   Tr::tr("Store every scenario's results in the file, with a fingerprint of the inputs."),
                   "plan.tapcast --note 'Draft plan, October'",
                   {{"note", Tr::tr("What is being published."), "TEXT"}, threadsOption()},
                   runPublish};
});

} // namespace
} // namespace tapcast::cli
