#include "core/forecast/breakdown.h"
#include "core/forecast/system/balance_tables.h"
#include "core/forecast/uncertainty/fan.h"
#include "core/forecast/waterfall.h"
#include "core/project/whole_system.h"
#include "core/stats/descriptive.h"
#include "core/studies/nonresidential/analysis.h"
#include "core/studies/nonresidential/model.h"
#include "core/studies/panel/synthetic.h"
#include "tests/support/econometric.h"
#include "tests/support/forecasts.h"
#include "tests/support/paths.h"

using namespace tapcast;
using namespace tapcast::test;

namespace {

Table ratiosOf(const QStringList& members, const QStringList& ratios) {
    QStringList lines = {"member,zone,ratio"};
    for (qsizetype index = 0; index < members.size(); ++index)
        lines << members[index] + ",Town," + ratios[index];
    return tableOfLines("climate", lines);
}

/// Houses use 300 l/day and flats 100, three to one. Only houses respond to price: α is 0.5, β₁ −0.05 and β₂
/// −0.04.
Project panelTown() {
    Project project = stillTown();
    Study study{"Reads", panelKind};
    study.results = {
        tableOfLines("levels", {"zone,group,segment,properties,q1,q2,q3,q4",
                                "Town,houses,h,30,300,300,300,300", "Town,flats,f,10,100,100,100,100"}),
        tableOfLines("elasticities",
                     {"segment,persistence,rise,rise_error,fall,price_rise,price_fall,last_price",
                      "h,0.5,-0.2,0.02,-0.16,-0.05,-0.04,2", "f,0.2,0,0,0,0,0,2"})};
    project.setStudy(study);
    set(project, "model", panelModelWord);
    return project;
}

/// A hundred shops at 1,000 l/day, and every other line of the balance.
void addSystem(Project& project) {
    Study study{"Shops", nonResidentialKind};
    study.results = {tableOfLines("levels", {"zone,segment,properties,ml_d", "Town,shops,100,0.1"}),
                     tableOfLines("bias", {"zone,ml_d", "Town,0.004"}),
                     ratiosOf({"a", "b", "c"}, {"1", "1", "1"})};
    project.setStudy(study);
    addRows(project, tables::nonHouseholdProperties,
            {"Town,shops,2020-21,100,10", "Town,shops,2030-31,120,10"});
    addRows(project, tables::largeUsers, {"Mill,Town,2025-26,0.03"});
    addRows(project, tables::supply, {"Town,,2020-21,0.8,0.02", "Town,,2030-31,0.6,0.02"});
    set(project, "non_household.other", "0.006");
    set(project, "balance.unbilled_metered", "0.001");
    set(project, "balance.unbilled_unmetered", "0.002");
    set(project, "balance.top_up", "50");
    set(project, "balance.recycled_properties", "60", {}, 2020);
    set(project, "balance.real_losses", "0.1", {}, 2022);
    set(project, "balance.real_losses", "0.06", {}, 2026);
}

Balance townBalance(const Project& project, int year, Planning planning = Planning::Nyaa) {
    return balanceOf(*Run(project).forecast, {0, 0, planning}, year);
}

std::vector<Table> modelled(const Table& data, const QString& options, Problems& problems,
                            const nonresidential::SideTables& side = {}) {
    return nonresidential::analyse(data, side, nonresidential::optionsOf(optionTexts(options), problems),
                                   problems);
}

} // namespace

class WholeSystemTest : public QObject {
    Q_OBJECT

private slots:
    void thePanelModelIsDwellingsTimesTheirUse() {
        Project project = panelTown();
        replaceRows(project, tables::growth, {"flat,Town,2020-21,2600,1000", "flat,Town,2030-31,3000,1200"});
        COMPARE_CLOSE(Run(project)("measured", 2020).mlD, 400 * 250e-6);
        addRows(project, tables::dwellings, {",houses,2020-21,3", ",flats,2020-21,1", ",flats,2030-31,3"});
        set(project, "overlay.x", "0.1", {}, 2025);
        const Run run(project);
        COMPARE_CLOSE(run("existing", 2030).mlD, 600 * 200e-6 * 1.1);
        COMPARE_CLOSE(run("unmeasured", 2030, Planning::Dyaa).mlD, 600 * 200e-6 * 1.1 * 1.1);
        COMPARE_CLOSE(run("all", 2030).people, 3000);
        QVERIFY(run("new", 2030).isEmpty());
        addRows(project, tables::dwellings, {",flatz,2020-21,1"});
        Problems problems;
        QVERIFY(!runScenario(project, defaultScenario, problems));
        VERIFY_MENTIONS(problems, Error, "row 4", "no group \"flatz\"", "flats");
        project.removeStudy("Reads");
        QVERIFY(!runScenario(project, defaultScenario, problems));
        VERIFY_MENTIONS(problems, Error, "needs a study of meter reads");
    }

