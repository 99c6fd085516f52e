#include "core/forecast/regression/saved_study.h"

#include "core/base/tr.h"
#include "core/forecast/factors/memo.h"

namespace tapcast::regression {
namespace {

SavedFit fitInResults(const Study& study) {
    SavedFit fit{coefficientsIn(study.result("drivers")),
                 Tr::tr("It has not been run. Open its page, or run regress with --save.")};
    const Table unavailable = study.result(unavailableName);
    for (qsizetype row = 0; unavailable.columnCount() == 2 && row < unavailable.rowCount(); ++row) {
        if (unavailable.text(row, 0) == "drivers")
            fit.whyNone = unavailable.text(row, 1);
    }
    const Table meter = study.result("meter");
    const auto overall = [&meter](const QString& column) {
        return meter.isEmpty() || meter.indexOf(column) < 0 || meter.column(column).isText()
                   ? blank
                   : meter.column(column).number(0);
    };
    fit.meterCoefficient = overall("meter_coefficient");
    fit.meterCoefficientError = overall("std_error");
    return fit;
}

} // namespace

StudyInputs inputsOf(const Study& study, const Table& data) {
    return {{data, study.table(surveysName), study.table(propertiesName)},
            study.table(subzonesName),
            study.table(keptFitsName),
            study.options};
}

SavedFit savedFitOf(const Study& study) {
    const bool linked = study.isLinked() || study.isLinked(surveysName) || study.isLinked(propertiesName);
    if (!study.results.empty() || linked || !study.has())
        return fitInResults(study);
    static const Memo<Study, SavedFit> fitted;
    return *fitted.get(study, [&study] {
        Study run = study;
        Problems problems;
        run.results =
            analyse(inputsOf(study, study.table(studyDataName)), {.welcome = {"drivers", "meter"}}, problems);
        return fitInResults(run);
    });
}

} // namespace tapcast::regression
