#include "app/cli/read_options.h"

#include "core/base/tr.h"
#include "core/io/local_authorities.h"

namespace tapcast::cli {
namespace {

Table chosenShares(Invocation& invocation) {
    Table shares = schemaOfKind(kinds::shares)->emptyTable();
    if (invocation.has("shares")) {
        const ReadResult read = readTable(kinds::shares, invocation.text("shares"),
                                          chosenReadOptions(invocation, projectReadingOptions()));
        invocation.problems.add(read.problems);
        shares = schemaOfKind(kinds::shares)->conform(read.table);
    }
    for (const QString& area : invocation.texts("area"))
        shares.appendRow(
            {area.section('=', 0, 0).trimmed(), area.section('=', area.contains('=') ? 1 : 0).trimmed()});
    return shares;
}

std::optional<Table> growthOfAreas(Invocation& invocation, const QString& path) {
    const ReadOptions options = chosenReadOptions(invocation);
    const Table shares = chosenShares(invocation);
    const std::optional<AreaProjections> projections =
        readAreaProjections(path, invocation.problems, options);
    if (!projections || invocation.problems.hasErrors())
        return std::nullopt;
    const QString name = options.fields.value("forecast").fill;
    return growthFromShares(*projections, shares, name.isEmpty() ? "ons" : name, invocation.problems);
}

} // namespace

Options readingOptions() {
    Options options;
    for (const OptionHelp& option : readOptionHelp())
        options.append({option.name, option.help, option.valueName});
    return options;
}

Options projectReadingOptions() {
    static const QStringList shared = {"encoding", "separator", "decimal", "date-order", "year-is"};
    Options options = readingOptions();
    options.removeIf(
        [](const QCommandLineOption& option) { return !shared.contains(option.names().front()); });
    return options;
}

ReadOptions chosenReadOptions(const Invocation& invocation, const Options& offered) {
    ReadOptions options;
    for (const QCommandLineOption& option : offered) {
        const QString name = option.names().front();
        for (const QString& value : invocation.texts(name)) {
            if (const QString objection = options.set(name, value); !objection.isEmpty())
                throw UsageError{QString("--%1: %2").arg(name, objection)};
        }
    }
    return options;
}

ReadOptions projectReadOptions(const Invocation& invocation) {
    return chosenReadOptions(invocation, projectReadingOptions());
}

Options areaOptions() {
    return {{"area", Tr::tr("For growth: a local authority that is a zone, or lies wholly in one."),
             "NAME[=ZONE]"},
            {"shares", Tr::tr("For growth: a table of area, zone and share."), "FILE"}};
}

std::optional<Table> readTableOrAreas(Invocation& invocation, const QString& kind, const QString& path) {
    if (invocation.has("area") || invocation.has("shares")) {
        if (kind != tables::growth)
            throw UsageError{Tr::tr("--area and --shares go with growth.")};
        return growthOfAreas(invocation, path);
    }
    const ReadResult result = readTable(kind, path, chosenReadOptions(invocation));
    if (!result.ok() && kind == tables::growth && areOnsProjections(result.sheets)) {
        invocation.problems.error(
            {.file = path}, Tr::tr("These are the ONS projections for local authorities, not for zones."),
            Tr::tr("Pick areas with --area NAME or --shares FILE; \"read authorities\" lists them."));
        return std::nullopt;
    }
    invocation.problems.add(result.problems);
    return result.ok() ? std::optional(result.table) : std::nullopt;
}

void checkKind(const QString& kind, const QStringList& known) {
    if (!known.contains(kind))
        throw UsageError{Tr::tr("KIND is one of %1, not \"%2\".").arg(known.join(", "), kind)};
}

} // namespace tapcast::cli
