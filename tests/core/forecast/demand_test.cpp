#include "core/forecast/breakdown.h"
#include "core/project/edit_names.h"
#include "core/project/edit_scenarios.h"
#include "tests/support/forecasts.h"

using namespace tapcast;
using namespace tapcast::test;

// Expected values are worked by hand from the method's equations.
class DemandTest : public QObject {
    Q_OBJECT

    /// The published model written out in full, for an unmeasured home but for its flush.
    static double publishedPhc(double occupancy, double flush = 7.58) {
        const double l = std::log(occupancy);
        return flush * (6.143 + 3.744 * l) + 15.47 + 57.47 * l + 7.181 + 7.378 * l + 27.92 + 62.89 * l +
               0.42 * 16.7 * 0.5 + 0.95 * 54.19 * (0.3242 + 0.43705 * l) + 0.02 * 52.06 * 0.97 +
               0.18 * 285.18 * 0.07 + 0.22 * 37.2 * 0.825 + 0.95 * 1.63 * 3.74;
    }

    static double component(const Run& run, const QString& cohort, const QString& name, int year) {
        const Slice slice = run.forecast->find(companyName, cohort, Planning::Nyaa).value();
        return componentsOf(*run.forecast,
                            slice)[year - 2020][run.forecast->inputs().components.indexOf(name)];
    }

private slots:
    void calibrationScalesThePublishedModel() {
        Project project = stillTown();
        set(project, "factor.normal.unmeasured", "0.9");
        const Run run(project);
        COMPARE_CLOSE(run.forecast->records[0].calibration[0], 450 * 0.9 / publishedPhc(3));
        COMPARE_CLOSE(run("unmeasured", 2030).phc(), 405);
    }

    void aTrendRunsThroughItsPointsAndStops() {
        Project project = stillTown();
        setSeries(project, {defaultScenario, "trend.toilet.volume"},
                  {{"1", 2019}, {"6.58", 2022}, {"2.58", 2030}});
        set(project, "trend.until", "2026-27");
        const Run run(project);
        for (const auto& [year, flush] : {std::pair(2021, 7.08), {2022, 6.58}, {2026, 4.58}, {2030, 4.58}})
            COMPARE_CLOSE(run("unmeasured", year).phc(), 450 * publishedPhc(3, flush) / publishedPhc(3));
    }

    void theDefaultToiletTrendNeverRaisesAFlush() {
        Project project = stillTown();
        revertSetting(project, {defaultScenario, "trend.toilet.volume"});
        set(project, "ovf.toilet.volume", "4", {"", "existing"});
        const Run run(project);
        COMPARE_CLOSE(run("existing", 2030).phc(), 250);
        COMPARE_CLOSE(run("unmeasured", 2030).phc(), 450 * publishedPhc(3, 4.8) / publishedPhc(3));
        QVERIFY(!mentions(run.problems, Severity::Warning, {"toilet trend"}));

        replaceRows(project, tables::annualReturn, {"Town,2025-26,measured,800,400,0.1"});
        VERIFY_MENTIONS(Run(project).problems, Warning, "toilet trend", "steep");
    }

    void aRateCompounds() {
        Project project = stillTown();
        set(project, "trend.shower.rate", "0.02");
        const Run run(project);
        COMPARE_CLOSE(component(run, "all", "shower", 2027) / component(run, "all", "shower", 2020),
                      std::pow(1.02, 7));
    }

    void anAddedComponentTakesItsShare() {
        Project project = stillTown();
        addComponent(project, "pool");
        set(project, "ovf.pool.volume", "30");
        set(project, "category.pool.external_use", "1");
        const Run run(project);
        const double pool = 0.27 * 30 / (publishedPhc(3) + 30);
        COMPARE_CLOSE(component(run, "unmeasured", "pool", 2020), pool);
        COMPARE_CLOSE(categoriesOf(*run.forecast, {0, 0})[0].back(),
                      pool + component(run, "unmeasured", "external", 2020));
    }

    void switchesSaveWhatIsSetAtEqualOccupancy() {
        Project project = stillTown();
        set(project, "optant_occupancy_ratio", "1");
        set(project, "optant_calibration", "unmeasured");
        set(project, "meter_saving", "0.05", {"", "optant"});
        addRows(project, tables::metering, {"m,Town,2021-22,50,50,50"});
        const Run run(project);
        COMPARE_CLOSE(run("optant", 2021).phc(), 450 * 0.95);
        COMPARE_CLOSE(run("compulsory", 2021).phc(), 450 * 0.9);
        COMPARE_CLOSE(run("progressive", 2021).phc(), 450 * 0.9 * 0.88);
        COMPARE_CLOSE(impliedSaving(*run.forecast, 0, 5), 1 - 0.9 * 0.88);
    }

