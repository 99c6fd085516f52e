#include "app/cli/assignments.h"
#include "app/cli/output.h"
#include "app/cli/project_edit.h"
#include "app/cli/scenario_options.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/lab_runs.h"
#include "core/project/cohorts.h"
#include "core/project/review_tables.h"

namespace tapcast::cli {
namespace {

/// KEY, KEY@YEAR, or either with =VALUE.
Pin typedPin(Invocation& invocation, const QString& word, const Catalogue& catalogue) {
    const Assignment typed = parseAssignments(invocation, {word.contains('=') ? word : word + '='}).front();
    const SettingSpec* spec = catalogue.find(typed.key);
    if (!spec)
        invocation.problems.error({.key = typed.key}, Tr::tr("There is no setting \"%1\".").arg(typed.key),
                                  suggest(typed.key, catalogue.keys()), typed.key);
    else if (spec->dated != typed.year.has_value())
        throw UsageError{Tr::tr("A dated series is pinned as KEY@YEAR, and any other setting as KEY.")};
    return {typed.key, {invocation.text("in-zone"), invocation.text("in-cohort")}, typed.year, typed.value};
}

Lab editedLab(Invocation& invocation, const Project& project) {
    const Catalogue catalogue(project);
    Lab lab = labOf(project, invocation.arguments().back());
    if (invocation.has("freeze"))
        lab.freeze();
    if (invocation.has("reset"))
        lab.reset();
    for (const QString& word : invocation.texts("unpin"))
        std::erase_if(lab.pins, [gone = typedPin(invocation, word, catalogue)](const Pin& pin) {
            return pin.isAt(gone);
        });
    for (const QString& word : invocation.texts("pin")) {
        const Pin pin = typedPin(invocation, word, catalogue);
        lab.pinAt(pin).value = pin.value;
    }
    if (invocation.has("sweep"))
        lab.sweep(invocation.text("sweep") == noneWord
                      ? nullptr
                      : &lab.pinAt(typedPin(invocation, invocation.text("sweep"), catalogue)));
    if (lab.pins.empty() && !invocation.has("unpin"))
        invocation.problems.error({.table = tables::labs}, Tr::tr("There is no lab \"%1\".").arg(lab.name),
                                  Tr::tr("Start one with --pin."), lab.name);
    return lab;
}

ExitStatus runLabCommand(Invocation& invocation) {
    const std::optional<ScenarioRuns> chosen = runChosenScenarios(invocation);
    if (!chosen)
        return BadData;
    if (invocation.arguments().size() == 1)
        return deliver(invocation, {chosen->project.table(tables::labs)});
    const Lab lab = editedLab(invocation, chosen->project);
    Selection selection = chosen->selection;
    selection.zones = selection.zones.isEmpty() ? QStringList{companyName} : selection.zones;
    selection.cohorts = selection.cohorts.isEmpty() ? QStringList{allGroup} : selection.cohorts;
    const std::vector<Table> tables = stackedTables(*chosen, [&](const Forecast& forecast) {
        return std::vector{labTable(runLab(chosen->project, forecast.inputs().scenario, lab,
                                           invocation.problems, {invocation.threads()}),
                                    selection)};
    });
    if (invocation.problems.hasErrors() ||
        (invocation.has("save") && editProject(invocation, Tr::tr("Edit a lab"),
                                               [&lab](Project& project) { setLab(project, lab); }) != Done))
        return BadData;
    return deliver(invocation, tables);
}

const Registration labCommand([] {
    return Command{
        "lab",
        "PROJECT [NAME]",
        Tr::tr("Give a lab's curves: the present one, its reference and any sweep. Without NAME, list the "
               "labs."),
        "plan.tapcast Showers --pin trend.shower.rate=0.005 --sweep rebase --planning nyaa --save",
        Options{
            {"pin",
             Tr::tr("Pin a setting, or move one; may be repeated. KEY@YEAR is a point of a dated series."),
             "KEY[=VALUE]"},
            {"unpin", Tr::tr("Take a setting out of the lab."), "KEY"},
            {"sweep", Tr::tr("Give a curve for each of several values of this setting; or none."), "KEY"},
            {"freeze", Tr::tr("First make the saved values the reference.")},
            {"reset", Tr::tr("First go back to the scenario's values.")},
            {"in-zone", Tr::tr("Change the setting for this zone only."), "NAME"},
            {"in-cohort", Tr::tr("Change the setting for this cohort only."), "NAME"},
            {"save", Tr::tr("Keep the lab in the project.")},
            {"force", Tr::tr("Rewrite a workbook, losing its formulas and formatting.")}} +
            scenarioOptions() + Options{outOption()},
        runLabCommand};
});

} // namespace
} // namespace tapcast::cli
