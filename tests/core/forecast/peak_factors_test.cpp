#include "core/forecast/factors/edits.h"
#include "core/forecast/factors/workings_tables.h"
#include "core/project/weather_tables.h"
#include "tests/support/history.h"

#include <numbers>

using namespace tapcast;
using namespace tapcast::test;

namespace {

/// Flat at 1 Ml/d, but for the week from 1 August, which is 0.1 higher in 2015 and 0.02 more each year.
double planted(QDate day) {
    return day.month() == 8 && day.day() <= 7 ? 1.1 + 0.02 * (day.year() - 2015) : 1;
}

Project town(const std::function<double(QDate)>& mlD = planted, QDate first = {2015, 4, 1}) {
    Project project = stillTown();
    set(project, "factor.peak", "auto");
    addDays(project, "Town", first, {2021, 3, 31}, mlD);
    return project;
}

/// The 1-in-10 level of the six planted peaks, whose mean is 1.15 and whose λ₂ is 0.02 × 7 / 6.
const double oneInTen =
    1.15 + 0.02 * 7 / 6 / std::numbers::ln2 * (-std::log(-std::log(0.9)) - std::numbers::egamma);

void addMoor(Project& project) {
    addRows(project, tables::annualReturn,
            {"Moor,2020-21,measured,2400,1200,0.3", "Moor,2020-21,unmeasured,5400,1800,0.81"});
    addRows(project, tables::growth, {"flat,Moor,2020-21,7800,3000", "flat,Moor,2030-31,7800,3000"});
}

} // namespace

class PeakFactorsTest : public QObject {
    Q_OBJECT

private slots:
    void findsEachPlantedWeekAgainstItsCentredYear() {
        const Worked worked(town(), "Town");
        for (int year = 2016; year <= 2020; ++year) {
            const double peak = planted({year, 8, 1});
            QCOMPARE(worked.peakOf(year).start, QDate(year, 8, 1));
            COMPARE_CLOSE(worked.peakOf(year).value, peak / (1 + 7 * (peak - 1) / 365));
        }
        // The record starts 125 days before the first peak's middle.
        COMPARE_CLOSE(worked.peakOf(2015).baselineMlD, 1 + 0.7 / (125 + 183));
        QCOMPARE(worked.peakOf(2019).daysInYear, 366);
        QCOMPARE(worked.peakOf(2019).daysPresent, 366);
        COMPARE_CLOSE(worked.peakOf(2020).returnPeriod, 6.12 / 0.56);
        const Run run(town());
        COMPARE_CLOSE(run("all", 2025, Planning::Dycp).mlD, 0.37 * worked.factors.back().estimate.value);
        QVERIFY(
            factorOf(run, "factor.peak").origin.contains("1-in-10-year 7-day peak (Gumbel), from 6 years"));
        const Inputs& inputs = run.forecast->inputs();
        QCOMPARE(inputs.parameters[inputs.zones[0].peakFactor.value()].distribution,
                 QString("normal(sd=%1)").arg(worked.factors.back().estimate.standardError, 0, 'g', 4));
    }

    void anAbsolutePeakRecursInTheBaseYear() {
        Project project = town([](QDate day) { return planted(day) * 0.37 / (1 + 1.4 / 365); });
        set(project, "peak.measure", "absolute");
        set(project, "factor.normal.unmeasured", "0.9");
        COMPARE_CLOSE(Run(project)("all", 2020, Planning::Dycp).mlD, oneInTen * 0.37 / (1 + 1.4 / 365));
        addRows(project, tables::excludedDays, {",2020-11,2021-01"});
        VERIFY_MENTIONS(Run(project).problems, Warning, "against the mean of 2019-20");
    }

    void aCompanyVolumeIsSharedByDemandAndAdded() {
        Project project = town();
        addMoor(project);
        VERIFY_MENTIONS(Run(project).problems, Note, "Moor", "no daily distribution input");
        addDays(project, "Moor", {2015, 4, 1}, {2021, 3, 31}, planted);
        set(project, "peak.measure", "volume");
        const double own = factorOf(Run(project), "peak.volume").value;
        COMPARE_WITHIN(own, (oneInTen - 1) * (1 - 7.0 / 365), 1e-3);
        set(project, "factor.level", "company");
        COMPARE_CLOSE(Run(project)("all", 2025, Planning::Dycp, "Town").mlD, 0.37 + 2 * own / 4);
        COMPARE_CLOSE(Run(project)("all", 2025, Planning::Dycp).mlD, 1.48 + 2 * own);
        set(project, "peak.volume", "0.01", {"Town"});
        COMPARE_CLOSE(Run(project)("all", 2025, Planning::Dycp, "Town").mlD, 0.38);
        VERIFY_MENTIONS(Run(project).problems, Warning, "below the dry year");
    }

    void partYearsAreListedAndFiveAreNeeded() {
        QVERIFY(Worked(town(planted, {2015, 5, 7})).peakOf(2015).used()); // 330 of 366 days.
        const Run five(town(planted, {2015, 5, 8}));
        VERIFY_MENTIONS(five.problems, Warning, "under 90%", "2015-16");
        QVERIFY(factorOf(five, "factor.peak").origin.contains("from 5 years"));
        const Run four(town(planted, {2017, 4, 1}));
        QVERIFY(!four.forecast->find(companyName, "all", Planning::Dycp));
        VERIFY_MENTIONS(four.problems, Warning, "left out", "there are 4");
    }

