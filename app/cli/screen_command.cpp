#include "app/cli/scenario_options.h"
#include "app/cli/study_run.h"
#include "core/base/tr.h"
#include "core/store/screening_study.h"
#include "core/studies/screening/tables.h"

namespace tapcast::cli {
namespace {

/// Only the decisions themselves are kept, not the rest of a table that was edited in a spreadsheet.
screening::Decisions takeDecisions(StudyRun& run) {
    ReadOptions options;
    options.fields["location"].type = ColumnType::Text;
    options.fields["decision"].type = ColumnType::Text;
    options.fields["month"].type = ColumnType::Date;
    screening::Decisions decisions(run.input(screening::decisionsName, kinds::data, options),
                                   run.invocation.problems);
    if (run.invocation.has(screening::decisionsName))
        run.study.setTable(decisions.toTable());
    return decisions;
}

std::vector<Table> analyseBills(StudyRun& run) {
    Problems& problems = run.invocation.problems;
    const int threads = run.invocation.threads();
    const Progress progress(progressLine());
    const screening::Decisions decisions = takeDecisions(run);
    run.study.results = screening::screenStudy(run.study, run.data, problems, &progress, threads);
    if (problems.hasErrors())
        return {};
    std::vector<Table> tables = run.study.results;
    if (run.chosen.contains(screening::decisionsName))
        tables.push_back(screening::decidedTable(run.study.result("flagged"), decisions));
    if (run.chosen.contains("series")) {
        const screening::Ledger ledger(run.data);
        const QStringList names = run.invocation.names("location", ledger.names().levels());
        tables.push_back(screening::seriesOf(run.study, ledger, names, problems));
    }
    if (run.chosen.contains("cleaned")) {
        const screening::Cleaned cleaned = screening::cleanStudy(run.study, run.data, &progress, threads);
        problems.add(cleaned.problems);
        tables.push_back(cleaned.table);
    }
    return tables;
}

void checkScreenOptions(const Study& study) {
    Problems problems;
    screening::optionsOf(study, problems);
    screening::cleaningOf({.options = study.options}, problems);
    if (problems.hasErrors())
        throw UsageError{problems.list().front().message + ' ' + problems.list().front().remedy};
}

StudyCommand screenStudyCommand() {
    return {
        screening::studyKind,
        kinds::billing,
        {{"threshold", Tr::tr("The mean daily use that is too high (default: 2000 US gal/d)."), "X"},
         {"threshold-unit",
          Tr::tr("The unit of the threshold and the results (default: that of the bills, or US gal/d for "
                 "volumes)."),
          "UNIT"},
         {"cook", Tr::tr("Cook's distance is too large above K/n (default: 4; 8 is stricter)."), "K"},
         {"rule", Tr::tr("What flags a month: and (both tests, the default), or, threshold, cook."), "RULE"},
         {"all", Tr::tr("Test every location, not only those whose peak passes the threshold.")},
         {"period", Tr::tr("Months that a bill covers: 1, 2, 3, 6 or auto (the default)."), "N"},
         {"action",
          Tr::tr("For flags with no decision, in the cleaned table: keep (the default), drop or replace."),
          "ACTION"}},
        {"flagged", "summary", "counts", "locations", "frequency", "negatives", "decisions", "series",
         "cleaned"},
        analyseBills,
        checkScreenOptions};
}

ExitStatus runScreen(Invocation& invocation) {
    if (invocation.has("location") && invocation.text("table") != "series" &&
        invocation.text("table") != "all")
        throw UsageError{Tr::tr("--location goes with --table series.")};
    return screenStudyCommand().run(invocation);
}

const Registration screenCommand([] {
    return Command{
        screening::studyKind,
        "FILE…",
        Tr::tr("Flag outliers in billing records: location, month and use."),
        "bills.csv --column location=account --unit ccf --rule and --table summary",
        screenStudyCommand().options() +
            Options{{screening::decisionsName,
                     Tr::tr("A table of location, month and decision (keep, drop or replace)."), "FILE"},
                    {"location", Tr::tr("For --table series: only these locations."), "NAME,…"}},
        runScreen};
});

} // namespace
} // namespace tapcast::cli
