#include "core/io/table_writer.h"
#include "core/store/econometric_studies.h"
#include "core/store/project_store.h"
#include "core/studies/panel/synthetic.h"
#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/projects.h"

using namespace tapcast;
using namespace tapcast::test;

namespace {

ProgramRun command(const QString& line) {
    return {"tapcast-cli", QProcess::splitCommand(line)};
}

} // namespace

class PanelCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { QDir::setCurrent(m_folder.path()); }

    void aReadyPanelPrintsItsTables() {
        const QString line =
            "panel \"" + sourcePath("tests/data/panel-gaps.csv") + "\" --id id --time t --y y --x x ";
        const ProgramRun run = command(line + "--instrument-lags 3:5 --system");
        QVERIFY2(run.out.startsWith("term,estimate,std_error,z,p\n\"lag(y,1)\",0.671858"),
                 qPrintable(run.out + run.err));
        QVERIFY(command(line + "--table tests").out.startsWith("test,statistic,df,p,note\nhansen,"));
        for (const char* misuse : {"--instrument-lags 1:4", "--steps 3", "--table levels", "--holdout 2"})
            QCOMPARE(command(line + misuse).status, 2);
        const ProgramRun mistyped = command(line + "--x xx");
        QCOMPARE(mistyped.status, 1);
        QVERIFY(mistyped.err.contains("no column \"xx\""));
    }

    void readsGoThroughAProjectToDistributionInput() {
        const auto [reads, side] =
            panel::syntheticReads({.zones = {"Town"}, .properties = 300, .quarters = 14, .members = 1});
        Table monthly = nonresidential::syntheticUse({"Town"}, {60}, {});
        monthly.setName("monthly");
        Problems problems;
        QVERIFY(writeTables(
            {reads, monthly, side.properties, side.rules, side.weather, side.prices, side.climate}, "in",
            problems));
        QVERIFY(saveProject(stillTown(), "plan.tapcast", problems));
        const ProgramRun fitted =
            command("panel in/data.csv --properties in/properties.csv --rules in/rules.csv --weather "
                    "in/weather.csv --prices in/prices.csv "
                    "--climate in/climate.csv --collapse --system --save plan.tapcast --name Reads --link");
        QVERIFY2(fitted.status == 0 && fitted.out.contains("price_fall"), qPrintable(fitted.err));
        QVERIFY(command("panel plan.tapcast --table reads")
                    .out.startsWith("property,segment,quarter,start,end,litres,log_use,price_rise,"));
        QCOMPARE(command("nonresidential in/monthly.csv --save plan.tapcast").status, 0);

        const Project project = openProject("plan.tapcast", problems).value_or(Project());
        QCOMPARE(project.studies().size(), 2);
        const Study& homes = project.studies().front();
        QVERIFY(panel::analyseStudy(homes, reads, problems) == homes.results);
        QVERIFY(nonresidential::analyseStudy(project.studies().back(), monthly, problems) ==
                project.studies().back().results);

        // The saved results are enough.
        QVERIFY(QFile::remove("in/data.csv"));
        QCOMPARE(
            command("set plan.tapcast model=panel price.change@2025-26=0.2 balance.real_losses@2020-21=0.05")
                .status,
            0);
        const ProgramRun balance =
            command("forecast plan.tapcast --table balance --zone company --planning nyaa");
        QVERIFY2(balance.out.startsWith("scenario,zone,planning,year,measured_household,"),
                 qPrintable(balance.err));
        QCOMPARE(
            balance.last("measured_household"),
            command("forecast plan.tapcast --zone company --cohort measured --planning nyaa").last("ml_d"));
        COMPARE_WITHIN(balance.last("metered_non_household").toDouble(), 0.0888 * (1 - 0.264 * 0.2), 0.002);
        QCOMPARE(command("forecast plan.tapcast --table climate").last("member"), "Synthetic 01");
        QVERIFY(command("forecast plan.tapcast --table deficit").err.contains("no supply"));
        const ProgramRun fan = command("uncertainty plan.tapcast --table balance --samples 50");
        QCOMPARE(fan.last("measure"), "per_head");
        QVERIFY(fan.last("p10").toDouble() < fan.last("p90").toDouble());
    }
};

QTEST_GUILESS_MAIN(PanelCommandsTest)
#include "panel_commands_test.moc"
