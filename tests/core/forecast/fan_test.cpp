#include "core/forecast/tables/forecast_tables.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/forecast/uncertainty/propagate.h"
#include "core/project/catalogue.h"
#include "core/project/settings.h"
#include "core/project/synthetic/company.h"
#include "core/project/uncertainty.h"
#include "core/stats/descriptive.h"
#include "core/stats/distribution_spec.h"
#include "tests/support/forecasts.h"

using namespace tapcast;
using namespace tapcast::test;
using enum DemandMeasure;

class FanTest : public QObject {
    Q_OBJECT

    Problems m_problems;

    static Slice whole(const Forecast& forecast) {
        return {forecast.company(), forecast.all(), Planning::Dyaa};
    }

    static void spread(Project& project, const QString& key, const QString& text, const Where& where = {}) {
        setDistribution(project, {defaultScenario, key, where}, text);
    }

    Fan fanOf(const Forecast& forecast, const UncertaintyOptions& options) {
        return runFans(forecast, {whole(forecast)}, options, m_problems).value().front();
    }

    static QList<double> drawsOf(const Inputs& inputs, const QString& key,
                                 const UncertaintyOptions& options) {
        const auto found = std::ranges::find(inputs.parameters, key, &Parameter::key);
        return Sampler(inputs, options).draw(options.plan).columns.at(found - inputs.parameters.begin());
    }

    static Problems problemsOf(const Project& project) {
        Problems problems;
        runScenario(project, defaultScenario, problems);
        return problems;
    }

    /// Every kind of input is uncertain, the pool empties, and there is a target and a bundle.
    static Project busyCompany() {
        Project project = syntheticCompany(3);
        set(project, "final_year", "2055-56");
        set(project, "metering", "smart");
        set(project, "options", "preferred");
        set(project, "target_pcc", "120", {}, 2040);
        for (const QString key :
             {"error.base.population", "error.base.properties", "error.base.measured_ml_d"})
            spread(project, key, "normal(sd=0.02)");
        spread(project, "overlay.covid", "uniform(cv=0.3)");
        spread(project, "optant_occupancy_ratio", "pert(0.5,0.7,0.9)", {"Brook Moor"});
        return project;
    }

private slots:
    void init() { m_problems = {}; }

    void aPointsDistributionIsItsOwn() {
        Project project = stillTown();
        addRows(project, tables::scenarios, {"child,baseline", "clear,baseline"});
        addRows(project, tables::settings,
                {"baseline,overlay.x,,,2025-26,0.02", "baseline,overlay.x,,,2030-31,0.1",
                 "clear,climate.annual,,,,unset"});
        setDistribution(project, {defaultScenario, "overlay.x"}, "uniform(0,0.2)", 2030);
        setDistribution(project, {"child", "overlay.x"}, "normal(sd=0.001)", 2025);
        setDistribution(project, {"child", "overlay.x"}, "normal(sd=0.05)", 2030);
        spread(project, "climate.annual", "uniform(0,0.1)");
        const auto spreads = [&](const QString& scenario, const QString& key) {
            QStringList texts;
            const Run run(project, scenario);
            for (const Parameter& each : run.forecast->inputs().parameters)
                texts << (each.key == key ? QStringList{each.distribution} : QStringList());
            return texts.join(';');
        };
        QCOMPARE(spreads(defaultScenario, "overlay.x"), ";uniform(0,0.2)");
        QCOMPARE(spreads("child", "overlay.x"), "normal(sd=0.001);normal(sd=0.05)");
        QCOMPARE(spreads("clear", "climate.annual"), "uniform(cv=0.4)");
        QCOMPARE(describeSpread(*Settings(project, "child").spread("overlay.x"), YearStyle::Financial),
                 "normal(sd=0.001) in 2025-26; normal(sd=0.05) in 2030-31");
    }

    void aZonesUnsetCancelsTheCompanysSpread() {
        Project project = syntheticCompany(2);
        spread(project, "climate.annual", "uniform(0,0.08)");
        set(project, "climate.annual", unsetWord, {project.zones().back()});
        const Run run(project);
        const Inputs& inputs = run.forecast->inputs();
        QCOMPARE(inputs.parameters[inputs.zones.front().climateAnnual].distribution, "uniform(0,0.08)");
        QVERIFY(inputs.parameters[inputs.zones.back().climateAnnual].distribution != u"uniform(0,0.08)");
    }

    void aSpreadThatBreaksACorrelationIsPointedOut() {
        Project project = syntheticCompany(2);
        setDistribution(project, {defaultScenario, "error.population", {project.zones().back()}},
                        "normal(sd=1)");
        VERIFY_MENTIONS(Run(project).problems, Warning, project.zones().back(), "not correlated");
    }

