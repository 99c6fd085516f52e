#include "app/cli/command.h"
#include "app/cli/reference.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <cstdio>

namespace tapcast::cli {
namespace {

ExitStatus runReference(Invocation& invocation) {
    const QMap<QString, QString (*)()> kinds = {{"commands", commandsMarkdown},
                                                {"settings", settingsMarkdown},
                                                {"schema", schemaMarkdown},
                                                {"man", manPage},
                                                {"bash", bashCompletion}};
    const QString kind = invocation.arguments().front();
    if (!kinds.contains(kind))
        throw UsageError{suggest(kind, kinds.keys())};
    return std::fputs(kinds[kind]().toUtf8().constData(), stdout) < 0 ? BadData : Done;
}

const Registration referenceCommand([] {
    return Command{
        "reference",
        "KIND",
        Tr::tr("Print a reference in Markdown (commands, settings or schema), the man page (man), or the "
               "shell completion (bash)."),
        "settings",
        {},
        runReference};
});

} // namespace
} // namespace tapcast::cli