    void aFittedPriceResponseIsTheModelRunForward() {
        for (const double change : {0.5, -0.25}) {
            Project project = panelTown();
            set(project, "price.change", formatNumber(change), {}, 2021);
            const Run run(project);
            // The new price starts in April 2021, and is felt from the quarter after.
            const double price = 2 * (1 + change);
            double effect = 0;
            double houses = 0;
            int quarter = 0;
            for (const double days : {91.0, 92.0, 92.0, 90.25}) {
                if (quarter++ > 0)
                    effect = 0.5 * effect + (change < 0 && quarter == 2 ? -0.04 : -0.05) * price + 0.05 * 2;
                houses += 300 * std::exp(effect) * days / 365.25;
            }
            COMPARE_CLOSE(run("measured", 2020).phc(), 250);
            COMPARE_CLOSE(run("measured", 2021).phc(), 0.75 * houses + 25);
            COMPARE_WITHIN(run("measured", 2030).phc(), 225 * std::exp(-0.05 * (price - 2) / 0.5) + 25, 1e-9);
            COMPARE_CLOSE(run("unmeasured", 2030).phc(), 250);
        }
    }

    void publishedElasticitiesServeAnyModel() {
        Project project = stillTown();
        set(project, "price.change", "0.2", {}, 2024);
        set(project, "price.change", "-0.1", {}, 2030);
        const Run run(project);
        COMPARE_CLOSE(run("measured", 2022).mlD,
                      0.1 * (0.75 * std::pow(1.1, -0.218) + 0.25 * std::pow(1.1, -0.063)));
        COMPARE_CLOSE(run("measured", 2030).mlD,
                      0.1 * (0.75 * std::pow(0.9, -0.212) + 0.25 * std::pow(0.9, -0.058)));
        COMPARE_CLOSE(run("unmeasured", 2024).mlD, 0.27);
        project.setStudy(*panelTown().study("Reads"));
        set(project, "price.elasticities", "Reads");
        COMPARE_CLOSE(Run(project)("measured", 2024).mlD, 0.1 * std::pow(1.2, -0.2 * 225 / 250));
    }

    void priceHasItsOwnStageAndDriver() {
        for (Project project : {stillTown(), panelTown()}) {
            set(project, "price.change", "0.3", {}, 2025);
            const Run run(project);
            const Slice slice{0, run.forecast->all(), Planning::Dycp};
            const std::vector<double> stages = stagesOf(*run.forecast, slice).back();
            COMPARE_CLOSE(stages.back(), run.forecast->at(slice, 2030).mlD);
            const Waterfall fall =
                waterfallsOf({*run.forecast, slice, 2020}, {*run.forecast, slice, 2030}).front();
            QVERIFY(fall.to < fall.from);
            COMPARE_CLOSE(fall.bars[static_cast<size_t>(Driver::Price)], fall.to - fall.from);
            const qsizetype price = stageNames().indexOf("price");
            COMPARE_CLOSE(1.3 * (stages[price] - stages[price - 1]), fall.to - fall.from);
        }
    }

    void theBalanceCloses() {
        using enum BalanceLine;
        Project project = stillTown();
        addSystem(project);
        const Balance balance = townBalance(project, 2025);
        COMPARE_CLOSE(balance[MeteredNonHouseholds], 0.11 + 0.03 + 0.006 + 0.004);
        COMPARE_CLOSE(balance[UnmeteredNonHouseholds], 0.01);
        COMPARE_CLOSE(balance[UnderRegistration], 0.02 * (0.1 + 0.15));
        COMPARE_CLOSE(balance.input(), (0.37 + 0.15 + 0.01 + 0.001 + 0.002 + 0.003 + 0.005 + 0.07) / 0.999);
        COMPARE_CLOSE(balance[Unauthorised] / balance.input(), 0.001);
        COMPARE_CLOSE(balance.perHead(), balance.input() * 1e6 / 2600);
        COMPARE_CLOSE(balance.surplus(), 0.7 - 0.02 - balance.input());
        COMPARE_CLOSE(townBalance(project, 2020)[RealLosses], 0.1);
        const Table deficits = deficitTable(*Run(project).forecast);
        QCOMPARE(numberWhere(deficits, "first_deficit", {"company", "nyaa"}), 2029.0);
        QCOMPARE(numberWhere(deficits, "first_deficit", {"Town", "dyaa"}), 2027.0);

        addRows(project, tables::growth, {"old,Town,2020-21,2000,1000", "old,Town,2030-31,2000,1000"});
        addRows(project, tables::options, {"b,Audits,non-household,Town,2022-23,0.01,0,0"});
        for (const auto& [key, value] : {std::pair("growth", "flat"),
                                         {"non_household.growth_at_fit", "old"},
                                         {"non_household.factor.dry", "1.05"},
                                         {"options", "b"}})
            set(project, key, value);
        set(project, "price.change", "0.5", {}, 2025);
        COMPARE_CLOSE(townBalance(project, 2025, Planning::Dyaa)[MeteredNonHouseholds],
                      (0.11 * (1 - 0.264 * 0.5) * 1.3 + 0.04) * 1.05 - 0.01);
    }

