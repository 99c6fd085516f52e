#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/project/option_presets.h"

namespace tapcast::cli {
namespace {

const Registration optionPresetsCommand([] {
    return Command{"option-presets",
                   {},
                   Tr::tr("List the kinds of demand option whose lower and upper percentages are built in."),
                   "--out presets.csv",
                   {outOption()},
                   [](Invocation& invocation) { return deliver(invocation, {optionPresetsTable()}); }};
});

} // namespace
} // namespace tapcast::cli
