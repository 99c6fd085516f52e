#include "core/forecast/goal_seek.h"
#include "core/forecast/tables/selection.h"
#include "core/forecast/uncertainty/sensitivity.h"
#include "core/forecast/waterfall.h"
#include "core/project/settings.h"
#include "core/project/synthetic/company.h"
#include "tests/support/forecasts.h"

#include <numeric>

using namespace tapcast;
using namespace tapcast::test;
using enum DemandMeasure;

class DriversTest : public QObject {
    Q_OBJECT

    Problems m_problems;

    static Slice whole(const Run& run, Planning planning = Planning::Nyaa) {
        return {run.forecast->company(), run.forecast->all(), planning};
    }

    static double bar(const Waterfall& waterfall, Driver driver) {
        return waterfall.bars[static_cast<size_t>(driver)];
    }

    static Waterfall between(const Run& from, const Run& to, int year, Planning planning = Planning::Nyaa) {
        return waterfallsOf({*from.forecast, whole(from, planning), year},
                            {*to.forecast, whole(to, planning), year})[0];
    }

private slots:
    void init() { m_problems = {}; }

    // In the base year demand is 0.1 × one factor + 0.27 × the other.
    void aSumSplitsItsVarianceByTheSquaresOfItsTerms() {
        const Run run(stillTown());
        const Outcome outcome{whole(run), MlD, 2020};
        const auto found = runSobol(*run.forecast, outcome, {{usualSobolSamples}}, m_problems).value();
        const double share = 0.27 * 0.27 / (0.27 * 0.27 + 0.1 * 0.1);
        QCOMPARE(found[0].swing.name(), "factor.normal.unmeasured");
        COMPARE_WITHIN(found[0].indices.firstOrder.estimate, share, 0.015);
        COMPARE_WITHIN(found[0].indices.total.estimate, share, 0.015);
        COMPARE_WITHIN(found[1].indices.total.estimate, 1 - share, 0.015);
        COMPARE_CLOSE(found[2].indices.total.high, 0);

        const auto swings = runTornado(*run.forecast, outcome, {}, m_problems).value();
        COMPARE_CLOSE(swings[0].high, 0.37 + 0.27 * 0.01 * 1.2815515655446);
        COMPARE_CLOSE(swings[1].low, 0.37 - 0.1 * 0.01 * 1.2815515655446);
    }

    void correlatedKeysAreOneGroup() {
        const Run run(stillTown());
        const Outcome outcome{whole(run), MlD, 2030};
        const UncertaintyOptions options{{256}, {"error.p*"}};
        const auto found = runSobol(*run.forecast, outcome, options, m_problems).value();
        QCOMPARE(found.size(), 1);
        QCOMPARE(found[0].swing.name(), "error.population+error.properties");
        COMPARE_CLOSE(found[0].indices.firstOrder.estimate, 1);
        QCOMPARE(runTornado(*run.forecast, outcome, options, m_problems)->size(), 2);
        QVERIFY(!runSobol(*run.forecast, {{0, optantCohort}, Pcc, 2030}, options, m_problems));
        VERIFY_MENTIONS(m_problems, Error, "no homes", "optant");
    }

    void randomSamplingConvergesAsTheRootAndAHypercubeFaster() {
        const Run run(stillTown());
        const auto points =
            runConvergence(*run.forecast, {whole(run), MlD, 2020}, {{}, {"factor.normal"}}, m_problems)
                .value();
        QCOMPARE(points.size(), 14);
        for (size_t index = 0; index < 7; ++index) {
            const Convergence& random = points[index + 7];
            COMPARE_WITHIN(random.meanError * std::sqrt(random.samples) / std::hypot(0.001, 0.0027), 1, 0.5);
            QVERIFY(points[index].meanError < random.meanError / 2);
        }
    }

    void barsSumExactlyAndReverseWithTheEnds() {
        const Project project = syntheticCompany(3);
        const Run from(project, "pcc-target");
        for (const QString scenario : {"smart-metering", "final-plan", "high-growth"}) {
            const Run to(project, scenario);
            for (const Slice& slice : selectedSlices(*to.forecast, {})) {
                const auto forth = waterfallsOf({*from.forecast, slice, 2030}, {*to.forecast, slice, 2060});
                const auto back = waterfallsOf({*to.forecast, slice, 2060}, {*from.forecast, slice, 2030});
                for (size_t measure = 0; measure < forth.size(); ++measure) {
                    const auto& [start, end, bars] = forth[measure];
                    QCOMPARE(isBlank(bars[0]), isBlank(end - start));
                    if (isBlank(bars[0]))
                        continue;
                    QVERIFY(std::accumulate(bars.begin(), bars.end(), 0.0) == end - start);
                    COMPARE_CLOSE(bars[3], -back[measure].bars[3]);
                }
            }
        }
    }

    void twoMultipliersShareTheirInteractionEqually() {
        Project project = stillTown();
        const Run before(project);
        set(project, "overlay.x", "0.2", {}, 2025);
        set(project, "factor.dry", "1.21");
        const Waterfall waterfall = between(before, Run(project), 2030, Planning::Dyaa);
        COMPARE_CLOSE(bar(waterfall, Driver::Overlays), 0.407 * 0.2 * 1.05);
        COMPARE_CLOSE(bar(waterfall, Driver::Factors), 0.407 * 0.1 * 1.1);
        QCOMPARE(std::ranges::count(waterfall.bars, 0.0), 8);
    }