    void eachDrawOfTheBalanceIsItsReplay() {
        for (Project project : {stillTown(), panelTown()}) {
            addSystem(project);
            set(project, "price.change", "0.3", {}, 2025);
            setDistribution(project, {defaultScenario, "balance.real_losses"}, "normal(cv=0.3)");
            const Run run(project);
            const Slice slice{run.forecast->company(), run.forecast->all(), Planning::Dyaa};
            const UncertaintyOptions options{{.samples = 21}};
            Problems problems;
            const BalanceDraws year = runBalanceFans(*run.forecast, {slice}, options, problems)
                                          .value_or(std::vector<BalanceFan>())
                                          .at(0)
                                          .years.back();
            std::vector<double> inputs;
            std::vector<double> perHead;
            double deficits = 0;
            for (int draw = 0; draw < 21; ++draw) {
                const Balance balance = balanceOf(
                    replayDraw(*run.forecast, draw, options, problems).value_or(*run.forecast), slice, 2030);
                inputs.push_back(balance.input());
                perHead.push_back(balance.perHead());
                deficits += balance.surplus() < 0 ? 1 : 0;
            }
            std::ranges::sort(inputs);
            QVERIFY(inputs.back() - inputs.front() > 0.05);
            COMPARE_CLOSE(year.input.percentile(90), inputs[18]);
            COMPARE_CLOSE(year.perHead.mean, stats::mean(perHead));
            COMPARE_CLOSE(year.chanceOfDeficit, deficits / 21);
            QVERIFY(year.chanceOfShortfall <= year.chanceOfDeficit &&
                    year.chanceOfDeficit <= year.chanceByThen);
        }
    }

    void theMedianMemberIsTheForecast() {
        Project project = panelTown();
        Study study = *project.study("Reads");
        study.results.push_back(ratiosOf({"a", "b", "c"}, {"1.05", "0.99", "1.02"}));
        study.results.push_back(
            tableOfLines("weather_years", {"year,zone,ratio", "2018,Town,1.1", "2019,Town,0.95"}));
        project.setStudy(study);
        addSystem(project);
        revertSetting(project, {defaultScenario, "climate.annual"});
        const Run run(project);
        COMPARE_CLOSE(run("all", 2030).mlD, 0.25 * 1.02);
        COMPARE_CLOSE(run("all", 2030).climateMlD, 0.25 * 0.02);
        const Table members = ensembleTable(*run.forecast);
        QCOMPARE(members.column("member").distinct(), (QStringList{"historical", "b", "c", "a"}));
        QCOMPARE(numberWhere(members, "chosen", {"c"}), 1.0);
        COMPARE_CLOSE(numberWhere(members, "difference", {"a", "nyaa"}), 0.05 * (0.25 + 0.02 * 0.1) / 0.999);
        COMPARE_CLOSE(numberWhere(weatherYearsTable(*run.forecast), "household", {"2018-19"}),
                      0.25 * 1.02 * 1.1);
        set(project, "ensemble.member", "a");
        COMPARE_CLOSE(townBalance(project, 2020).input(),
                      numberWhere(members, "distribution_input", {"a", "nyaa"}));
        set(project, "ensemble.member", historicalWord);
        COMPARE_CLOSE(Run(project)("all", 2030).mlD, 0.25);
    }

    // R's decompose(AirPassengers, "multiplicative"), on 1949 to 1951.
    void seasonalFactorsMatchR() {
        const std::vector<double> values = {112, 118, 132, 129, 121, 135, 148, 148, 136, 119, 104, 118,
                                            115, 126, 141, 135, 125, 149, 170, 170, 158, 133, 114, 140,
                                            145, 150, 178, 163, 172, 178, 199, 199, 184, 162, 146, 166};
        const nonresidential::Monthly factors =
            nonresidential::seasonalFactors(values, 0).value_or(nonresidential::Monthly());
        const std::array expected = {0.9014728731, 0.9455416895, 1.0748320743, 0.9935422128,
                                     0.9729381740, 1.0656233549, 1.1894160645, 1.1778088969,
                                     1.0759432045, 0.9127839955, 0.7809342300, 0.9091632300};
        for (size_t month = 0; month < factors.size(); ++month)
            COMPARE_WITHIN(factors[month], expected.at(month), 1e-9);
        QVERIFY(!nonresidential::seasonalFactors(std::span(values).first(23), 0));
    }

