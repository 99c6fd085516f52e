#include "core/project/edit_names.h"
#include "tests/support/forecasts.h"

using namespace tapcast;
using namespace tapcast::test;

// Expected values are worked by hand from the method's equations.
class CohortSplitTest : public QObject {
    Q_OBJECT

    static Project growing(const QStringList& growth) {
        Project project = stillTown();
        replaceRows(project, tables::growth, growth);
        return project;
    }

private slots:
    void eachRebasingOptionKeepsWhatItPromises_data() {
        QTest::addColumn<QString>("option");
        QTest::addColumn<double>("midway");
        QTest::addColumn<double>("end");
        QTest::newRow("none") << "none" << 1210.0 << 1320.0;
        QTest::newRow("full") << "full" << 1100.0 << 1200.0;
        QTest::newRow("full-offset") << "full-offset" << 1110.0 << 1220.0;
        QTest::newRow("base-year") << "base-year" << 1160.0 << 1320.0;
    }

    void eachRebasingOptionKeepsWhatItPromises() {
        QFETCH(QString, option);
        QFETCH(double, midway);
        QFETCH(double, end);
        Project project = growing({"g,Town,2020-21,2600,1100", "g,Town,2030-31,3000,1320"});
        set(project, "rebase", option);
        const Run run(project);
        QCOMPARE(run("all", 2020).homes, 1000);
        COMPARE_CLOSE(run("all", 2025).homes, midway);
        COMPARE_CLOSE(run("all", 2030).homes, end);
        COMPARE_CLOSE(run("all", 2025).people, 2800);
        QCOMPARE(mentions(run.problems, Severity::Warning, {"step of 100 homes"}), option == "none");
    }

    void sparseGrowthIsInterpolatedThenContinued() {
        const Run run(
            growing({"g,Town,2027-28,2900,1130", "g,Town,2015-16,2500,950", "g,Town,2025-26,2700,1050"}));
        COMPARE_CLOSE(run("all", 2023).homes, 1030);
        COMPARE_CLOSE(run("all", 2026).homes, 1090);
        // The last five years, 2022-23 to 2027-28, rise from 1020 to 1130: 22 a year.
        COMPARE_CLOSE(run("all", 2030).homes, 1130 + 3 * 22);
        VERIFY_MENTIONS(run.problems, Warning, "ends in 2027-28");
    }

    void optantsAreTheSmallestHouseholds() {
        Project project = stillTown();
        addRows(project, tables::metering, {"m,Town,2021-22,60", "m,Town,2022-23,54"});
        const Run run(project);
        // σ = 0.3 and f = 0.1, so they leave at 3 × (1 − 0.27).
        COMPARE_CLOSE(run("optant", 2021).occupancy(), 2.19);
        COMPARE_CLOSE(run("unmeasured", 2021).occupancy(), 3.09);
        // The pool began even between 2.1 and 3.9; its smallest 19% have a mean of 2.1 + 0.19 × 1.8 / 2.
        COMPARE_CLOSE(run("optant", 2022).occupancy(), 2.271);
        COMPARE_CLOSE(run("optant", 2030).homes, 114);
    }

    void otherSwitchesLeaveAtTheMeanOfThoseWhoRemain() {
        Project project = stillTown();
        addCohort(project, "selective");
        addRows(project, tables::metering, {"m,Town,2021-22,60,100,50,0,25"});
        const Run run(project);
        for (const QString cohort : {"compulsory", "progressive", "selective", "unmeasured"})
            COMPARE_CLOSE(run(cohort, 2021).occupancy(), 3.09);
        COMPARE_CLOSE(run("selective", 2021).homes, 25);
        COMPARE_CLOSE(run("measured", 2021).homes, 635);
    }

    void anEmptiedPoolHasNoRatios() {
        Project project = stillTown();
        addRows(project, tables::metering,
                {"m,Town,2021-22,0,300,100", "m,Town,2022-23,100,200,100", "m,Town,2023-24,9,9,9"});
        const Run run(project);
        // 200 homes are left for a plan of 400, so each column is halved.
        COMPARE_CLOSE(run("optant", 2030).homes, 50);
        COMPARE_CLOSE(run("compulsory", 2030).homes, 400);
        COMPARE_CLOSE(run("progressive", 2030).homes, 150);
        QVERIFY(run("unmeasured", 2022).isEmpty());
        QVERIFY(isBlank(run("unmeasured", 2030).phc()) && isBlank(run("unmeasured", 2030).pcc()));
        COMPARE_CLOSE(run("measured", 2030).people, 2600);
        VERIFY_MENTIONS(run.problems, Warning, "In 2022-23", "scaled down");
    }

    void theCeilingStopsSwitches() {
        Project project = stillTown();
        set(project, "metering_ceiling", "0.7");
        addRows(project, tables::metering, {"m,Town,2021-22,0,250", "m,Town,2022-23,50,50"});
        const Run run(project);
        COMPARE_CLOSE(run("unmeasured", 2030).homes, 300);
        COMPARE_CLOSE(run("optant", 2022).homes, 25);
        set(project, "metering", "unset");
        COMPARE_CLOSE(Run(project)("unmeasured", 2030).homes, 600);
    }

    void demolishedHomesAreRebuiltAsNew() {
        Project project = stillTown();
        addRows(project, tables::metering, {"m,Town,2021-22,0,0,0,100"});
        const Run run(project);
        COMPARE_CLOSE(run("unmeasured", 2021).homes, 540);
        COMPARE_CLOSE(run("existing", 2021).homes, 360);
        COMPARE_CLOSE(run("new", 2021).homes, 100);
        COMPARE_CLOSE(run("new", 2021).occupancy(), 2.6);
    }

    void aShrinkingZoneLosesHomesFromEveryCohort() {
        const Run run(growing({"g,Town,2020-21,2600,1000", "g,Town,2030-31,1560,800"}));
        COMPARE_CLOSE(run("unmeasured", 2030).homes, 480);
        COMPARE_CLOSE(run("existing", 2030).people, 480);
        QVERIFY(run("new", 2030).isEmpty());
    }

    void baseSharesStartAtMeasuredOccupancy() {
        Project project = stillTown();
        set(project, "base_share", "0.25", {"", "optant"});
        set(project, "base_share", "0.1", {"", "new"});
        const Run run(project);
        COMPARE_CLOSE(run("optant", 2020).homes, 100);
        COMPARE_CLOSE(run("new", 2020).occupancy(), 2);
        COMPARE_CLOSE(run("existing", 2020).homes, 260);
        COMPARE_CLOSE(run("measured", 2020).mlD, 0.1);
    }

    void anOddOccupancyIsReported() {
        const Run run(growing({"g,Town,2020-21,2600,1000", "g,Town,2030-31,4000,1000"}));
        VERIFY_MENTIONS(run.problems, Warning, "unmeasured homes leaves the usual 1.2 to 4 in 2027-28");
    }
};

QTEST_GUILESS_MAIN(CohortSplitTest)
#include "cohort_split_test.moc"