    // With a second change beside it, a wrong term cannot hide in the remainder: Shapley's shares of two are
    // known.
    void eachChangeGoesToItsOwnDriver() {
        Project base = stillTown();
        addRows(base, tables::metering, {"plan,Town,2022-23,50,100"});
        addRows(base, tables::options, {"b,x,household,,2025-26,0.01,0,0"});
        addRows(base, tables::growth, {"more,Town,2020-21,2600,1000", "more,Town,2030-31,2860,1000"});
        set(base, "growth", "flat");
        for (const auto& [key, value, year, driver] :
             {std::tuple("meter_saving", "0.3", std::optional<int>(), Driver::Metering),
              {"metering", "none", {}, Driver::Metering},
              {"ovf.shower.volume", "60", {}, Driver::Trends},
              {"trend.tap.rate", "0.01", {}, Driver::Trends},
              {"factor.normal.unmeasured", "0.9", {}, Driver::Factors},
              {"climate.annual", "0.05", {}, Driver::Climate},
              {"overlay.x", "0.1", 2021, Driver::Overlays},
              {"target_pcc", "120", 2028, Driver::Target},
              {"options", "b", {}, Driver::Options}}) {
            Project changed = base;
            set(changed, key, value, {}, year);
            const Run to(changed);
            const Waterfall alone = between(Run(base), to, 2030);
            QVERIFY2(bar(alone, driver) == alone.to - alone.from, key);
            if (driver == Driver::Factors)
                continue;
            const Waterfall doubled = waterfallsOf({*Run(base).forecast, whole(to), 2030},
                                                   {*to.forecast, whole(to, Planning::Dyaa), 2030})[0];
            if (driver != Driver::Options && driver != Driver::Climate)
                COMPARE_CLOSE(bar(doubled, driver), 1.05 * bar(alone, driver));
        }
    }

    void growthAtOneOccupancyIsAllPopulation() {
        Project project = stillTown();
        replaceRows(project, tables::growth, {"g,Town,2020-21,2600,1000", "g,Town,2030-31,1300,500"});
        const Run run(project);
        const auto [mlD, phc, pcc] =
            waterfallsOf({*run.forecast, whole(run), 2020}, {*run.forecast, whole(run), 2030});
        COMPARE_CLOSE(bar(mlD, Driver::Population), -0.185);
        COMPARE_CLOSE(bar(mlD, Driver::Occupancy), 0);
        COMPARE_CLOSE(bar(pcc, Driver::Population), 0);
    }

    void goalSeekFindsAPlantedValue() {
        const Project project = syntheticCompany(2);
        for (const auto& [key, point, planted] :
             {std::tuple("trend.shower.rate", std::optional<int>(), -0.0123),
              {"factor.dry", {}, 1.6},
              {"optant_occupancy_ratio", {}, 0.45},
              {"overlay.covid", 2045, -0.07},
              {"overlay.tariff", 2030, -0.2}}) {
            Project edited = project;
            set(edited, key, formatNumber(planted), {}, point);
            const Run wanted(edited);
            const Outcome outcome{whole(wanted, Planning::Dyaa), Pcc, 2049};
            const double figure = outcome.in(*wanted.forecast);
            const auto solution =
                seekGoal(project, {{defaultScenario, key}, point, outcome, figure}, m_problems);
            QVERIFY2(solution, qPrintable(describe(m_problems)));
            COMPARE_WITHIN(solution->value, planted, 1e-7);
            COMPARE_WITHIN(outcome.in(*Run(solution->project).forecast), figure, 1e-10);
        }
    }

    void goalSeekActsAsSetDoesAndLooksPastADistribution() {
        Project project = syntheticCompany(2);
        const Where zone{project.zones().back()};
        set(project, "factor.dry", "1.05");
        set(project, "factor.dry", "1.3", zone);
        setDistribution(project, {defaultScenario, "factor.dry"}, "triangular(min=1,max=1.4)");
        Project wanted = project;
        setValue(wanted, {"low-growth", "factor.dry"}, "1.45");
        setDistribution(wanted, {"low-growth", "factor.dry"}, "none");
        const Run run(wanted, "low-growth");
        const Outcome outcome{whole(run, Planning::Dyaa), Pcc, 2049};
        const auto solution = seekGoal(
            project, {{"low-growth", "factor.dry"}, {}, outcome, outcome.in(*run.forecast)}, m_problems);
        COMPARE_WITHIN(solution.value().value, 1.45, 1e-7);
        VERIFY_MENTIONS(m_problems, Warning, "low-growth", "single zones");
        VERIFY_MENTIONS(m_problems, Warning, "distribution");
        QVERIFY(!m_problems.hasErrors());
    }

    void goalSeekKeepsInheritedPointsAndSaysWhyItFails() {
        const Project project = syntheticCompany(2);
        const Outcome outcome{whole(Run(project)), Pcc, 2049};
        const auto seek = [&](const QString& scenario, const QString& key, std::optional<int> point,
                              double figure) {
            return seekGoal(project, {{scenario, key}, point, outcome, figure}, m_problems);
        };
        const auto solution = seek("low-growth", "overlay.covid", 2049, 120);
        QCOMPARE(Settings(solution.value().project, "low-growth").value("overlay.covid").values.size(), 6);
        QVERIFY(!seek(defaultScenario, "optant_occupancy_ratio", {}, 20));
        VERIFY_MENTIONS(m_problems, Error, "No value", "reaches from");
        QVERIFY(!seek("pcc-target", "trend.tap.rate", {}, 100));
        VERIFY_MENTIONS(m_problems, Error, "no effect", "target");
        QVERIFY(!seek(defaultScenario, "rebase", {}, 100));
        VERIFY_MENTIONS(m_problems, Error, "rebase", "quantity");
    }
};

QTEST_GUILESS_MAIN(DriversTest)
#include "drivers_test.moc"