    void plantedNonResidentialUseIsRecovered() {
        const panel::SideTables side = panel::syntheticReads({.properties = 0, .members = 1}).tables;
        const nonresidential::SideTables tables{
            .weather = side.weather, .prices = side.prices, .climate = side.climate};
        Table data = nonresidential::syntheticUse({"Town"}, {1000}, tables);
        data.appendRow({QString("Town"), QString("new"), Period{{2024, 1, 1}, true}.toNumber(), 1.0, 5.0});
        Problems problems;
        const std::vector<Table> results = modelled(data, "", problems, tables);
        VERIFY_MENTIONS(problems, Warning, "new in Town is not modelled");
        COMPARE_WITHIN(numberWhere(tableNamed(results, "levels"), "level", {"agricultural"}), 1900, 0.02);
        const auto warmth = [&](const QString& column) {
            return numberWhere(tableNamed(results, "coefficients"), column, {"agricultural", "tmax_anomaly"});
        };
        // Seasonal factors from eight years take up an eighth of those years' weather.
        QVERIFY(std::abs(warmth("estimate") - 0.04 * 1900 * 7 / 8) < 3 * warmth("std_error") &&
                warmth("std_error") < 10);
        const Table accuracy = tableNamed(results, "accuracy");
        QVERIFY(numberWhere(accuracy, "mape", {"modelled"}) <
                0.6 * numberWhere(accuracy, "mape", {"last_year"}));
        QVERIFY(numberWhere(tableNamed(results, "climate"), "ratio", {"Town"}) > 1);

        // A study that has not been run is run by the forecast.
        Project project = stillTown();
        project.setStudy({"Shops", nonResidentialKind, {{"leave-out", "new"}}, {data}});
        COMPARE_WITHIN(townBalance(project, 2020)[BalanceLine::MeteredNonHouseholds], 0.77 + 0.52 + 0.19,
                       0.02);
    }

    void theBiasCorrectionIsTheShortfallSinceTheLevel() {
        QStringList lines = {"month,property_type,large_user,volume (ML)"};
        for (QDate month(2018, 1, 1); month.year() < 2024; month = month.addMonths(1)) {
            const QString start = month.toString("yyyy-MM,");
            lines << start + "Commercial,no," +
                         QString::number(month.daysInMonth() * (month.year() < 2022 ? 10 : 13))
                  << start + "Industrial,yes,900";
        }
        Problems problems;
        const std::vector<Table> results = modelled(
            tableOfLines("data", lines), "preset=sydney level-year=2020 year-start-month=1", problems);
        VERIFY_MENTIONS(problems, Note, "largest users");
        QCOMPARE(tableNamed(results, "levels").rowCount(), 1);
        COMPARE_WITHIN(tableNamed(results, "bias").column("ml_d").number(0), 1.5, 0.005);
        const auto accuracy = [&](const QString& column) {
            return numberWhere(tableNamed(results, "accuracy"), column, {"modelled"});
        };
        COMPARE_CLOSE(accuracy("bias"), -3);
        COMPARE_CLOSE(accuracy("rmse"), 3);
        COMPARE_CLOSE(accuracy("mape"), 300.0 / 13);
    }

    // The errors that docs/whole-system.md quotes; tests/data/austin-reference.R works them out apart.
    void austinIsHindcast() {
        SKIP_WITHOUT_REAL_DATA();
        Problems problems;
        const Table data =
            tableOfLines("data", linesOfFile(realDataPath("daily/austin-commercial-monthly.csv")));
        modelled(data, "volume-column=total_gallons", problems);
        VERIFY_MENTIONS(problems, Error, "unit", "not clear");
        problems = {};
        const Table accuracy =
            tableNamed(modelled(data, "volume-column=total_gallons volume-unit=usgal", problems), "accuracy");
        QCOMPARE(numberWhere(accuracy, "periods", {"modelled"}), 24.0);
        COMPARE_WITHIN(numberWhere(accuracy, "mape", {"modelled"}), 6.24716017, 1e-7);
        COMPARE_WITHIN(numberWhere(accuracy, "mape", {"last_year"}), 6.76575696, 1e-7);
    }
};

QTEST_GUILESS_MAIN(WholeSystemTest)
#include "whole_system_test.moc"
