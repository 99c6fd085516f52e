#include "core/io/table_writer.h"
#include "core/studies/profiling/synthetic.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>
#include <QTest>

using namespace tapcast;

namespace {

test::ProgramRun dmaCommand(const QString& line) {
    return {"tapcast-cli", QProcess::splitCommand(line)};
}

} // namespace

class DmaCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void initTestCase() {
        QDir::setCurrent(m_folder.path());
        const std::vector<flows::SyntheticArea> areas = flows::syntheticAreas(14);
        const profiling::SyntheticTown town = profiling::syntheticTown(areas);
        Problems problems;
        QVERIFY(writeTables({town.connections, town.tables.clients, town.tables.pipes}, "town", problems));
        const Table loggers = flows::syntheticFlows({areas.begin(), areas.begin() + 9},
                                                    {.days = 70, .step = flows::hour, .faults = 1})
                                  .table;
        QVERIFY(writeTables({loggers}, "loggers.csv", problems));
    }

    void flowTablesHaveTheirColumns() {
        const QString command = "flows loggers.csv --unit m3/h --timezone +01:00 ";
        QVERIFY(dmaCommand(command).out.startsWith("dma,start,end,type,night,flow,severity"));
        QVERIFY(dmaCommand(command + "--table series")
                    .out.startsWith("dma,time,flow,median,qn,outlier\nArea 01,2023-01-01T00:00:00+01:00,"));
        QVERIFY(dmaCommand(command + "--table linkage").out.startsWith("dma,left,right,height,size\n"));
        QCOMPARE(dmaCommand(command + "--threads 1").out, dmaCommand(command + "--threads 3").out);
        QCOMPARE(dmaCommand("flows loggers.csv --timezone Atlantis").status, 2);
    }

    void editedEventsComeBackAsDecisionsAndAreSaved() {
        QFile file("decided.csv");
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(dmaCommand("flows loggers.csv --unit m3/h --timezone +01:00")
                       .out.replace(",remove,", ",keep,")
                       .toUtf8());
        file.close();
        const test::ProgramRun saved = dmaCommand("flows loggers.csv --unit m3/h --timezone +01:00 "
                                                  "--decisions decided.csv --save a.tapcast --table summary");
        QVERIFY2(saved.status == 0, qPrintable(saved.err));
        QCOMPARE(saved.last("removed"), "0");
        QCOMPARE(dmaCommand("flows a.tapcast --table summary").out, saved.out);
    }

    void flowResultsFeedAProfile() {
        QCOMPARE(dmaCommand("flows loggers.csv --unit m3/h --table all --out flows").status, 0);
        QCOMPARE(dmaCommand("profile town/data.csv --clients town/clients.csv --pipes town/pipes.csv --table "
                            "indexes --out indexes.csv")
                     .status,
                 0);
        QVERIFY(dmaCommand("profile indexes.csv --factors 2").out.startsWith("index,factor,loading"));
        const test::ProgramRun groups =
            dmaCommand("profile indexes.csv --consumption flows/variables.csv --patterns flows/patterns.csv "
                       "--table groups --epanet all.inp");
        QVERIFY2(groups.status == 0, qPrintable(groups.err));
        QCOMPARE(groups.lines().size(), 15);
        QCOMPARE(groups.last("metered"), "0");
        QFile file("all.inp");
        QVERIFY(file.open(QIODevice::ReadOnly) && file.readAll().contains(" Area_14 "));
    }
};

QTEST_GUILESS_MAIN(DmaCommandsTest)
#include "dma_commands_test.moc"
