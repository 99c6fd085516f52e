#include "core/forecast/breakdown.h"
#include "core/forecast/regression/regression_tables.h"
#include "core/forecast/regression/saved_study.h"
#include "core/forecast/uncertainty/fan.h"
#include "core/forecast/waterfall.h"
#include "core/project/regression.h"
#include "core/project/synthetic/company.h"
#include "core/studies/regression/residual_model.h"
#include "core/studies/regression/synthetic_monitor.h"
#include "tests/support/forecasts.h"

#include <numeric>

using namespace tapcast;
using namespace tapcast::test;

namespace {

/// The published model at a quarter children, 30% semi-detached, 20% terraced, 10% flats and a value of 300.
double published(double occupancy, double flats = 0.1) {
    return 52.32 + occupancy * (0.75 * 102.73 + 0.25 * 73.68) - 0.3 * 21.62 - 0.2 * 11.23 - flats * 47.92 +
           0.27 * 300;
}

Project withRegression(Project project) {
    addRows(project, tables::demographics, {",,2020-21,0.25,0.3,0.2,0.1,0,300"});
    set(project, "model", "regression");
    return project;
}

Project regressionTown() {
    Project project = withRegression(stillTown());
    for (const QString& name : trendScenarios)
        set(project, trendChoicePrefix + name, "0");
    return project;
}

Problems problemsOf(const Project& project) {
    Problems problems;
    runScenario(project, defaultScenario, problems);
    return problems;
}

double trendIn(const Project& project, int year) {
    return Run(project)("unmeasured", year).phc() / 450 - 1;
}

Study monitorStudy() {
    return {"Monitor",
            regression::studyKind,
            {{"formula", regression::syntheticFormula}, {"filter", regression::syntheticFilter}},
            {regression::syntheticHomes({.properties = 600, .years = 4})}};
}

} // namespace

class RegressionForecastTest : public QObject {
    Q_OBJECT

private slots:
    void calibratesToBothStatuses() {
        const Run run(regressionTown());
        COMPARE_CLOSE(run("unmeasured", 2030).phc(), 450);
        COMPARE_CLOSE(run("measured", 2030).phc(), 250);
        const ZoneRecord& record = run.forecast->records[0];
        const double factor = 450 / published(3);
        COMPARE_CLOSE(record.calibration[0], factor);
        COMPARE_CLOSE(record.meterAdded, published(2) - 250 / factor - (142.46 * 0.6 + std::pow(40, 0.4)));
    }

    void followsItsDriversBetweenYears() {
        Project project = regressionTown();
        addRows(project, tables::demographics, {"Town,,2020-21,,,,0.1", "Town,,2028-29,,,,0.5"});
        COMPARE_CLOSE(Run(project)("unmeasured", 2024).phc(), 450 * published(3, 0.3) / published(3));
        COMPARE_CLOSE(Run(project)("unmeasured", 2030).phc(), 450 * published(3, 0.5) / published(3));
        addRows(project, tables::demographics, {",unmeasured,2020-21,,,,0.1"});
        COMPARE_CLOSE(Run(project)("unmeasured", 2030).phc(), 450);
    }

    void switchedHomesTakeTheMeterCoefficient_data() {
        QTest::addColumn<QString>("form");
        QTest::addColumn<double>("change");
        QTest::newRow("static") << "static" << 0.0;
        QTest::newRow("dynamic") << "dynamic" << -14.246;
        QTest::newRow("double") << "double-dynamic" << -14.246 + std::sqrt(40) - std::pow(40, 0.4);
    }

    void switchedHomesTakeTheMeterCoefficient() {
        QFETCH(QString, form);
        QFETCH(double, change);
        Project project = regressionTown();
        addRows(project, tables::metering, {"plan,Town,2021-22,0,50,50"});
        set(project, "meter_coefficient", form);
        set(project, "meter_saving", "0.5");
        const Run run(project);
        const double expected = 250 + 450 / published(3) * (published(3) - published(2) - change);
        COMPARE_CLOSE(run("compulsory", 2021).phc(), expected);
        COMPARE_CLOSE(run("progressive", 2021).phc(), expected * 0.88);
    }