    void aZoneWithOneStatusBorrowsItsFactor() {
        for (const QString status : {"measured", "unmeasured"}) {
            Project project = stillTown();
            replaceRows(project, tables::annualReturn, {"Town,2020-21," + status + ",2600,1000,0.37"});
            const Run run(project);
            const std::vector<double>& factors = run.forecast->records[0].calibration;
            QCOMPARE(factors[0], factors[3]);
            COMPARE_CLOSE(run("all", 2030).mlD, 0.37);
            VERIFY_MENTIONS(run.problems, Warning, "the " + status + " calibration factor");
        }
    }

    void overlaysAreDividedOutThenMultipliedOn() {
        Project project = stillTown();
        setSeries(project, {defaultScenario, "overlay.a"}, {{"0.25", 2020}, {"0.05", 2024}});
        setSeries(project, {defaultScenario, "overlay.b"}, {{"0.1", 2023}});
        const Run run(project);
        COMPARE_CLOSE(run("all", 2020).mlD, 0.37);
        COMPARE_CLOSE(run("all", 2022).mlD, 0.37 / 1.25 * 1.15);
        COMPARE_CLOSE(run("all", 2030).mlD, 0.37 / 1.25 * 1.05 * 1.1);
    }

    void climateGoesOnPastItsYear() {
        Project project = stillTown();
        set(project, "climate.annual", "0.01");
        set(project, "climate.peak", "0.03");
        set(project, "climate.year", "2025-26");
        const Run run(project);
        COMPARE_CLOSE(run("all", 2030).mlD, 0.37 * 1.02);
        COMPARE_CLOSE(run("all", 2030, Planning::Dyaa).climateMlD, 0.37 * 1.1 * 0.02);
        COMPARE_CLOSE(run("all", 2030, Planning::Dycp).mlD, 0.37 * 1.3 * 1.06);
    }

    void autoWithoutDataIsOneAndHasNoPeak() {
        Project project = stillTown();
        set(project, "factor.dry", "auto");
        set(project, "factor.peak", "auto");
        const Run run(project);
        COMPARE_CLOSE(run("all", 2025, Planning::Dyaa).mlD, 0.37);
        QVERIFY(!run.forecast->find(companyName, "all", Planning::Dycp));
        VERIFY_MENTIONS(run.problems, Warning, "factor.dry");
    }

    void aScopedOverrideMovesOnlyItsPlace() {
        Project project = stillTown();
        addRows(project, tables::annualReturn,
                {"Moor,2020-21,measured,800,400,0.1", "Moor,2020-21,unmeasured,1800,600,0.27"});
        addRows(project, tables::growth, {"flat,Moor,2020-21,2600,1000", "flat,Moor,2030-31,2600,1000"});
        set(project, "overlay.ban", "-0.1", {"Moor", "unmeasured"}, 2025);
        set(project, "factor.dry", "1.2", {"Moor"});
        const Run run(project);
        COMPARE_CLOSE(run("all", 2025, Planning::Dyaa, "Town").mlD, 0.37 * 1.1);
        COMPARE_CLOSE(run("all", 2025, Planning::Dyaa, "Moor").mlD, (0.1 + 0.27 * 0.9) * 1.2);
        COMPARE_CLOSE(run("all", 2025, Planning::Dyaa).pcc(), (0.407 + 0.4116) * 1e6 / 5200);
    }

    void targetsBendThePathAndAreReleased() {
        const double pcc = 0.37e6 / 2600;
        Project project = stillTown();
        setSeries(project, {defaultScenario, "target_pcc"}, {{"130", 2022}, {"120", 2026}});
        const Run held(project);
        COMPARE_CLOSE(held("all", 2021).pcc(), (pcc + 130) / 2);
        COMPARE_CLOSE(held("all", 2024).pcc(), 125);
        COMPARE_CLOSE(held("all", 2030, Planning::Dyaa).pcc(), 132);
        COMPARE_CLOSE(held("all", 2030).targetMlD, 0.37 - 120 * 2600 / 1e6);

        set(project, "target_release", "2028-29");
        COMPARE_CLOSE(Run(project)("all", 2027).pcc(), (pcc + 120) / 2);
        COMPARE_CLOSE(Run(project)("all", 2030).pcc(), pcc);
        set(project, "target_release", "2026-27");
        COMPARE_CLOSE(Run(project)("all", 2030).pcc(), 120);
        VERIFY_MENTIONS(Run(project).problems, Warning, "release is not after");
        set(project, "target_pcc", "150", {}, 2022);
        VERIFY_MENTIONS(Run(project).problems, Warning, "raises demand");
    }

    void aChildCanKeepItsParentsMultiplier() {
        Project project = stillTown();
        set(project, "target_pcc", "120", {}, 2026);
        addScenario(project, {"child", defaultScenario});
        setValue(project, {"child", "overlay.extra"}, "0.1", 2022);
        COMPARE_CLOSE(Run(project, "child")("all", 2026).pcc(), 120);
        setValue(project, {"child", "target_solve"}, "parent");
        COMPARE_CLOSE(Run(project, "child")("all", 2026).pcc(), 132);
    }
};

QTEST_GUILESS_MAIN(DemandTest)
#include "demand_test.moc"
