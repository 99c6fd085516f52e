#include "core/forecast/factors/edits.h"
#include "core/project/synthetic/company.h"
#include "tests/support/history.h"

#include <future>

using namespace tapcast;
using namespace tapcast::test;

namespace {

using Years = std::vector<int>;
using ByYear = std::function<double(int year)>;

double none(int /*year*/) {
    return 0;
}

/// 2012 and 2016 are warm and dry, as is 2014 by less.
double heat(int year) {
    return year == 2016 ? 2 : year == 2012 ? 1.5 : year == 2014 ? 1 : 0;
}

double dryExcess(int year) {
    return year == 2016 ? 0.06 : year == 2012 ? 0.04 : 0;
}

void addWeather(Project& project, const ByYear& warmth, const ByYear& dryness) {
    Table table = project.table(tables::weather);
    for (QDate month(2009, 1, 1); month.year() <= 2021; month = month.addMonths(1))
        table.appendRow({QString(), Period{month, true}.toNumber(), 18 + warmth(month.year()),
                         8 + warmth(month.year()), blank, 60 - 10 * dryness(month.year())});
    project.setTable(table);
}

/// PCC falls on a straight line to 125 (measured) and 150 in 2020-21, times 1 + excess.
void addReturns(Project& project, const QString& zone, const ByYear& excess, int first = 2009,
                int newMethod = 0) {
    Table table = project.table(tables::annualReturn);
    for (int year = first; year <= 2020; ++year) {
        const double shift = year < newMethod ? -8 : 0;
        const QString method = year < newMethod ? "old" : "new";
        const auto mlD = [&](double pcc, double people) {
            return (pcc + 2020 - year + shift) * (1 + excess(year)) * people / 1e6;
        };
        table.appendRow({zone, double(year), QString("measured"), 800.0, 400.0, mlD(125, 800), method});
        table.appendRow({zone, double(year), QString("unmeasured"), 1800.0, 600.0, mlD(150, 1800), method});
    }
    project.setTable(table);
}

Project town(const ByYear& excess, int first = 2009, int newMethod = 0) {
    Project project = townOnAuto();
    replaceRows(project, tables::annualReturn, {});
    addReturns(project, "Town", excess, first, newMethod);
    addWeather(project, heat, heat);
    return project;
}

void removeRows(Project& project, const QString& name,
                const std::function<bool(const Table&, qsizetype)>& goes) {
    const Table table = project.table(name);
    project.setTable(table.filtered([&](qsizetype row) { return !goes(table, row); }));
}

} // namespace

class YearFactorsTest : public QObject {
    Q_OBJECT

private slots:
    void recoversPlantedDryYears() {
        const Project project = town(dryExcess);
        const Worked worked(project, "Town");
        QCOMPARE(worked.years.factors.dryYears(), (Years{2012, 2016}));
        QVERIFY(worked.year(2014).candidate);
        COMPARE_CLOSE(worked.years.factors.meanTemperature, 13 + 4.5 / 12);
        COMPARE_CLOSE(worked.year(2016).past.rain, 240);
        const Run run(project);
        QCOMPARE(run.problems.count(Severity::Warning), 0);
        COMPARE_CLOSE(run("all", 2025, Planning::Dyaa).mlD, 0.37 * 1.06);
        QCOMPARE(factorOf(run, "factor.dry").origin,
                 "actual ÷ fitted in 2016-17, from the zone's PCC trend through 10 years that were not dry");
    }

    void takesOutTheBaseYearsExcessWithOverlaysAndMethodShifts() {
        const auto covid = [](int year) { return year >= 2019 ? 1.03 : 1; };
        Project project =
            town([&](int year) { return (year == 2020 ? 1.05 : 1 + dryExcess(year)) * covid(year) - 1; },
                 2009, 2015);
        set(project, "overlay.covid", "0.03", {}, 2019);
        set(project, "dry_years", "2012-13 2016-17 2020-21");
        const Run run(project);
        COMPARE_CLOSE(factorOf(run, "factor.normal.measured").value, 1 / 1.05);
        COMPARE_CLOSE(factorOf(run, "factor.dry").value, 1.06);
        COMPARE_CLOSE(run("all", 2020).mlD, 0.37 * 1.03);
        COMPARE_CLOSE(Worked(project).years.factors.lines[weather::AllHomes]->fit.estimates.at(2), 8);
    }

    void aShortMethodTakesItsNeighboursShift() {
        Project project = town(dryExcess, 2009, 2015);
        Table returns = project.table(tables::annualReturn);
        for (const qsizetype row : {22, 23})
            returns.set(row, returns.indexOf("method"), QString("newest"));
        project.setTable(returns);
        const Run run(project);
        COMPARE_CLOSE(factorOf(run, "factor.normal.measured").value, 1);
        VERIFY_MENTIONS(run.problems, Warning, "\"newest\" has under three years");
    }

