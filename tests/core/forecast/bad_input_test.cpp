#include "core/forecast/diagnose.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/project/catalogue.h"
#include "core/project/edit_scenarios.h"
#include "tests/support/forecasts.h"
#include "tests/support/projects.h"

#include <random>

using namespace tapcast;
using namespace tapcast::test;

class BadInputTest : public QObject {
    Q_OBJECT

private slots:
    void theSoundProjectHasNoProblems() { QCOMPARE(describe(diagnose(stillTown())), ""); }

    void aSettingThatAnotherMakesMootIsPointedOut() {
        for (const char* row : {"baseline,meter_saving,,optant,,0.2", "baseline,peak.volume,,,,3",
                                "baseline,peak.days,Town,,,3"}) {
            Project project = stillTown();
            addRows(project, tables::settings, {"baseline,factor.level,,,,company", row});
            VERIFY_MENTIONS(diagnose(project), Warning, "row 10", "no effect");
        }
    }

    void aSettingThatMattersSomewhereIsLeftAlone() {
        for (const QStringList& rows : {QStringList{"baseline,meter_saving,,optant,,unset"},
                                        {"baseline,peak.days,Town,,,3", "child,factor.level,,,,company"},
                                        {"child,year_start_month,,,,unset"}}) {
            Project project = stillTown();
            addRows(project, tables::scenarios, {"child,baseline"});
            addRows(project, tables::settings, rows);
            QVERIFY2(diagnose(project).count(Severity::Warning) == 0,
                     qPrintable(describe(diagnose(project))));
        }
    }

    void aDistributionWithoutItsPointIsPointedOut() {
        Project project = stillTown();
        set(project, "overlay.x", "0.1", {}, 2030);
        setDistribution(project, {defaultScenario, "overlay.x"}, "normal(sd=0.1)", 2031);
        VERIFY_MENTIONS(diagnose(project), Warning, "overlay.x", "no point in this year");
    }

    void aDeletedScenariosTargetIsStillMet() {
        Project project = stillTown();
        addRows(project, tables::scenarios, {"target,baseline", "child,target"});
        addRows(project, tables::settings,
                {"target,target_pcc,,,2030-31,100", "child,target_solve,,,,parent"});
        removeScenario(project, "target");
        COMPARE_CLOSE(Run(project, "child")("all", 2030).pcc(), 100);
    }

