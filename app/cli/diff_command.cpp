#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/project/scenarios.h"
#include "core/review/diff.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

const QStringList diffTableNames = {"effects", "results", "cells"};

DiffFocus chosenFocus(const Invocation& invocation) {
    DiffFocus focus{.year = invocation.year("year")};
    if (invocation.has("zone"))
        focus.zone = invocation.text("zone");
    if (invocation.has("cohort"))
        focus.cohort = invocation.text("cohort");
    if (invocation.has("planning"))
        focus.planning =
            plannings.at(planningNames().indexOf(invocation.choice("planning", planningNames())));
    return focus;
}

/// The old scenario and the new one, for each comparison.
std::vector<std::pair<QString, QString>> chosenPairs(Invocation& invocation, const Project& from,
                                                     const Project& to) {
    const QStringList old = scenarioNames(from);
    const QStringList chosen = invocation.names("scenario", scenarioNames(to));
    const bool oneFile = invocation.arguments().size() == 1;
    if (invocation.has("against") && chosen.size() <= 1)
        return {{invocation.text("against"), chosen.value(0, scenarioNames(to).front())}};
    if (oneFile && chosen.size() == 2 && !invocation.has("against"))
        return {{chosen[0], chosen[1]}};
    if (oneFile && chosen.size() == 1 && !parentOf(to, chosen[0]).isEmpty())
        return {{parentOf(to, chosen[0]), chosen[0]}};
    if (oneFile || invocation.has("against"))
        throw UsageError{Tr::tr("Name two projects, or one --scenario and what it is compared --against.")};
    std::vector<std::pair<QString, QString>> pairs;
    for (const QString& name : chosen.isEmpty() ? scenarioNames(to) : chosen) {
        if (old.contains(name) || !chosen.isEmpty())
            pairs.emplace_back(name, name);
        else
            invocation.problems.warn({.scenario = name}, Tr::tr("Only the second project has this scenario."),
                                     Tr::tr("Compare it with another by --scenario and --against."));
    }
    for (const QString& name : chosen.isEmpty() ? old : QStringList()) {
        if (!scenarioNames(to).contains(name))
            invocation.problems.warn({.scenario = name}, Tr::tr("Only the first project has this scenario."),
                                     Tr::tr("Compare it with another by --scenario and --against."));
    }
    return pairs;
}

ExitStatus runDiff(Invocation& invocation) {
    const QStringList chosen = chosenTables(invocation, diffTableNames);
    const DiffFocus focus = chosenFocus(invocation);
    const RunOptions options{invocation.threads()};
    Problems& problems = invocation.problems;
    const std::optional<Project> from =
        openProject(invocation.arguments().front(), problems, projectReadOptions(invocation));
    const std::optional<Project> to =
        invocation.arguments().size() == 1
            ? from
            : openProject(invocation.arguments().back(), problems, projectReadOptions(invocation));
    if (!from || !to || problems.hasErrors())
        return BadData;
    std::vector<Table> tables = {{"effects", {}}, {"results", {}}, cellsTable(*from, *to)};
    for (const auto& [was, is] : chosenPairs(invocation, *from, *to)) {
        const std::optional<Diff> found = chosen == QStringList{"cells"}
                                              ? std::nullopt
                                              : diff({*from, was}, {*to, is}, focus, problems, options);
        if (!found)
            continue;
        tables[0].appendRows(effectsTable(*found));
        tables[1].appendRows(resultsTable(*found));
        tables[1].setYearStyle(to->yearStyle());
        problems.note({}, Tr::tr("The effects are on %1, %2, %3 in %4.")
                              .arg(focus.zone, focus.cohort, planningName(focus.planning),
                                   formatYear(found->focus.year.value_or(0), to->yearStyle())));
    }
    std::erase_if(tables, [&chosen](const Table& table) { return !chosen.contains(table.name()); });
    return problems.hasErrors() ? BadData : deliver(invocation, tables);
}

const Registration diffCommand([] {
    return Command{
        "diff",
        "PROJECT [NEWER]",
        Tr::tr("List what differs between two projects or two scenarios, with each change's effect on the "
               "result."),
        "draft.tapcast final.tapcast --year 2049-50",
        {{"scenario", Tr::tr("The scenario to compare (default for two projects: all that they share)."),
          "NAME"},
         {"against", Tr::tr("The scenario to start from (default in one project: its parent)."), "NAME"},
         {"zone", Tr::tr("The zone that effects are measured in (default: company)."), "NAME"},
         {"cohort", Tr::tr("Their cohort (default: all)."), "NAME"},
         {"planning", Tr::tr("Their planning scenario (default: dyaa)."), "NAME"},
         {"year", Tr::tr("The year to look at (default: the final year)."), "YEAR"},
         tableOption(diffTableNames),
         outOption(),
         threadsOption()},
        runDiff};
});

} // namespace
} // namespace tapcast::cli
