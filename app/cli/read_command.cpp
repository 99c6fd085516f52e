#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/io/import.h"
#include "core/io/local_authorities.h"

namespace tapcast::cli {
namespace {

const QString authorities = QStringLiteral("authorities");

ExitStatus runRead(Invocation& invocation) {
    const QString kind = invocation.arguments().at(0);
    const QString path = invocation.arguments().at(1);
    checkKind(kind, readableKinds() << authorities);
    if (kind == authorities) {
        const auto projections =
            readAreaProjections(path, invocation.problems, chosenReadOptions(invocation));
        return projections ? deliver(invocation, {projections->toTable()}) : BadData;
    }
    const std::optional<Table> table = readTableOrAreas(invocation, kind, path);
    if (!table)
        return BadData;
    // Values that were understood are shown even if they fail a check: that is how to see why.
    checkImport(*table, invocation.problems);
    return deliver(invocation, {*table});
}

const Registration readCommand([] {
    return Command{"read",
                   "KIND FILE",
                   Tr::tr("Show a file as it is understood, in the standard columns and units."),
                   "distribution_input production.xlsx --column ml_d=Total --unit m3/d",
                   readingOptions() + areaOptions() + Options{outOption()},
                   runRead};
});

} // namespace
} // namespace tapcast::cli