    void aBadRowIsNamedWithItsRemedy_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QStringList>("words");
        const auto add = [](const QString& table, const char* rows, const QStringList& words) {
            QTest::newRow(rows) << table << rows << words;
        };
        const QString& settings = tables::settings;
        add(settings, "baseline,base_year,,,,2019-20", {"zone Town", "base year, 2019-20", "Add its"});
        add(settings, "baseline,ovf.toilt.volume,,,,5", {"row 9", "Did you mean \"ovf.toilet.volume\""});
        add(settings, "baseline,factor.dry,,,,1.2", {"row 9", "repeats row 4"});
        add(settings, "baseline,rebase,,,,fully", {"base-year, full, full-offset, none"});
        add(settings, "baseline,meter_saving,,,,10", {"out of range", "0 to 0.9"});
        add(settings, "baseline,meter_saving,,,,nan", {"not a number"});
        add(settings, "baseline,growth,,,,flatt", {"Did you mean \"flat\""});
        add(settings, "baseline,target_pcc,,,,120", {"needs a year"});
        add(settings, "baseline,rebase,,,2025-26,full", {"not a dated series"});
        add(settings, "baseline,target_pcc,Town,,2025-26,120", {"whole company"});
        add(settings, "baseline,rebase,Twon,,,full", {"no zone \"Twon\""});
        add(settings, "baseline,meter_saving,,optants,,0.1", {"Did you mean \"optant\""});
        add(settings, "basline,rebase,,,,full", {"no scenario"});
        add(settings, "baseline,climate.year,,,,2020-21", {"not after the base year"});
        add(settings, "baseline,base_share,,,,0.6", {"no room"});
        add(settings, "baseline,trend.toilet.volume,,,2025-26,5", {"both unset and given points"});
        add(tables::scenarios, "a,b;b,a", {"row 2", "own ancestor: a → b → a"});
        add(tables::scenarios, "a,a", {"own ancestor"});
        add(tables::scenarios, "a,nobody", {"no scenario \"nobody\""});
        add(tables::annualReturn, "Moor,2020-21,measured,80,40,0.01",
            {"zone Moor", "no rows in growth forecast"});
        add(tables::annualReturn, "Town,2019-20,measured,800,-400,0.1",
            {"row 3, column properties", "-400 is negative"});
        add(tables::annualReturn, "Town,2019-20,measured,800,0.4,0.1",
            {"occupancy of 2000", "not thousands"});
        add(tables::annualReturn, "Town,2019-20,measured,800,400,0.0001", {"PCC of 0.125"});
        add(tables::annualReturn, "Town,2019-20,metred,800,400,0.1", {"column status"});
        add(tables::annualReturn, "Town,2019-20,measured,,400,0.1", {"column population", "empty"});
        add(tables::growth, "flat,Moor,2020-21,80,40", {"zone Moor", "no annual return"});
        add(tables::growth, "flat,Company,2020-21,80,40", {"total of all zones"});
        add(tables::growth, "flat,Town,2025-26,0,0", {"without properties in 2025-26"});
        add(tables::metering, "plan,Town,2021-22,0,0,0,1001", {"column demolitions", "1000"});
        add(tables::components, "hot.tub", {"letters, digits"});
    }

    void aBadRowIsNamedWithItsRemedy() {
        QFETCH(QString, table);
        QFETCH(QString, rows);
        QFETCH(QStringList, words);
        Project project = stillTown();
        addRows(project, table, rows.split(';'));
        Problems problems;
        QVERIFY(!runScenario(project, defaultScenario, problems));
        QVERIFY2(mentions(problems, Severity::Error, words), qPrintable(describe(problems)));
        for (const Problem& problem : problems)
            QVERIFY(problem.severity == Severity::Note ||
                    (!problem.remedy.isEmpty() && problem.place != Place()));
    }

    void everyProblemIsListedInOnePass() {
        Project project = stillTown();
        addRows(project, tables::annualReturn, {"Moor,2020-21,measured,-80,40,0.01"});
        addRows(project, tables::growth, {"flat,Dale,2020-21,80,40", "flat,Dale,2030-31,80,40"});
        addRows(project, tables::scenarios, {"loop,loop"});
        set(project, "rebaze", "full");
        const Problems problems = diagnose(project);
        for (const QString part :
             {"-80 is negative", "no rows in growth", "no annual return", "own ancestor", "rebaze"})
            VERIFY_MENTIONS(problems, Error, part);
    }

    void anEmptyProjectSaysWhatItNeeds() { VERIFY_MENTIONS(diagnose({}), Error, "no annual return"); }

    void growthInThousandsIsCaught() {
        Project project = stillTown();
        replaceRows(project, tables::growth, {"flat,Town,2020-21,2.6,1", "flat,Town,2030-31,2.6,1"});
        VERIFY_MENTIONS(diagnose(project), Error, "not thousands");
    }

    void aMistypedMeteringColumnIsNoNewCohort() {
        Project project = stillTown();
        Table metering = project.table(tables::metering);
        metering.addColumn(Column({"compulsary", ColumnType::Number}));
        project.setTable(metering);
        VERIFY_MENTIONS(diagnose(project), Error, "Did you mean \"compulsory\"");
    }

    void aModelOfNoWaterIsRefused() {
        Project project = stillTown();
        for (const QString& component : builtInComponents())
            set(project, ovfKey(component, OvfField::Ownership), "0");
        VERIFY_MENTIONS(diagnose(project), Error, "cannot be matched");
    }

    void aRowForAllCohortsSaysWhatItOverrides() {
        Project project = stillTown();
        set(project, "ovf.toilet.volume", "6");
        set(project, "ovf.toilet.volume", "5", {"", "new"});
        VERIFY_MENTIONS(diagnose(project), Warning, "(existing 7.26, optant 6)");
    }

    void anyMixOfValuesGivesAnErrorOrFiniteNumbers() {
        const Project sound = stillTown();
        const Catalogue catalogue(sound);
        const std::vector<const SettingSpec*> specs = catalogue.specs();
        std::mt19937 random(11);
        int finished = 0;
        for (int trial = 0; trial < 400; ++trial) {
            Project project = sound;
            addRows(project, tables::metering, {"plan,Town,2022-23,200,300,50,10"});
            for (int edit = 0; edit < 3; ++edit) {
                const SettingSpec& spec = *specs[random() % (edit == 0 ? 30 : specs.size())];
                const QStringList values = {formatNumber(spec.range.low), formatNumber(spec.range.high),
                                            "unset", "2024-25", "x"};
                set(project, spec.key, values[random() % (edit == 0 ? 5 : 2)], {},
                    spec.dated ? std::optional(2025) : std::nullopt);
            }
            Problems problems;
            const auto forecast = runScenario(project, defaultScenario, problems);
            QCOMPARE(forecast == nullptr, problems.hasErrors());
            QVERIFY2(!describe(problems).contains("nan", Qt::CaseInsensitive),
                     qPrintable(describe(problems)));
            if (!forecast)
                continue;
            ++finished;
            const Table table = forecastTable(*forecast);
            QVERIFY(std::ranges::all_of(table.column("ml_d").numbers(), [](double mlD) { return mlD >= 0; }));
        }
        QVERIFY(finished > 100);
    }
};

QTEST_GUILESS_MAIN(BadInputTest)
#include "bad_input_test.moc"
