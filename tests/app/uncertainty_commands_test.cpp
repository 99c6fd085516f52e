#include "tests/support/programs.h"
#include "tests/support/projects.h"

#include <QTemporaryDir>

using namespace tapcast;
using namespace tapcast::test;

class UncertaintyCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// A command on the example, for all the company's homes in the dry year.
    ProgramRun run(const QString& command, const QStringList& more) {
        return {"tapcast-cli", QStringList{command, m_folder.filePath("plan.tapcast"), "--zone", "company",
                                           "--cohort", "all", "--planning", "dyaa"} +
                                   more};
    }

private slots:
    void initTestCase() {
        QCOMPARE(
            ProgramRun("tapcast-cli", {"new", m_folder.filePath("plan.tapcast"), "--example", "six-zones"})
                .status,
            0);
    }

    void aSeedGivesTheSameBytesOnAnyThreads() {
        const ProgramRun one = run("uncertainty", {"--samples", "500", "--seed", "7", "--threads", "1"});
        QVERIFY(one.out.startsWith(
            "scenario,zone,cohort,planning,measure,year,mean,p5,p10,p25,p50,p75,p90,p95\n"));
        QCOMPARE(run("uncertainty", {"--samples", "500", "--seed", "7", "--threads", "3"}).out, one.out);
        QVERIFY(run("uncertainty", {"--samples", "500", "--seed", "8"}).out != one.out);
    }

    void oneInputsPercentileIsTheForecastAtItsQuantile() {
        const ProgramRun fan =
            run("uncertainty", {"--set", "climate.annual=0.01", "--set", "climate.annual=uniform(0,0.02)",
                                "--only", "climate.annual", "--samples", "10000", "--seed", "1"});
        QCOMPARE(fan.last("measure"), "pcc");
        COMPARE_WITHIN(fan.last("p90").toDouble(),
                       run("forecast", {"--set", "climate.annual=0.018"}).last("pcc").toDouble(), 2e-5);
    }

    void anImpossibleSpreadIsRefusedByName() {
        const ProgramRun refused = run("uncertainty", {"--set", "factor.dry=triangular(2,1,3)"});
        QVERIFY2(refused.status == 1 && refused.err.contains("factor.dry") && refused.out.isEmpty(),
                 qPrintable(refused.err));
    }

    void theOtherTablesHaveTheirPromisedColumns() {
        QVERIFY(run("sensitivity", {"--year", "2049-50", "--measure", "ml_d", "--samples", "256"})
                    .out.startsWith("key,low,high,first_order,total\n"));
        const ProgramRun d4 = run("forecast", {"--scenario", "final-plan", "--table", "d4"});
        QVERIFY(d4.last("min").toDouble() < 0 && d4.last("mode") == "0" && d4.last("max").toDouble() > 0);
        QVERIFY(run("forecast", {"--table", "drivers"}).out.contains(",population,"));
    }
};

QTEST_GUILESS_MAIN(UncertaintyCommandsTest)
#include "uncertainty_commands_test.moc"
