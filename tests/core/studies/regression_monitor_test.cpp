#include "core/stats/descriptive.h"
#include "core/stats/random.h"
#include "core/stats/refits.h"
#include "core/studies/regression/coefficients.h"
#include "core/studies/regression/method_matrix.h"
#include "core/studies/regression/synthetic_monitor.h"
#include "tests/support/regression.h"

using namespace tapcast;
using namespace tapcast::regression;
using namespace tapcast::test;

namespace {

const OptionTexts syntheticStudy = {
    {"formula", syntheticFormula}, {"filter", syntheticFilter}, {"cluster", "property"}};

OptionTexts syntheticStudyWith(const OptionTexts& more) {
    OptionTexts options = syntheticStudy;
    options.insert(more);
    return options;
}

Monitor tinyMonitor() {
    return {tableFrom({"Site,date,litres,flags,exclude", "1,2020-10-01,300,,0", "1,2020-04-01,100,,0",
                       "1,2020-04-02,200,,0", "1,2020-04-02,999,,0", "1,2020-04-03,900,Leakage; empty,0",
                       "1,2020-04-04,50,,1", "1,2020-04-05,-1,,0", "1,2020-04-06,,,0", "1,2020-03-31,70,,0",
                       "1,2021-03-31,400,,0", "1,2021-04-01,500,,0", "100000,2020-06-01,250,,0",
                       "3,2020-06-01,1,,0", ",2020-06-01,1,,0"}),
            tableFrom({"property,valid_from,valid_to,adults", "1,2021-04-01,,3", "1,2020-04-01,2021-03,2",
                       "100000,2020-01-01,,1"}),
            tableFrom({"property,meter_date,type", "1,2021-01-01,flat", "100000,,house", "X9,,house"})};
}

} // namespace

class RegressionMonitorTest : public QObject {
    Q_OBJECT

private slots:
    void averagesByPropertySurveyYearAndStatus() {
        const Analysed result({.monitor = tinyMonitor()}, {"homes"});
        const Table& homes = result.table("homes");
        QCOMPARE(homes.rowCount(), 4);
        const QString first = "1|2|2020-21|unmeasured";
        QCOMPARE(result("homes", first, "phc"), 200.0);
        QCOMPARE(result("homes", first, "phc_summer"), 150.0);
        QCOMPARE(result("homes", first, "phc_winter"), 300.0);
        QCOMPARE(result("homes", "1|2|2020-21|measured", "phc"), 400.0);
        QCOMPARE(result("homes", "1|1|2021-22|measured", "adults"), 3.0);
        QCOMPARE(homes.column("type").text(3), "house");
    }

    void countsEachReadingUnderOneRule() {
        const Analysed result({.monitor = tinyMonitor()}, {"removed"});
        for (const char* rule : {"2020-21|repeated_day", "2020-21|flag:leakage", "2020-21|flag:exclude",
                                 "2020-21|negative", "2020-21|blank", "2019-20|outside_survey",
                                 "2020-21|no_property_record", "|no_property_or_date"})
            QCOMPARE(result("removed", rule, "readings"), 1.0);
        QCOMPARE(result("removed", "2020-21|kept", "readings"), 5.0);
        QCOMPARE(result("removed", "2020-21|kept", "properties"), 2.0);
        QCOMPARE(result("flags", "leakage; empty", "mean_litres"), 900.0);

        const Analysed lenient(
            {.monitor = tinyMonitor(), .options = {{"drop-flags", "exclude"}, {"min-days", "2"}}}, {"homes"});
        QCOMPARE(lenient.table("homes").column("phc").numbers(), QList<double>{375});
        QCOMPARE(lenient("removed", "2020-21|too_few_days", "readings"), 2.0);
    }

    void givesBackThePublishedCoefficients_data() {
        QTest::addColumn<bool>("daily");
        QTest::newRow("yearly") << false;
        QTest::newRow("daily") << true;
    }

    void givesBackThePublishedCoefficients() {
        QFETCH(bool, daily);
        const Monitor monitor =
            daily ? syntheticMonitor({.properties = 1500, .years = 3}) : Monitor{syntheticHomes({})};
        const Analysed result({.monitor = monitor, .options = syntheticStudy}, {"drivers", "meter"});
        QCOMPARE(result.table("drivers").rowCount(), 13);
        for (const Coefficient& planted : publishedCoefficients().terms)
            COMPARE_NEAR(result("drivers", planted.driver, "estimate"), planted.estimate,
                         3 * result("drivers", planted.driver, "std_error"));
        COMPARE_NEAR(result("meter", "all", "meter_coefficient"), 101,
                     4 * result("meter", "all", "std_error"));
        QCOMPARE(driversTable(coefficientsIn(result.table("drivers")).value()), result.table("drivers"));
    }

