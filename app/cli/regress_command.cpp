#include "app/cli/read_options.h"
#include "app/cli/study_run.h"
#include "core/base/tr.h"
#include "core/store/regression_study.h"

#include <algorithm>

namespace tapcast::cli {
namespace {

Options regressModelOptions() {
    return {
        {"formula", Tr::tr("As in R: 'phc ~ adults + children + type * garden + log(value)'."), "FORMULA"},
        {"filter", Tr::tr("Fit only the rows that pass this test: 'status == \"unmeasured\"'."), "TEST"},
        {"reference", Tr::tr("A category's reference level (default: the first in sorted order)."),
         "CATEGORY=LEVEL,…"},
        {"cluster", Tr::tr("Cluster the errors by this column, as when homes repeat across years."), "COL"},
        {"gaps",
         Tr::tr("Fill a column's gaps by interpolate, maximum, mean, mean:GROUP or chained (default: drop "
                "the row)."),
         "COL=METHOD,…"},
        {"erase", Tr::tr("Treat cells as gaps: 'showers if showers == 0'."), "RULE,…"},
        {"select", Tr::tr("Choose among the formula's terms by aic or bic."), "CRITERION"},
        {"direction", Tr::tr("For --select: stepwise (the default), forward or backward."), "WAY"},
        {"keep", Tr::tr("For --select: terms that are forced in."), "TERM,…"},
        {"basket", Tr::tr("For --select: choose within each basket first, then among the winners."),
         "NAME=TERM+TERM,…"},
        {"not-forecastable", Tr::tr("Columns to leave out of the model."), "COL,…"},
        {"compare", Tr::tr("Other formulas, for --table comparison."), "FORMULA,…"},
        {"driver", Tr::tr("The name that a forecast knows a term by: num_adults=adults."), "TERM=DRIVER,…"}};
}

Options regressValidationOptions() {
    return {
        {"resample", Tr::tr("Samples for --table resampling and holdout (default: 1000)."), "N"},
        {"fraction", Tr::tr("The share of rows in each refit (default: both 0.1 and 0.5)."), "F,…"},
        {"seed", Tr::tr("Fixes the samples and the chained equations (default: 1)."), "S"},
        {"train-years", Tr::tr("For --table holdout: the years to fit (default: the first half)."), "YEAR,…"},
        {"meter-coefficient",
         Tr::tr("For --table subzones: double-dynamic (the default), dynamic or static."), "FORM"},
        {"meter-slope", Tr::tr("Its slope in l/home/day (default: 142.46)."), "X"},
        {"meter-losses", Tr::tr("Its losses term at full metering, in l/home/day (default: 40)."), "X"}};
}

Options regressDataOptions() {
    Options options = {
        {"daily",
         Tr::tr(
             "FILE is daily readings (property, date, litres, flags). --surveys and --properties imply it.")},
        {"drop-flags", Tr::tr("The flags that drop a day, or none (default: every flag)."), "FLAG,…"},
        {"min-days", Tr::tr("The fewest days that make a year's average (default: 1)."), "N"},
        {"year-start-month", Tr::tr("For daily readings (default: 4)."), "N"}};
    const regression::Roles roles;
    for (const auto& [role, name] : {std::pair("property", roles.property),
                                     {"year", roles.year},
                                     {"zone", roles.zone},
                                     {"status", roles.status},
                                     {"summer", roles.summer},
                                     {"winter", roles.winter}})
        options.append({role + u"-column"_qs, Tr::tr("Where it is not called %1.").arg(name), "COL"});
    return options;
}

void noteUnseenOptions(StudyRun& run) {
    Invocation& invocation = run.invocation;
    const auto shown = [&run](const QStringList& tables) {
        return run.isSaving() ||
               std::ranges::any_of(tables, [&run](const QString& name) { return run.chosen.contains(name); });
    };
    if (invocation.has("resample") && !shown({"resampling", "holdout", "holdout_samples"}))
        invocation.problems.note({}, Tr::tr("The refits are shown by --table resampling."));
    if (invocation.has("compare") && !shown({"comparison"}))
        invocation.problems.note({}, Tr::tr("The other formulas are shown by --table comparison."));
    for (const char* option : {"direction", "keep", "basket"}) {
        if (invocation.has(option) && !run.study.options.contains("select"))
            throw UsageError{Tr::tr("--%1 goes with --select.").arg(option)};
    }
}

/// Read in the data's own manner, and embedded however large: only the main data is fetched from a link.
Table sideTable(StudyRun& run, const QString& name) {
    const ReadOptions chosen = chosenReadOptions(run.invocation);
    Table table = run.input(name, kinds::data, {.encoding = chosen.encoding, .all = chosen.all});
    if (table.columnCount() > 0 && run.study.isLinked(name))
        run.study.setTable(table);
    return table;
}

std::vector<Table> analyseRegression(StudyRun& run) {
    Invocation& invocation = run.invocation;
    if (!run.study.options.contains("formula") && !invocation.has("table"))
        throw UsageError{Tr::tr("--formula is missing. To look at the data first, give --table columns.")};
    noteUnseenOptions(run);
    const regression::StudyInputs inputs{
        {run.data, sideTable(run, regression::surveysName), sideTable(run, regression::propertiesName)},
        sideTable(run, regression::subzonesName),
        run.study.table(regression::keptFitsName),
        run.study.options};
    if (invocation.has(regression::mapName))
        run.study.setTable(regression::readSubzoneMap(invocation.text(regression::mapName), inputs.subzones,
                                                      invocation.problems));
    if (invocation.problems.hasErrors())
        return {};
    const bool everything = run.chosen.size() > 1;
    QStringList demanded = everything ? QStringList() : run.chosen;
    if ((everything || run.isSaving()) && run.study.options.contains("formula"))
        demanded << "coefficients";
    const regression::Request request{
        demanded, everything || run.isSaving() ? regression::resultNames() : QStringList(),
        invocation.threads()};
    run.study.results = regression::analyse(inputs, request, invocation.problems);
    return run.study.results;
}

void checkRegressOptions(const Study& study) {
    Problems problems;
    regression::readOptions(study.options, problems);
    if (problems.hasErrors())
        throw UsageError{problems.list().front().message + ' ' + problems.list().front().remedy};
}

StudyCommand regressStudyCommand() {
    return {regression::studyKind,
            kinds::data,
            regressModelOptions() + regressValidationOptions() + regressDataOptions(),
            regression::resultNames(),
            analyseRegression,
            checkRegressOptions};
}

ExitStatus runRegress(Invocation& invocation) {
    return regressStudyCommand().run(invocation);
}

const Registration regressCommand([] {
    return Command{
        regression::studyKind,
        "FILE…",
        Tr::tr("Prepare and explore household data, then fit and validate a linear model."),
        "homes.csv --formula 'phc ~ adults + children + type' --select aic --cluster property",
        regressStudyCommand().options() +
            Options{{regression::surveysName,
                     Tr::tr("Surveys: property, valid_from, valid_to and the answers."), "FILE"},
                    {regression::propertiesName,
                     Tr::tr("Property records: property, meter_date and anything else."), "FILE"},
                    {regression::subzonesName,
                     Tr::tr("Sub-zones: subzone, zone, status, properties, phc and each driver."), "FILE"},
                    {regression::mapName,
                     Tr::tr("The sub-zones' boundaries as GeoJSON, saved for the window's map."), "FILE"}},
        runRegress};
});

} // namespace
} // namespace tapcast::cli