    // R: lm(pcc ~ year) without 2012 and 2016, then predict(se.fit = TRUE) for 2020 and 2016.
    void standardErrorsBecomeTheDefaultSpreads() {
        Project project = town([](int year) { return dryExcess(year) + 0.002 * (year * 7 % 5 - 2); });
        const Worked worked(project, "Town");
        COMPARE_WITHIN(worked.factors[1].estimate.value, 1.003322432587, 1e-10);
        COMPARE_WITHIN(worked.factors[1].estimate.standardError, 0.001859910509, 1e-10);
        COMPARE_WITHIN(worked.factors[2].estimate.standardError, 0.003387205647, 1e-10);
        const auto spread = [&project] {
            const Run run(project);
            const Inputs& inputs = run.forecast->inputs();
            return inputs.parameters[inputs.zones[0].dryFactor].distribution;
        };
        QCOMPARE(spread(), "truncnormal(sd=0.003387,min=1)");
        setDistribution(project, {defaultScenario, "factor.dry"}, "uniform(1,1.1)");
        QCOMPARE(spread(), "uniform(1,1.1)");
    }

    void theUserChoosesAndLeavesOutYears() {
        Project project = town([](int year) { return year == 2018 ? -0.1 : dryExcess(year); });
        set(project, "factor.leave_out", "2018-19");
        set(project, "dry_year", "2012-13");
        COMPARE_CLOSE(factorOf(Run(project), "factor.dry").value, 1.04);
        toggleDryYear(project, defaultScenario, Worked(project, "Town"), 2012);
        QCOMPARE(Worked(project, "Town").years.factors.dryYears(), Years{2016});
        toggleDryYear(project, defaultScenario, Worked(project, "Town"), 2016);
        VERIFY_MENTIONS(Run(project).problems, Warning, "taken as 1", "no year is taken as dry");

        project = town(dryExcess);
        set(project, "dry_years", "1976-77 2013-14");
        set(project, "dry_year", "1995-96");
        const Run run(project);
        VERIFY_MENTIONS(run.problems, Warning, "is ignored: 1976-77");
        VERIFY_MENTIONS(run.problems, Warning, "1995-96", "so 2013-14 gives");
        VERIFY_MENTIONS(run.problems, Warning, "under 1");
    }

    void meterPenetrationExplainsABurstOfMetering() {
        Project project = town(none);
        replaceRows(project, tables::annualReturn, {});
        for (int year = 2009; year <= 2020; ++year) {
            const int metered = year < 2015 ? 200 : 400;
            const auto row = [&](const QString& status, int homes, double pcc) {
                return QString("Town,%1,%2,%3,%4,%5")
                    .arg(year)
                    .arg(status)
                    .arg(2.6 * homes)
                    .arg(homes)
                    .arg(formatNumber(2.6 * homes * pcc * (1 + dryExcess(year)) / 1e6));
            };
            addRows(project, tables::annualReturn,
                    {row("measured", metered, 120), row("unmeasured", 1000 - metered, 160)});
        }
        QVERIFY(factorOf(Run(project), "factor.dry").value < 1.055);
        set(project, "factor.terms", "year-and-metering");
        COMPARE_CLOSE(factorOf(Run(project), "factor.dry").value, 1.06);
    }

    void regressionRecoversThePlantedResponse() {
        const auto warmth = [](int year) { return year == 2020 ? 1 : year % 2 == 0 ? heat(year) : -5.5 / 6; };
        const auto dryness = [](int year) { return year == 2016 ? 2 : year == 2010 ? -2 : 0; };
        Project project = townOnAuto();
        replaceRows(project, tables::annualReturn, {});
        for (int year = 2009; year <= 2020; ++year)
            addRows(project, tables::annualReturn,
                    {QString("Town,%1,measured,2600,1000,%2")
                         .arg(year)
                         .arg(formatNumber((140 + 3 * warmth(year) + 0.5 * dryness(year)) * 2600 / 1e6))});
        addWeather(project, warmth, dryness);
        set(project, "factor.method", "weather");
        const Run run(project);
        COMPARE_CLOSE(factorOf(run, "factor.normal.measured").value, 140.0 / 143);
        COMPARE_CLOSE(factorOf(run, "factor.dry").value, 147.0 / 140);
    }