    void totalMeterSavingNeverFalls() {
        for (const char* measuredMlD : {"0.06", "0.09", "0.115", "0.14"}) {
            Project project = regressionTown();
            replaceRows(project, tables::annualReturn,
                        {u"Town,2020-21,measured,800,400,"_qs + measuredMlD,
                         "Town,2020-21,unmeasured,1800,600,0.27"});
            for (int year = 2021; year <= 2030; ++year)
                addRows(project, tables::metering, {QString("plan,Town,%1,10,50").arg(year)});
            const auto falls = [&project] {
                const QList<double> savings =
                    regressionTable(*Run(project).forecast, {}).column("meter_saving").numbers();
                return std::ranges::adjacent_find(savings, [](double before, double after) {
                           return after < before - 1e-9;
                       }) != savings.end();
            };
            QVERIFY(!falls());
            set(project, "meter_coefficient", "dynamic");
            QVERIFY(falls());
        }
    }

    void aLackingDriverIsAnError() {
        Project project = regressionTown();
        replaceRows(project, tables::demographics, {",,2020-21,,0.3,0.2,,0,300"});
        VERIFY_MENTIONS(problemsOf(project), Error, "Town", "needs flat,");
        VERIFY_MENTIONS(problemsOf(project), Error, "needs child_share");
        replaceRows(project, tables::demographics, {",,2020-21,25,0.6,0.6,0,0,300", "Twon,,2020-21,0.2"});
        VERIFY_MENTIONS(problemsOf(project), Error, "from 0 to 1");
        VERIFY_MENTIONS(problemsOf(project), Error, "add up to 1.2");
        VERIFY_MENTIONS(problemsOf(project), Error, "Twon");
    }

    void takesTypedCoefficients() {
        Project project = regressionTown();
        set(project, "coefficient.intercept", "152.32");
        COMPARE_CLOSE(Run(project).forecast->records[0].calibration[0], 450 / (published(3) + 100));
        set(project, "coefficients", "typed");
        set(project, "coefficient.occupancy", "100");
        replaceRows(project, tables::demographics, {});
        COMPARE_CLOSE(Run(project).forecast->records[0].calibration[0], 450 / 452.32);
    }

    void takesAFitFromAStudy() {
        Project project = regressionTown();
        Study study = monitorStudy();
        project.setStudy(study);
        set(project, "coefficients", "Monitor");
        const regression::Coefficients fit = regression::savedFitOf(study).coefficients.value();
        const Run run(project);
        for (size_t term = 0; term < fit.terms.size(); ++term)
            QCOMPARE(run.forecast->records[0].coefficients[term], fit.terms[term].estimate);

        // Independent draws with the standard errors, once mixed, have the fit's whole covariance.
        const std::vector<double>& mixing = run.forecast->inputs().zones[0].regression->mixing;
        const size_t count = fit.terms.size();
        for (size_t cell = 0; cell < count * count; ++cell) {
            double covariance = 0;
            for (size_t draw = 0; draw < count; ++draw)
                covariance += mixing[cell / count * count + draw] * mixing[cell % count * count + draw] *
                              std::pow(fit.terms[draw].standardError, 2);
            COMPARE_WITHIN(covariance, fit.covariance[cell], 1e-9);
        }

        study.options["formula"] = "log(phc) ~ adults";
        project.setStudy(study);
        VERIFY_MENTIONS(problemsOf(project), Error, "Monitor", "log(phc)");
    }

    void aWorkedOutTrendTakesADistributionForOneYear() {
        Project project = regressionTown();
        set(project, "final_year", "2099-00");
        set(project, "central_trend.asymptote", "1");
        setDistribution(project, {defaultScenario, "central_trend"}, "uniform(-0.3,0.05)", 2099);
        const Run run(project);
        QList<int> years;
        for (const Parameter& each : run.forecast->inputs().parameters) {
            if (each.distribution == u"uniform(-0.3,0.05)")
                years << each.year.value_or(0);
        }
        QCOMPARE(years, QList<int>{2099});
    }