    void aWinterBurstIsSeenAndCanBeKeptOutInThreeWays() {
        const QDate burst(2020, 2, 29);
        const Project project = town([&](QDate day) { return day == burst ? 4 : planted(day); });
        const auto peakMonth = [](const Project& each) {
            return Worked(each, "Town").peakOf(2019).middle.month();
        };
        QVERIFY(peakMonth(project) < 4);
        VERIFY_MENTIONS(Run(project).problems, Warning, "peak rests on", "2020-02-29");

        Project edited = project;
        set(edited, "peak.suspect_days", "exclude");
        QCOMPARE(peakMonth(edited), 8);
        edited = project;
        set(edited, "peak.first_month", "6");
        set(edited, "peak.last_month", "1");
        QCOMPARE(peakMonth(edited), 8);
        edited = project;
        excludeDays(edited, "Town", burst.addDays(-1), burst.addDays(1), "burst");
        QCOMPARE(peakMonth(edited), 8);
        QCOMPARE(Run(edited).problems.count(Severity::Warning), 0);
        includeDay(edited, "Town", burst);
        QCOMPARE(edited.table(tables::excludedDays).rowCount(), 2);
        QVERIFY(!Worked(edited, "Town").peak.summary->suspects.at(0).excluded);
    }

    void repeatsGapsAndPartLeakageMakeNoPeak() {
        Project project = town();
        addRows(project, tables::distributionInput,
                {"Town,2017-12-31,1,0.2,0.1", "Town,2018-01-04,1,0.24", "Town,2018-05-05,9",
                 "Town,2018-06,30", "Twon,2018-07-01,1"});
        const Worked worked(project, "Town");
        const weather::DailyDemand& daily = worked.peak.record->daily();
        COMPARE_CLOSE(daily.mlD[daily.dayOf({2018, 1, 1})], 0.69);
        COMPARE_CLOSE(worked.peakOf(2016).peakMlD, 1.12 - 0.3);
        COMPARE_CLOSE(worked.peakOf(2018).peakMlD, 1.16 - 0.34);
        QCOMPARE(worked.peakOf(2018).daysPresent, 364);
        VERIFY_MENTIONS(worked.problems, Warning, "twice", "2018-05-05");
        VERIFY_MENTIONS(worked.problems, Warning, "whole month");
        VERIFY_MENTIONS(worked.problems, Warning, "\"Twon\"", "Town");
        VERIFY_MENTIONS(worked.problems, Note, "running straight");
    }

    void aFamilyThatCannotFitGivesWayToGumbel() {
        Project project = town([](QDate day) { return day.year() == 2020 ? planted(day) : 1; });
        set(project, "peak.measure", "absolute");
        set(project, "peak.distribution", "gev");
        VERIFY_MENTIONS(Run(project).problems, Warning, "a Gumbel is used");
    }

    void tablesListTheCompanysPeaksOnce() {
        Project project = stillTown();
        addMoor(project);
        addDays(project, {}, {2015, 4, 1}, {2021, 3, 31}, planted);
        Problems problems;
        const auto all = factorWorkings(project, defaultScenario, zonesWithWorkings(project), problems);
        QCOMPARE(workingsTable("peaks", all).column("zone").distinct(), QStringList{companyName});
        QCOMPARE(workingsTable("daily", all).rowCount(), 2192);
        QCOMPARE(workingsTable("fit", all).column("value").number(0), all[0].factors.back().estimate.value);
        QVERIFY(!all[0].factors.back().inUse);
        QVERIFY(factorWorkings(project, defaultScenario, {"Mor"}, problems).empty());
        VERIFY_MENTIONS(problems, Error, "no zone", "Moor");
    }

    void settingsOutOfRangeAreRefusedWithoutHarm() {
        for (const char* key : {"peak.days", "peak.return_period", "peak.first_month", "year_start_month",
                                "peak.distribution", "dry_years", "weather.summer_start"}) {
            Project project = town();
            set(project, "factor.dry", "auto");
            set(project, key, "-1");
            Problems problems;
            QVERIFY(!runScenario(project, defaultScenario, problems));
            VERIFY_MENTIONS(problems, Error, key);
        }
    }

    void basinsAreInterpolatedAndWeighted() {
        Project project = stillTown();
        addMoor(project);
        addRows(project, tables::climateBasins,
                {"Severn,10,0.004,0.01", "Severn,50,0.01,0.02", "Severn,90,0.02,0.05", "Wye,50,0.03,0.06"});
        addRows(project, tables::climateCoverage, {",Severn,1", "Moor,Severn,0.6", "Moor,Wye,0.2"});
        QCOMPARE(factorOf(Run(project), "climate.annual").value, 0.0); // Typed.
        revertSetting(project, {defaultScenario, "climate.annual"});
        revertSetting(project, {defaultScenario, "climate.peak"});
        set(project, "climate.percentile", "70");
        const Run run(project);
        COMPARE_CLOSE(run("all", 2026, Planning::Nyaa, "Town").mlD, 0.37 * (1 + 0.015 / 4));
        COMPARE_CLOSE(factorOf(run, "climate.peak", "Moor").value, 0.75 * 0.035 + 0.25 * 0.06);
        QCOMPARE(factorOf(run, "climate.peak", "Moor").origin,
                 "the basin table: 75% Severn at P70, 25% Wye at P50");
        VERIFY_MENTIONS(run.problems, Warning, "add up to 0.800");
        VERIFY_MENTIONS(run.problems, Warning, "do not reach P70");

        addRows(project, tables::climateBasins, {"Trent,50,0.92,0.02"});
        addRows(project, tables::climateCoverage, {"Town,Sevren,1"});
        Problems problems;
        QVERIFY(!runScenario(project, defaultScenario, problems));
        VERIFY_MENTIONS(problems, Error, "by 92%");
        VERIFY_MENTIONS(problems, Error, "\"Sevren\"", "Severn");
    }
};

QTEST_GUILESS_MAIN(PeakFactorsTest)
#include "peak_factors_test.moc"
