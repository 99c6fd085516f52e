#include "core/forecast/breakdown.h"
#include "core/forecast/headroom.h"
#include "core/forecast/tables/plan_tables.h"
#include "core/project/synthetic/company.h"
#include "tests/support/forecasts.h"

using namespace tapcast;
using namespace tapcast::test;

class OptionsTest : public QObject {
    Q_OBJECT

    static Project planned(const QStringList& rows) {
        Project project = stillTown();
        addRows(project, tables::options, rows);
        set(project, "options", "plan");
        return project;
    }

private slots:
    // South Staffs Water's table 13; the percentiles are SciPy's.
    void d4IsTheTriangleOfLostYield() {
        const Run run(planned(
            {"plan,Audits,NHH,,2025-26,7.5," + formatNumber(100 / 3.0) + ',' + formatNumber(160 / 3.0)}));
        const Table table = d4Table(*run.forecast, {{companyName}});
        for (const auto& [column, expected] : {std::pair("lower_ml_d", 5.0),
                                               {"yield_ml_d", 7.5},
                                               {"upper_ml_d", 11.5},
                                               {"min", -4},
                                               {"mode", 0},
                                               {"max", 2.5},
                                               {"mean", -0.5},
                                               {"p5", -2.85982457490086},
                                               {"p50", -0.39444872453601},
                                               {"p90", 1.2252451216018}}) {
            COMPARE_CLOSE(table.column(column).number(5), expected);
            QCOMPARE(table.column(column).number(4), 0.0);
        }
        COMPARE_CLOSE(run("all", 2025).mlD, 0.37);
    }

    void householdYieldsComeOffCohortsInProportion() {
        const Run run(
            planned({"plan,A,household,Town,2022-23,0.01,0,0", "plan,A,household,Town,2026-27,0.037,0,0",
                     "other,B,household,Town,2022-23,0.2,0,0"}));
        for (const auto& [year, yield] :
             {std::pair(2021, 0.0), {2022, 0.01}, {2024, 0.0235}, {2030, 0.037}}) {
            COMPARE_CLOSE(run("all", year).mlD, 0.37 - yield);
            COMPARE_CLOSE(run("all", year, Planning::Dycp).mlD, 0.37 * 1.3 - yield);
            COMPARE_CLOSE(run("all", year).optionsMlD, yield);
        }
        COMPARE_CLOSE(run("unmeasured", 2030).mlD, 0.27 * 0.9);
        COMPARE_CLOSE(stagesOf(*run.forecast, {0, run.forecast->all()}).back().back(), 0.333);
    }

    void companyYieldsAreSharedByUseAfterTheTarget() {
        Project project = syntheticCompany();
        set(project, "target_pcc", "120", {}, 2040);
        const Run baseline(project);
        const Run plan(project, "final-plan");
        const int company = plan.forecast->company();
        Yield sum;
        for (int zone = 0; zone < company; ++zone) {
            const QString& name = plan.forecast->zones()[zone];
            const Yield yield = yieldOf(*plan.forecast, zone, 2040);
            COMPARE_CLOSE(baseline("all", 2040, Planning::Dyaa, name).mlD -
                              plan("all", 2040, Planning::Dyaa, name).mlD,
                          yield.household);
            sum.add(yield);
        }
        QVERIFY(sum.nonHousehold > 1);
        COMPARE_CLOSE(sum.shortfall, yieldOf(*plan.forecast, company, 2040).shortfall);
        COMPARE_CLOSE(baseline("all", 2040).mlD - plan("all", 2040).mlD, sum.household);
        QVERIFY(d4Table(*baseline.forecast).isEmpty());
    }

    void blankPercentagesComeFromThePresets() {
        const Run run(planned({"plan,2021-114,NHH,,2025-26,100", "plan,innovative TARIFFS,NHH,,2025-26,10,,1",
                               "plan,Ours,NHH,,2025-26,1"}));
        COMPARE_CLOSE(lostYieldOf(yieldOf(*run.forecast, 0, 2025)).maximum, 15 + 1.5);
        COMPARE_CLOSE(lostYieldOf(yieldOf(*run.forecast, 0, 2025)).minimum, -5 - 0.1);
        VERIFY_MENTIONS(run.problems, Warning, "Ours", "taken as 0");
    }

    void demandStopsAtNothingAndTheBaseYearIsKept() {
        const Run run(planned({"plan,A,HH,,2019-20,5,0,0"}));
        COMPARE_CLOSE(run("all", 2020).mlD, 0.37);
        QCOMPARE(run("all", 2021).mlD, 0.0);
        VERIFY_MENTIONS(run.problems, Warning, "2021-22", "more than households use");
        VERIFY_MENTIONS(run.problems, Warning, "yield by the base year");
    }

    void badRowsAreRefused() {
        Problems problems;
        QVERIFY(!runScenario(planned({"plan,A,leakage,,2025-26,1,0,0", "plan,B,HH,Twon,2025-26,1,0,0",
                                      "plan,C,HH,,2025-26,1,120,0", "plan,C,HH,company,2025-26,1,0,0"}),
                             defaultScenario, problems));
        VERIFY_MENTIONS(problems, Error, "leakage", "non-household");
        VERIFY_MENTIONS(problems, Error, "Twon", "Town");
        VERIFY_MENTIONS(problems, Error, "lower_pct", "100%");
        VERIFY_MENTIONS(problems, Error, "already has a yield");
    }
};

QTEST_GUILESS_MAIN(OptionsTest)
#include "options_test.moc"