    void clusteredErrorsCoverTheTruth() {
        std::vector<double> scores;
        for (std::uint64_t seed = 1; seed <= 60; ++seed) {
            const Analysed result(syntheticHomes({.properties = 500, .years = 5, .seed = seed}),
                                  syntheticStudy);
            scores.push_back((result("coefficients", "adults", "estimate") - 102.73) /
                             result("coefficients", "adults", "std_error"));
        }
        COMPARE_NEAR(stats::mean(scores), 0, 0.4);
        COMPARE_NEAR(std::sqrt(stats::variance(scores)), 1, 0.3);
    }

    void refitsEqualFitsFromScratch() {
        Problems problems;
        const Model model = fitModel(syntheticHomes({.properties = 600}),
                                     readOptions(syntheticStudy, problems).model, problems)
                                .value();
        const stats::RowRefitter refitter(model.design.columns, model.design.response, model.fit);
        stats::Random random(2);
        int unsettled = 0;
        for (int trial = 0; trial < 40; ++trial) {
            std::vector<int> rows(trial % 2 == 0 ? 60 : 1500);
            std::ranges::generate(rows,
                                  [&] { return static_cast<int>(random.below(model.design.rows.size())); });
            std::vector<stats::Regressor> columns(model.design.columns.size());
            std::vector<double> response;
            for (const int row : rows) {
                response.push_back(model.design.response[row]);
                for (size_t column = 0; column < columns.size(); ++column)
                    columns[column].values.push_back(model.design.columns[column].values[row]);
            }
            const stats::LeastSquares direct = stats::leastSquares(columns, response, {false}).value();
            const stats::PartialFit quick = refitter.fit(rows);
            for (size_t term = 0; term < columns.size(); ++term) {
                if (isBlank(direct.estimates[term]))
                    QVERIFY(isBlank(quick.estimate(term)) && ++unsettled);
                else
                    COMPARE_NEAR(quick.solution[term], direct.estimates[term], 1e-8);
            }
        }
        QVERIFY(unsettled > 0);
    }

    void aSampleWithoutTheReferenceLevelSettlesNoLevel() {
        QStringList lines = {"y,x,g", "1,0,a"};
        for (int row = 1; row < 40; ++row)
            lines << QString("%1,%2,%3")
                         .arg(2 * row + (row % 2 == 0 ? 11 : 21))
                         .arg(row)
                         .arg(row % 2 == 0 ? "b" : "c");
        const Analysed result(tableFrom(lines), {{"formula", "y ~ x + g"}, {"fraction", "0.5"}},
                              {"resampling"});
        QCOMPARE(result("resampling", "x", "n"), 1000.0);
        COMPARE_NEAR(result("resampling", "gb", "n"), 500, 60);
        COMPARE_NEAR(result("resampling", "gb", "mean"), 10, 1e-9);
    }

    void resamplingIsSeededAndMatchesTheStandardError() {
        const StudyInputs inputs{.monitor = {syntheticHomes({.properties = 800})},
                                 .options = syntheticStudyWith({{"fraction", "0.5"}, {"cluster", ""}})};
        const Analysed one(inputs, {"resampling", "coefficients"}, 1);
        QCOMPARE(Analysed(inputs, {"resampling"}, 3).table("resampling"), one.table("resampling"));
        // Half the rows, drawn without replacement, vary about as much as the whole would from its
        // population.
        COMPARE_NEAR(one("resampling", "adults", "sd") / one("coefficients", "adults", "std_error"), 1, 0.25);
        COMPARE_NEAR(one("resampling", "adults", "mean"), one("coefficients", "adults", "estimate"), 0.3);
    }

    void validatesSeasonsSwitchersAndYears() {
        const Analysed result(syntheticHomes({}), syntheticStudy,
                              {"seasons", "switchers", "holdout", "by_year"});
        QVERIFY(result("seasons", "adults", "summer") > result("seasons", "adults", "winter") + 5);
        COMPARE_NEAR(result("seasons", "adults", "difference"), 0, 0.01);
        COMPARE_NEAR(result("switchers", "before|-1", "mean") - result("switchers", "after|1", "mean"), 101,
                     20);
        QCOMPARE(result("switchers", "before|-1", "n"), result("switchers", "after|1", "n"));
        COMPARE_NEAR(result("holdout", "mean_pct"), result("holdout", "error_pct"), 0.2);
        QCOMPARE(result("by_year", "showers|2018-19", "zero_share"), 1.0);
    }