    void aPeakVolumeTakesNoFactorsSpread() {
        Project project = stillTown();
        for (const auto& [key, value] :
             {std::pair("factor.peak", "auto"), {"peak.measure", "volume"}, {"peak.volume", "0.1"}})
            set(project, key, value);
        spread(project, "factor.peak", "uniform(1,1.2)");
        const Run run(project);
        VERIFY_MENTIONS(run.problems, Warning, "factor.peak", "no effect");
        for (const UncertainInput& input : uncertainInputs(run.forecast->inputs()))
            QVERIFY(input.key != u"factor.peak");
    }

    void withOneMonotoneInputPercentilesAreTheForecastAtItsQuantiles() {
        for (const auto& [key, text] : {std::pair("climate.annual", "uniform(0,0.02)"),
                                        {"trend.tap.rate", "triangular(-0.01,0,0.02)"},
                                        {"error.population", "normal(sd=1)"},
                                        {"factor.dry", "lognormal(sigma=0.05)"}}) {
            Project project = stillTown();
            spread(project, key, text);
            const Run run(project);
            const Fan fan = fanOf(*run.forecast, {{20000}, {key}});
            const Spread own =
                Sampler(run.forecast->inputs(), {{}, {key}}).sampled().at(0)->members.at(0).spread;
            for (const int percent : stats::reportedPercentiles) {
                set(project, key, formatNumber(own.quantile(percent / 100.0)));
                const Totals expected = Run(project)("all", 2030, Planning::Dyaa);
                for (const DemandMeasure measure : {MlD, Phc})
                    COMPARE_WITHIN(fan.at(measure, 2030).percentile(percent) / measureOf(expected, measure),
                                   1, 5e-5);
                // More people in the same homes use less each.
                const int ofPcc = QString(key) == u"error.population" ? 100 - percent : percent;
                COMPARE_WITHIN(fan.at(Pcc, 2030).percentile(ofPcc) / expected.pcc(), 1, 5e-5);
            }
        }
    }

    void everyDrawEqualsItsReplayThroughTheCentralEngine() {
        const Run run(busyCompany());
        const Forecast& central = *run.forecast;
        const UncertaintyOptions options{{13, 7}};
        for (const int year : {2023, 2031, 2055}) {
            const auto draws =
                runYearDraws(central, selectedSlices(central, {}), year, options, m_problems).value();
            for (const int draw : {0, 7, 12}) {
                const Forecast replayed = replayDraw(central, draw, options, m_problems).value();
                QCOMPARE(replayed.target.multiplier(2040), central.target.multiplier(2040));
                for (const YearDraws& each : draws) {
                    for (const DemandMeasure measure : demandMeasures) {
                        const double expected = Outcome{each.slice, measure, year}.in(replayed);
                        QCOMPARE(isBlank(each.of(measure)[draw]), isBlank(expected));
                        if (!isBlank(expected))
                            COMPARE_CLOSE(each.of(measure)[draw], expected);
                    }
                }
            }
        }
        QVERIFY(!replayDraw(central, 13, options, m_problems));
        VERIFY_MENTIONS(m_problems, Error, "no draw 14");
    }

    void threadsInstructionSetsAndSelectionChangeNoByte() {
        const Run run(busyCompany());
        const Forecast& central = *run.forecast;
        const auto table = [&](const Selection& selection, std::uint64_t seed, int threads,
                               InstructionSet widest) {
            const UncertaintyOptions options{{301, seed}, {}, threads, nullptr, widest};
            return fansTable(
                central, runFans(central, selectedSlices(central, selection), options, m_problems).value());
        };
        const Table all = table({}, 1, 1, InstructionSet::Baseline);
        QVERIFY(all == table({}, 1, 3, InstructionSet::Avx2));
        QVERIFY(all == table({}, 1, 8, InstructionSet::Avx512));
        QVERIFY(all != table({}, 2, 1, InstructionSet::Baseline));
        QVERIFY(table({{"Brook Moor"}}, 1, 2, InstructionSet::Avx512) ==
                all.filtered([&](qsizetype row) { return all.column("zone").text(row) == u"Brook Moor"; }));
    }

    void littleMemoryChangesNoResult() {
        const Run run(syntheticCompany(3));
        const Forecast& central = *run.forecast;
        const Draws draws = Sampler(central.inputs(), {}).draw({70});
        const std::vector<Slice> slices = selectedSlices(central, {.cohorts = {"all", "new"}});
        const auto means = [&](size_t memory) {
            std::vector<double> found(slices.size() * 60);
            propagate(central, draws, {slices, {MlD}, 2030, 2089, memory}, {},
                      [&](const DrawnResult& result) {
                          found[result.slice * 60 + result.year - 2030] += stats::mean(result.values);
                      });
            return found;
        };
        for (const size_t memory : {1, 40'000, 200'000})
            QVERIFY(means(memory) == means(size_t{1} << 30));
    }

