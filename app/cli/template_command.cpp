#include "app/cli/project_edit.h"
#include "core/base/tr.h"
#include "core/io/input_template.h"

namespace tapcast::cli {
namespace {

ExitStatus runTemplate(Invocation& invocation) {
    const QString path = invocation.arguments().front();
    if (!path.endsWith(".xlsx", Qt::CaseInsensitive))
        throw UsageError{Tr::tr("The file's name must end with .xlsx.")};
    return mayReplace(invocation, path) && writeInputTemplate(path, invocation.problems) ? Done : BadData;
}

const Registration templateCommand([] {
    return Command{"template",
                   "FILE.xlsx",
                   Tr::tr("Write a blank input workbook, which opens as a project once filled in."),
                   "inputs.xlsx",
                   {forceOption()},
                   runTemplate};
});

} // namespace
} // namespace tapcast::cli