    void selectsByBasketsWithForcedAndExcludedTerms() {
        const Analysed result(
            syntheticHomes({}),
            syntheticStudyWith(
                {{"formula", "phc ~ adults + children + showers + water_butt + survey + rateable_value"},
                 {"select", "bic"},
                 {"keep", "showers"},
                 {"not-forecastable", "rateable_value"},
                 {"basket", "people=adults+children,habits=water_butt+survey"}}),
            {"coefficients", "path", "fit"});
        QCOMPARE(result.table("coefficients").column("term").distinct(),
                 (QStringList{"(Intercept)", "adults", "children", "showers"}));
        QCOMPARE(result.table("path").column("stage").distinct(),
                 (QStringList{"people", "habits", "winners"}));
        QCOMPARE(result("fit", "rows_dropped"), 0.0);
    }

    void comparesKeptFits() {
        const Table homes = syntheticHomes({.properties = 300});
        const OptionTexts simple = {{"formula", "phc ~ adults"}};
        const Analysed result(
            {.monitor = {homes}, .keptFits = keepingFit({}, "simple", simple), .options = syntheticStudy},
            {"comparison"});
        QCOMPARE(result("comparison", "adults", "simple"),
                 Analysed(homes, simple)("coefficients", "adults", "estimate"));
        QVERIFY(isBlank(result("comparison", "children", "simple")));
    }

    void calibratesSubzonesByZone() {
        // The model is 100 a head. The zone's factor is 1.1, and its measured homes save 50 at a penetration
        // of a half.
        const Table subzones =
            tableFrom({"subzone,zone,status,properties,phc,adults", "a,Z,unmeasured,75,230,2",
                       "a,Z,measured,25,165,2", "b,Z,unmeasured,25,190,2", "b,Z,measured,75,165,2"});
        StudyInputs inputs{
            {tableFrom({"phc,adults", "100,1", "200,2", "300,3"})},
            subzones,
            {},
            {{"formula", "phc ~ adults"}, {"meter-coefficient", "dynamic"}, {"meter-slope", "40"}}};
        COMPARE_NEAR(Analysed(inputs, {"subzones"})("subzones", "a", "modelled"), 1.1 * (200 - 0.25 * 60),
                     1e-9);
        COMPARE_NEAR(Analysed(inputs, {"subzones"})("subzones", "b", "modelled"), 1.1 * (200 - 0.75 * 40),
                     1e-9);
        inputs.subzones.removeColumn(5);
        VERIFY_SAYS(Analysed(inputs, {"subzones"}), Error, "adults");
    }

    void theHeldSavingNeverFalls() {
        const MeterCurve<double> dynamic{MeterForm::Dynamic};
        QCOMPARE(dynamic.at(0), 162.0);
        QVERIFY(0.9 * heldCoefficient(dynamic, 0.9) < 0.6 * heldCoefficient(dynamic, 0.6));
        for (int percent = 1; percent < 100; ++percent)
            QVERIFY((percent + 1) * heldCoefficient({}, (percent + 1) / 100.0) >=
                    percent * heldCoefficient({}, percent / 100.0) - 1e-9);
        QCOMPARE(heldCoefficient({}, 1), 40.0);
    }

    void scoresThePublishedMethods() {
        Problems problems;
        const Table ranking = rankMethods(publishedMethodMatrix(), problems);
        QCOMPARE(ranking.column("score").numbers(),
                 (QList<double>{478, 336, 425, 266, 122, 471, 329, 425, 301, 122, 429, 315, 411, 315, 157,
                                234, 122}));
        QCOMPARE(ranking.column("rank").numbers().mid(10), (QList<double>{1, 3, 2, 3, 6, 5, 7}));
        QVERIFY(problems.empty());
        ScoreSheet sheet = sheetOf(publishedMethodMatrix(), "high");
        sheet.cells[0][0] = 0;
        sheet.removeMethod(1);
        QCOMPARE(
            rankMethods(completedMatrix(withSheet({}, sheet)), problems).column("score").numbers().first(5),
            (QList<double>{398, 355, 216, 102, 471}));
        rankMethods(publishedMethodMatrix().filtered([](qsizetype row) { return row != 3; }), problems);
        QVERIFY(describe(problems).contains("no score for \"Transparency and clarity\""));
    }
};

QTEST_GUILESS_MAIN(RegressionMonitorTest)
#include "regression_monitor_test.moc"
