#include "core/io/table_writer.h"
#include "core/store/project_store.h"
#include "core/studies/screening/synthetic_bills.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace tapcast;

class ScreenCommandTest : public QObject {
    Q_OBJECT

    struct Printed {
        int status = 0;
        QString out;
        QString err;
    };

    Printed cli(const QString& line) const {
        QProcess process;
        process.setWorkingDirectory(m_folder->path());
        process.start(TAPCAST_BIN_DIR "/tapcast-cli", QProcess::splitCommand(line));
        process.waitForFinished();
        const int status = process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
        return {status, process.readAllStandardOutput(), process.readAllStandardError()};
    }

    void write(const QString& name, const QString& text) const {
        QFile file(m_folder->filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) >= 0);
    }

    Project project(const QString& name) const {
        Problems problems;
        return openProject(m_folder->filePath(name), problems).value_or(Project());
    }

    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() {
        m_folder = std::make_unique<QTemporaryDir>();
        Problems problems;
        const Table bills =
            screening::syntheticBills({.locations = 60, .months = 48, .faultRate = 0.02, .untidy = true})
                .table;
        QVERIFY(writeTables({bills}, m_folder->filePath("bills.csv"), problems));
    }

    void printsFlagsAndSaysWhatItDid() {
        const Printed run = cli("screen bills.csv");
        QCOMPARE(run.status, 0);
        QVERIFY(run.out.startsWith("location,month,use,trend,seasonal,residual,cooks_d"));
        QVERIFY(run.err.contains(QString("Months flagged: %1;").arg(run.out.count('\n') - 1)));
        QVERIFY(run.out.count('\n') > 5);
        QCOMPARE(cli("screen bills.csv --threads 1").out, run.out);
        QCOMPARE(cli("screen bills.csv --table summary").out.count('\n'), 1 + 5 * 2 * 4);
        QCOMPARE(cli("screen bills.csv --table all --out all.xlsx").status, 0);
    }

    void volumesAreConverted() {
        write("m3.csv", "Account;Date;Volume (m3)\n007;28/02/2021;280,0\n007;31/03/2021;3,1\n");
        const Printed run = cli("screen m3.csv --column location=Account --threshold-unit l/d");
        QCOMPARE(run.out.section('\n', 1), "007,2021-02,10000,,,,,\n");
        QVERIFY(run.err.contains("7570.82 l/d"));
    }

    void refusesWhatMakesNoSense_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* line, int status, const QString& message) {
            QTest::newRow(line) << QString(line) << status << message;
        };
        add("bills.csv --rule both", 2, "and, or, threshold, cook");
        add("bills.csv --threshold=-5", 2, "threshold");
        add("bills.csv --name A", 2, "--save");
        add("bills.csv --save plan.xlsx", 2, "workbook");
        add("bills.csv --location 1", 2, "series");
        add("bills.csv --table series --location nobody", 1, "nobody");
        add("bills.csv --study A", 1, "not a Tapcast project");
        add("absent.csv", 1, "absent.csv");
        add("plan.tapcast --unit ccf", 2, "saved study");
    }

    void refusesWhatMakesNoSense() {
        QFETCH(QString, line);
        QFETCH(int, status);
        QFETCH(QString, message);
        const Printed run = cli("screen " + line);
        QCOMPARE(run.status, status);
        QVERIFY2(run.err.contains(message), qPrintable(run.err));
        QCOMPARE(run.out, "");
    }

    void aSavedStudyRunsAgainWithoutItsFile() {
        QCOMPARE(cli("new plan.tapcast --example south-staffs").status, 0);
        const QString saved = cli("screen bills.csv --cook 8 --all --rule cook --save plan.tapcast").out;
        const QString usual = cli("screen bills.csv --cook 8").out;
        QCOMPARE(cli("screen bills.csv --save plan.tapcast").status, 1);
        QCOMPARE(cli("screen bills.csv --save plan.tapcast --name Other").status, 0);
        QVERIFY(QFile::remove(m_folder->filePath("bills.csv")));

        QVERIFY(cli("screen plan.tapcast").err.contains("bills, Other"));
        QCOMPARE(cli("screen plan.tapcast --study bills").out, saved);
        QCOMPARE(cli("screen plan.tapcast --study bills --unset all,rule --save plan.tapcast").out, usual);
        QCOMPARE(project("plan.tapcast").studies().front().options.keys(), QStringList{"cook"});

        QCOMPARE(cli("unpack plan.tapcast tables").status, 0);
        QVERIFY(project("tables").studies() == project("plan.tapcast").studies());
        QCOMPARE(cli("screen tables --study bills").out, usual);
    }

    void aLinkedStudyKeepsItsResults() {
        const QString saved =
            cli("screen bills.csv --unit l/d --threshold 1500 --link --save plan.tapcast").out;
        QVERIFY(project("plan.tapcast").studies().front().isLinked());
        QCOMPARE(cli("screen plan.tapcast").out, saved);
        write("bills.csv", "location,month,use\n");
        const Printed run = cli("screen plan.tapcast");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.out, saved);
        QVERIFY(run.err.contains("has changed") && run.err.contains("not computed again"));
        QCOMPARE(cli("screen plan.tapcast --cook 8").status, 1);
        QCOMPARE(cli("screen plan.tapcast --table cleaned").status, 1);
    }

    void decisionsGoRoundThroughASpreadsheet() {
        QStringList lines = cli("screen bills.csv --table decisions").out.split('\n');
        lines[1] += "drop";
        lines[2] += "keep";
        write("decided.csv", lines.join('\n'));
        const Printed saving =
            cli("screen bills.csv --decisions decided.csv --action replace --save plan.tapcast");
        QVERIFY2(saving.status == 0, qPrintable(saving.err));
        QCOMPARE(project("plan.tapcast").studies().front().table("decisions").rowCount(), 2);

        const QString cleaned = cli("screen plan.tapcast --table cleaned").out;
        const auto rowFor = [&](int flag, int useField, const QString& decision) {
            const QStringList cells = lines[flag].split(',');
            return QStringList{cells[0], cells[1], cells.value(useField), cells[2], decision}.join(',');
        };
        QVERIFY(cleaned.contains(rowFor(1, -1, "drop")));
        QVERIFY(cleaned.contains(rowFor(2, 2, "keep")));
        QVERIFY(cleaned.contains(rowFor(3, 7, "replace")));
    }
};

QTEST_GUILESS_MAIN(ScreenCommandTest)
#include "screen_command_test.moc"