    void averagesTheChosenTrends() {
        Project project = regressionTown();
        set(project, "final_year", "2099-00");
        set(project, "central_trend.asymptote", "1");
        set(project, "central_trend.market_forces", "1");
        COMPARE_CLOSE(trendIn(project, 2032), (-0.05 + 0.02) / 2 / 2);
        COMPARE_CLOSE(trendIn(project, 2099), (-0.05 + 0.06) / 2);
        set(project, "observed_trend", "-0.01");
        const double in2040 = (-0.03 * 20 / 24 - 0.2) / 3;
        COMPARE_CLOSE(trendIn(project, 2040), in2040);
        COMPARE_CLOSE(trendIn(project, 2044), in2040 - 0.03 * 4 / 24 / 2);
        set(project, "central_trend", "0.1", {}, 2030);
        COMPARE_CLOSE(trendIn(project, 2025), 0.05);
    }

    void findsAPlantedTrendAndWeatherEffect() {
        Project project = regressionTown();
        replaceRows(project, tables::annualReturn, {});
        // Sunshine is uncorrelated with the year, and 60 hours above its mean in the base year.
        const std::array sunshine = {110, 90, 100, 100, 100, 90, 110};
        for (int year = 2014; year <= 2020; ++year) {
            const double ratio = 1 - 0.01 * (year - 2020) + 0.002 * (sunshine.at(year - 2014) - 100);
            addRows(project, tables::annualReturn,
                    {QString("Town,%1,measured,800,400,%2").arg(year).arg(0.1 * ratio, 0, 'g', 15),
                     QString("Town,%1,unmeasured,1800,600,%2").arg(year).arg(0.27 * ratio, 0, 'g', 15)});
            for (int month = 4; month <= 9; ++month)
                addRows(project, tables::weather,
                        {QString(",%1-0%2,,,%3,%4,%5")
                             .arg(year)
                             .arg(month)
                             .arg(14 + year % 3)
                             .arg(50 + year % 2)
                             .arg(sunshine.at(year - 2014))});
        }
        set(project, "factor.method", "residual");
        set(project, "factor.normal.measured", "auto");
        set(project, "factor.normal.unmeasured", "auto");
        const Run run(project);
        const regression::ResidualModel& model = *run.forecast->inputs().zones[0].regression->residuals;
        QVERIFY(model.variable == regression::ResidualWeather::Sunshine);
        COMPARE_CLOSE(model.trend.value, -0.01);
        COMPARE_CLOSE(run("unmeasured", 2020).phc(), 450);
        COMPARE_CLOSE(run("measured", 2030).phc(), 250 * 0.9);
    }

    void fitsTheMeterSlopeToTheZones() {
        Project project = regressionTown();
        replaceRows(project, tables::annualReturn, {});
        replaceRows(project, tables::growth, {});
        for (const int measured : {200, 500, 700}) {
            const auto mlD = [](double homes, double phc) {
                return QString::number(homes * phc * 1.1e-6, 'g', 15);
            };
            const double coefficient = 90 * (1 - measured / 1000.0) + 30;
            addRows(project, tables::annualReturn,
                    {QString("Z%1,2020-21,measured,%2,%1,%3")
                         .arg(measured)
                         .arg(2 * measured)
                         .arg(mlD(measured, published(2) - coefficient)),
                     QString("Z%1,2020-21,unmeasured,%2,%3,%4")
                         .arg(measured)
                         .arg(3 * (1000 - measured))
                         .arg(1000 - measured)
                         .arg(mlD(1000 - measured, published(3)))});
            for (const int year : {2020, 2030})
                addRows(project, tables::growth, {QString("flat,Z%1,%2,2500,1000").arg(measured).arg(year)});
        }
        set(project, "meter_coefficient", "dynamic");
        set(project, "meter_coefficient.slope", "auto");
        const Run run(project);
        COMPARE_WITHIN(run.forecast->values()[run.forecast->inputs().zones[0].regression->meter.slope], 90,
                       1e-9);
        COMPARE_WITHIN(run.forecast->records[1].meterAdded, 0, 1e-8);
    }