    void addingAnInputLeavesTheOthersAlone() {
        Project project = stillTown();
        const Run before(project);
        spread(project, "metering_ceiling", "uniform(0.9,1)");
        const Run after(project);
        for (const QString key : {"ovf.tap.volume", "error.properties", "factor.dry"}) {
            const QList<double> draws = drawsOf(before.forecast->inputs(), key, {{50}});
            QCOMPARE(draws.size(), 50);
            QCOMPARE(drawsOf(after.forecast->inputs(), key, {{50}}), draws);
            QCOMPARE(drawsOf(after.forecast->inputs(), key, {{50}, {key}}), draws);
        }
        QVERIFY(forecastTable(*before.forecast) == forecastTable(*after.forecast));
    }

    void cohortsShareAQuantileAboutTheirOwnValues() {
        const Run run(stillTown());
        const Inputs& inputs = run.forecast->inputs();
        const Sampler sampler(inputs, {{}, {"ovf.toilet.volume"}});
        QCOMPARE(sampler.sampled().size(), 1);
        const auto& members = sampler.sampled().front()->members;
        QCOMPARE(members.size(), 4);
        const Draws draws = sampler.draw({5});
        const auto ratio = [&](ParameterId id) { return draws.columns[id][3] / inputs.parameters[id].value; };
        for (const UncertainInput::Member& member : members)
            COMPARE_CLOSE(ratio(member.parameter), ratio(members.front().parameter));
    }

    void defaultSpreadsSuitAnyValue() {
        const Project project = stillTown();
        const Catalogue catalogue(project);
        for (const SettingSpec* spec : catalogue.specs()) {
            if (spec->distribution.isEmpty())
                continue;
            Problems problems;
            QVERIFY(spec->takesDistribution() && stats::parseDistribution(spec->distribution, problems));
            for (const double wanted : {spec->range.low, 0.0, 1e-5, 0.5, 0.999, 1.0, spec->range.high}) {
                const double value = std::clamp(wanted, spec->range.low, spec->range.high);
                const Spread own = builtInSpread(spec->distribution, value, spec->range);
                QVERIFY2(spec->range.holds(own.atScore(-6)) && spec->range.holds(own.atScore(6)),
                         qPrintable(spec->key));
                QVERIFY2(own.atScore(-6) < value + 1e-6 && own.atScore(6) > value - 1e-6,
                         qPrintable(spec->key));
            }
        }
        QCOMPARE(builtInSpread(catalogue.spec("factor.dry").distribution, 1, {}).distribution.lowest(), 1.0);
    }

    void errorsGrowFromNothingAsTheTableSays() {
        Project project = stillTown();
        addRows(project, tables::forecastErrors, {"4,0.04,0.02,0.1", "8,0.06,0.02,0.3"});
        addRows(project, tables::metering, {"plan,Town,2022-23,100"});
        set(project, "error.population", "2");
        set(project, "error.metering", "-1");
        set(project, "error.base.unmeasured_ml_d", "0.1");
        const Run run(project);
        for (const auto& [year, deviation] : {std::pair(2020, 0.0), {2021, 0.01}, {2026, 0.05}, {2030, 0.06}})
            COMPARE_CLOSE(run("all", year).people, 2600 * (1 + 2 * deviation));
        COMPARE_CLOSE(run("all", 2030).homes, 1000);
        COMPARE_CLOSE(run("optant", 2030).homes, 95);
        COMPARE_CLOSE(run("unmeasured", 2020).mlD, 0.297);
    }

    void correlationsFollowTheTable() {
        const auto deviation = [&](const QString& correlation) {
            Project project = stillTown();
            spread(project, "factor.normal.measured", "normal(sd=0.027)");
            addRows(project, tables::correlations,
                    {"factor.normal.unmeasured,factor.normal.measured," + correlation});
            const Run run(project);
            const Slice normal{run.forecast->company(), run.forecast->all()};
            const auto draws =
                runYearDraws(*run.forecast, {normal}, 2020, {{4000}, {"factor.normal"}}, m_problems);
            return std::sqrt(stats::variance(draws.value().front().of(MlD))) / 0.0027;
        };
        COMPARE_WITHIN(deviation("1"), 2, 0.005);
        COMPARE_WITHIN(deviation("0"), std::sqrt(2), 0.03);
        COMPARE_WITHIN(deviation("-1"), 0, 0.02);
    }