    void summerAgainstWinterNeedsOnlyOneReturn() {
        Project project = townOnAuto();
        addWeather(project, heat, heat);
        addDays(project, {}, {2010, 6, 1}, {2021, 3, 31}, [](QDate day) {
            const int year = yearOf(day, 4);
            const double lift = 0.1 + 2.1 * (year == 2020 ? 0.02 : dryExcess(year));
            return (10 + year - 2010) * (day.month() >= 4 && day.month() <= 9 ? 1 + lift : 1);
        });
        set(project, "factor.method", "summer-winter");
        set(project, "factor.leave_out", "2020-21");
        QCOMPARE(Worked(project).years.factors.dryYears(), (Years{2012, 2016}));
        QVERIFY(!Worked(project).year(2010).hasDemand());
        COMPARE_CLOSE(factorOf(Run(project), "factor.dry").value, 1.06);
        COMPARE_CLOSE(factorOf(Run(project), "factor.normal.unmeasured").value, 1 / 1.02);
    }

    void companyFactorsAreOneParameterAndSkipPartYears() {
        Project project = town(dryExcess);
        addReturns(project, "Moor", none, 2011);
        addRows(project, tables::growth, {"flat,Moor,2020-21,2600,1000", "flat,Moor,2030-31,2600,1000"});
        COMPARE_CLOSE(factorOf(Run(project), "factor.dry", "Moor").value, 1);
        set(project, "factor.level", "company");
        const Run run(project);
        COMPARE_CLOSE(factorOf(run, "factor.dry", "Moor").value, 1.03);
        QCOMPARE(run.forecast->inputs().zones[0].dryFactor, run.forecast->inputs().zones[1].dryFactor);
        VERIFY_MENTIONS(run.problems, Warning, "missing in 2009-10, 2010-11");
    }

    void fiveYearsMustRemain() {
        COMPARE_CLOSE(factorOf(Run(town(dryExcess, 2015)), "factor.dry").value, 1.06);
        const Run run(town([](int year) { return year == 2018 ? -0.02 : dryExcess(year); }, 2016));
        QCOMPARE(factorOf(run, "factor.dry").value, 1.0);
        VERIFY_MENTIONS(run.problems, Warning, "factor.normal.measured", "taken as 1", "under five years");
    }

    void missingMonthsAreFilledOrTheYearHasNoWeather() {
        Project project = town(dryExcess);
        removeRows(project, tables::weather, [](const Table& table, qsizetype row) {
            return QStringList{"2016-07", "2012-05", "2012-06", "2013-01"}.contains(table.text(row, 1));
        });
        const Worked worked(project, "Town");
        COMPARE_CLOSE(worked.year(2016).past.rain, 5 * 40 + 60 - 25.0 / 12);
        QCOMPARE(worked.years.factors.dryYears(), Years{2016});
        VERIFY_MENTIONS(worked.problems, Warning, "month's weather is missing in 2016-17,");
        VERIFY_MENTIONS(worked.problems, Warning, "summer's weather is missing in 2012-13,");
    }

    void dailyWeatherAndSouthernSummersCountLeapDays() {
        Project project;
        Table table = project.table(tables::weather);
        for (QDate day(2018, 7, 1); day < QDate(2020, 7, 1); day = day.addDays(1)) {
            if (day.day() != 5)
                table.appendRow({QString(), Period{day}.toNumber(), 25.0, blank, blank, 2.0});
        }
        project.setTable(table);
        set(project, "year_start_month", "7");
        set(project, "weather.summer_start", "10");
        const Worked worked(project);
        QCOMPARE(worked.years.temperature, weather::MaximumTemperature);
        COMPARE_CLOSE(worked.year(2018).past.rain, 2 * 182);
        COMPARE_CLOSE(worked.year(2019).past.rain, 2 * 183);
    }

    void theExampleGivesBackWhatWasPlantedOnAnyThread() {
        const Project project = syntheticCompany();
        std::vector<std::future<Worked>> jobs;
        for (const QString& zone : zonesWithWorkings(project))
            jobs.push_back(
                std::async(std::launch::async, [&project, zone] { return Worked(project, zone); }));
        for (std::future<Worked>& job : jobs) {
            const Worked worked = job.get();
            QCOMPARE(worked.years.factors.dryYears(), (Years{2011, 2018, 2022}));
            QCOMPARE(worked.years.factors.dryYear, 2018);
            QVERIFY(worked.year(2014).candidate);
            QCOMPARE(worked.peak.curves->size(), 4U);
        }
        COMPARE_WITHIN(Worked(project).factors[2].estimate.value, 1.055, 0.005);
    }
};

QTEST_GUILESS_MAIN(YearFactorsTest)
#include "year_factors_test.moc"