    void eachZoneChoosesItsModel() {
        Project project = withRegression(syntheticCompany(3));
        const QStringList zones = project.zones();
        set(project, "model", "micro-components", {zones[1]});
        const Run mixed(project);
        const Run plain(syntheticCompany(3));
        QCOMPARE(mixed("all", 2060, Planning::Dycp, zones[1]).mlD,
                 plain("all", 2060, Planning::Dycp, zones[1]).mlD);
        QVERIFY(std::abs(mixed("all", 2060, Planning::Nyaa, zones[0]).phc() -
                         plain("all", 2060, Planning::Nyaa, zones[0]).phc()) > 1);
    }

    void theTrendsFanSpansTheOuterScenarios() {
        Project project = withRegression(stillTown());
        set(project, "final_year", "2099-00");
        const Run run(project);
        Problems problems;
        const Fan fan = runFans(*run.forecast, {{0, unmeasuredCohort}}, {{4000}, {"central_trend"}}, problems)
                            .value()
                            .front();
        for (const auto& [year, low, high] :
             {std::tuple(2020, 1.0, 1.0), {2044, 0.95, 1.02}, {2099, 0.75, 1.06}}) {
            COMPARE_WITHIN(fan.at(DemandMeasure::Phc, year).percentile(10), 450 * low, 1e-3);
            COMPARE_WITHIN(fan.at(DemandMeasure::Phc, year).percentile(90), 450 * high, 1e-3);
        }
    }

    void eachDrawIsTheCentralEngineOnItsValues() {
        Project project = withRegression(syntheticCompany(2));
        project.setStudy(monitorStudy());
        set(project, "coefficients", "Monitor", {project.zones().front()});
        setDistribution(project, {defaultScenario, "meter_coefficient.losses"}, "uniform(1,900)");
        const Run run(project, "smart-metering");
        const Slice whole{run.forecast->company(), run.forecast->all(), Planning::Dyaa};
        Problems problems;
        for (const QStringList& only : {QStringList(), {"coefficient"}, {"error.share"}}) {
            const UncertaintyOptions options{{20}, only};
            const std::vector<double> draws = runYearDraws(*run.forecast, {whole}, 2070, options, problems)
                                                  .value()
                                                  .front()
                                                  .of(DemandMeasure::MlD);
            QVERIFY(std::abs(draws[0] / draws[1] - 1) > 1e-6);
            for (const int draw : {0, 7, 19})
                COMPARE_CLOSE(replayDraw(*run.forecast, draw, options, problems)->at(whole, 2070).mlD,
                              draws[draw]);
        }
    }

    void breakdownsAddUp() {
        const Run run(withRegression(syntheticCompany(2)), "smart-metering");
        const Forecast& forecast = *run.forecast;
        const Slice slice{forecast.company(), forecast.all(), Planning::Dycp};
        const int base = forecast.inputs().baseYear;
        const std::vector<double> categories = categoriesOf(forecast, slice)[30];
        COMPARE_CLOSE(std::accumulate(categories.begin(), categories.end(), 0.0),
                      forecast.at(slice, base + 30).mlD);
        COMPARE_CLOSE(stagesOf(forecast, slice)[30].back(), forecast.at(slice, base + 30).mlD);

        Project town = regressionTown();
        addRows(town, tables::metering, {"plan,Town,2021-22,20,50,50"});
        const Run metered(town);
        const Slice all{0, metered.forecast->all()};
        const Waterfall bars =
            waterfallsOf({*metered.forecast, all, 2020}, {*metered.forecast, all, 2030}).front();
        COMPARE_CLOSE(bars.bars[static_cast<size_t>(Driver::Metering)], bars.to - bars.from);
    }
};

QTEST_GUILESS_MAIN(RegressionForecastTest)
#include "regression_forecast_test.moc"