    void impossibleSpreadsAndCorrelationsAreRefusedByName() {
        Project project = stillTown();
        spread(project, "climate.annual", "uniform(0.02,0)");
        spread(project, "ovf.bath.ownership", "beta(sd=0.1)");
        spread(project, "ovf.tap.ownership", "uniform(0.5,1.5)");
        spread(project, "trend.bath.volume", "wobbly(1)");
        spread(project, "meter_saving", "normal(sd=0.1)");
        spread(project, "target_pcc", "normal(sd=1)");
        addRows(project, tables::forecastErrors, {"5,4,0,0"});
        addRows(project, tables::correlations,
                {"factor.dry,factor.peak,0.9", "factor.dry,ovf.tap.volume,0.9",
                 "factor.peak,ovf.tap.volume,-0.9", "factor.peak,factor.dry,0.1",
                 "error.metering,factor.dry,1.5", "factor.dyr,factor.peak,0.1",
                 "base_share,error.metering,0.2"});
        const Problems problems = problemsOf(project);
        VERIFY_MENTIONS(problems, Error, "climate.annual", "min is above max");
        VERIFY_MENTIONS(problems, Error, "ovf.bath.ownership", "cannot be centred on 1");
        VERIFY_MENTIONS(problems, Error, "ovf.tap.ownership", "within 0 to 1");
        VERIFY_MENTIONS(problems, Error, "trend.bath.volume", "wobbly");
        VERIFY_MENTIONS(problems, Warning, "meter_saving", "16%");
        VERIFY_MENTIONS(problems, Warning, "target_pcc", "not sampled");
        VERIFY_MENTIONS(problems, Error, "population_sd", "fraction");
        VERIFY_MENTIONS(problems, Error, "factor.dry, factor.peak, ovf.tap.volume", "cannot all hold");
        VERIFY_MENTIONS(problems, Error, "twice");
        VERIFY_MENTIONS(problems, Error, "error.metering", "-1 to 1");
        VERIFY_MENTIONS(problems, Error, "factor.dyr");
        VERIFY_MENTIONS(problems, Warning, "base_share", "unused");

        const Run run(stillTown());
        QVERIFY(!runFans(*run.forecast, {}, {{10}, {"factor.dyr", "base_share"}}, m_problems));
        VERIFY_MENTIONS(m_problems, Error, "factor.dyr", "factor.dry");
        VERIFY_MENTIONS(m_problems, Warning, "base_share", "no spread");
    }

    void drawsWithoutHomesAreCountedAndNoted() {
        Project project = stillTown();
        addRows(project, tables::metering, {"plan,Town,2025-26,600"});
        const Run run(project);
        const Fan fan =
            runFans(*run.forecast, {{0, unmeasuredCohort}}, {{100}, {"error.metering"}}, m_problems)
                .value()[0];
        QCOMPARE(fan.at(MlD, 2030).count, 100);
        QCOMPARE(fan.at(Pcc, 2030).count, 50);
        VERIFY_MENTIONS(m_problems, Note, "2025-26", "50 of the 100", "unmeasured");
    }

    void aDensityCurveHoldsAllOfItsDistribution() {
        for (const QString text :
             {"uniform(0,1)", "gamma(cv=2)", "pert(0,0.2,1)", "truncnormal(sd=1,min=0)"}) {
            const Table curve = densityTable(typedSpread(text, 0.3, {}, m_problems).value());
            const QList<double>& x = curve.column("value").numbers();
            const QList<double>& y = curve.column("density").numbers();
            double area = 0;
            for (qsizetype row = 1; row < x.size(); ++row)
                area += (x[row] - x[row - 1]) * (y[row] + y[row - 1]) / 2;
            COMPARE_WITHIN(area, 1, 0.0021);
        }
    }

    void aRunReportsProgressAndCanBeCancelled() {
        const Run run(stillTown());
        std::vector<double> reported;
        const Progress watched([&](double fraction) { reported.push_back(fraction); });
        fanOf(*run.forecast, {{1000}, {}, 1, &watched});
        QVERIFY(reported.size() > 5 && std::ranges::is_sorted(reported) && reported.back() == 1);
        Progress stopped([&stopped](double) { stopped.cancel(); });
        QVERIFY(!runFans(*run.forecast, {whole(*run.forecast)}, {{1000}, {}, 1, &stopped}, m_problems));
        QVERIFY(m_problems.empty());
    }
};

QTEST_GUILESS_MAIN(FanTest)
#include "fan_test.moc"
