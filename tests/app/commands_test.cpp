#include "core/store/examples.h"
#include "core/store/project_file.h"
#include "core/store/project_store.h"
#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/projects.h"
#include "tests/support/sql.h"

#include <QElapsedTimer>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QThread>

#include <random>

using namespace tapcast;
using namespace tapcast::test;

class CommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_plan;
    const QStringList m_company = {"--zone", "company", "--cohort", "all", "--planning", "nyaa"};

    QString write(const QString& name, const QByteArray& bytes) {
        QFile file(m_folder.filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() ? file.fileName()
                                                                                    : QString();
    }

private slots:
    void init() {
        qputenv("XDG_CONFIG_HOME", m_folder.filePath("config").toLocal8Bit());
        qputenv("XDG_DATA_HOME", m_folder.filePath("data").toLocal8Bit());
        m_plan = m_folder.filePath("plan.tapcast");
        VERIFY_RUN(cli({"new", m_plan, "--example", "south-staffs", "--force"}), 0, "");
    }

    void resultsNeverReplaceAProject() {
        const QString workbook = m_folder.filePath("inputs.xlsx");
        const QString folder = m_folder.filePath("inputs");
        VERIFY_RUN(cli({"template", workbook}), 0, "");
        VERIFY_RUN(cli({"unpack", m_plan, folder}), 0, "");
        VERIFY_RUN(cli({"forecast", m_plan, "--out", workbook}), 1, "is a project");
        VERIFY_RUN(cli({"forecast", m_plan, "--table", "all", "--out", folder}), 1, "is a project");
        VERIFY_RUN(cli({"forecast", m_plan, "--out", folder + "/growth.csv"}), 1, "is a project");
        VERIFY_RUN(cli({"check", folder}), 0, "");
    }

    void anImportThatCannotReportChangesNothing() {
        const QString file = write("rain.csv", "date,rain\n2020-01,5\n");
        VERIFY_RUN(cli({"import", m_plan, "weather", file, "--out", m_folder.filePath("none/x.csv")}), 1,
                   "folder does not exist");
        QCOMPARE(cli({"history", m_plan}).lines().size(), 1);
    }

    void aFoldersOwnFilesAreKeptWhenRewritten() {
        const QString folder = m_folder.filePath("own");
        VERIFY_RUN(cli({"unpack", m_plan, folder}), 0, "");
        write("own/weather.tsv", "From the works' gauge\ndate\train\n2020-01\t5\n");
        VERIFY_RUN(cli({"import", folder, "weather", write("rain.csv", "date,rain\n2020-02,6\n")}), 0, "");
        VERIFY_RUN(cli({"check", folder}), 0, "");
        QCOMPARE(cli({"read", "weather", folder + "/weather.csv"}).lines().size(), 3);
        QCOMPARE(QDir(folder + "/originals").entryList(QDir::Files), QStringList{"weather.tsv"});
    }

    void typedYearsCanBeNamedByTheirEnd() {
        QCOMPARE(cli({"forecast", m_plan, "--set", "final_year=2050", "--year-is", "end"}).last("year"),
                 "2049-50");
        VERIFY_RUN(cli({"set", m_plan, "overlay.x=0.1", "--year", "2050", "--year-is", "end"}), 0, "");
        VERIFY_RUN(cli({"history", m_plan}), 0, "overlay.x, 2049-50");
        VERIFY_RUN(cli({"forecast", m_plan, "--set", "climate.year=2020-21"}), 1, "--set");
    }

    void forecastPrintsThePromisedColumns() {
        const ProgramRun run = cli(QStringList{"forecast", m_plan} + m_company);
        QVERIFY(run.out.startsWith("scenario,zone,cohort,planning,year,properties,population,occupancy,ml_d,"
                                   "phc,pcc,climate_ml_d,target_ml_d"));
        QCOMPARE(run.lines().size(), 80);
        QCOMPARE(run.last("year"), "2099-00");
        COMPARE_WITHIN(run.last("ml_d").toDouble(), 232.58, 1e-4);
        QCOMPARE(cli({"forecast", m_plan, "--cohort", "compulsory"}).last("pcc"), "");
        VERIFY_RUN(cli({"forecast", m_plan, "--table", "factors"}), 0, "zone,key,value,origin\n");
        VERIFY_RUN(cli({"forecast", m_plan, "--set", "year_start_month=1"}), 0, ",nyaa,2099,");
    }

    void everyFormOfAProjectGivesTheSameForecast() {
        const QString folder = m_folder.filePath("tables");
        const QString copy = m_folder.filePath("copy.tapcast");
        const QString workbook = m_folder.filePath("plan.xlsx");
        VERIFY_RUN(cli({"unpack", m_plan, folder}), 0, "");
        VERIFY_RUN(cli({"unpack", m_plan, folder}), 1, "--force");
        VERIFY_RUN(cli({"new", copy, "--from", folder}), 0, "");
        VERIFY_RUN(cli({"new", copy, "--from", folder}), 1, "--force");
        VERIFY_RUN(cli({"new", workbook, "--from", folder}), 0, "");
        for (const QString& other : {folder, copy, workbook})
            QCOMPARE(cli({"forecast", other}).out, cli({"forecast", m_plan}).out);
        for (const auto& [input, out] :
             {std::pair(workbook, workbook), {folder, folder}, {folder, folder + "/components.csv"}})
            VERIFY_RUN(cli({"forecast", input, "--table", "components", "--out", out}), 1,
                       "Give --out another name");
        QCOMPARE(cli({"forecast", m_plan, "--set", "target_pcc=120"}).out,
                 cli({"forecast", m_plan, "--set", "target_pcc@2024-25=120"}).out);
        VERIFY_RUN(cli({"set", folder, "rebase=full"}), 0, "");
        QCOMPARE(cli({"forecast", folder}).out, cli({"forecast", m_plan, "--set", "rebase=full"}).out);
    }

    void setSavesWhatForecastOnlyTries() {
        const QByteArray before = bytesOf(m_plan);
        const ProgramRun tried =
            cli(QStringList{"forecast", m_plan, "--scenario", "ons-low", "--set", "target_pcc@2029-30=115"} +
                m_company);
        QCOMPARE(bytesOf(m_plan), before);
        VERIFY_RUN(cli({"set", m_plan, "target_pcc=115", "--year", "2029-30", "--scenario", "ons-low",
                        "--note", "it's \"ours\""}),
                   0, "replace the whole series");
        QCOMPARE(cli(QStringList{"forecast", m_plan, "--scenario", "ons-low"} + m_company).out, tried.out);
        Problems problems;
        QVERIFY(openProject(m_plan, problems)
                    ->table(tables::settings)
                    .column("note")
                    .distinct()
                    .contains("it's \"ours\""));

        VERIFY_RUN(cli({"set", m_plan, "ovf.toilet.volume=6"}), 0, "overrides their own defaults");
        VERIFY_RUN(cli({"set", m_plan, "ovf.toilet.volume="}), 0, "");
        VERIFY_RUN(cli({"set", m_plan, "target_pcc=", "--scenario", "ons-low"}), 0, "");
        QVERIFY(openProject(m_plan, problems)->table(tables::settings) ==
                findExample("south-staffs")->load().table(tables::settings));
    }

    void aRefusedSetLeavesTheFileAlone() {
        const QByteArray before = bytesOf(m_plan);
        VERIFY_RUN(cli({"set", m_plan, "rebase=full", "ovf.toilt.volume=6"}), 1,
                   "Did you mean \"ovf.toilet.volume\"");
        VERIFY_RUN(cli({"set", m_plan, "base_year=2019-20"}), 1, "no annual return");
        VERIFY_RUN(cli({"set", m_plan, "overlay.covid=0.1"}), 1, "needs a year");
        VERIFY_RUN(cli({"set", m_plan, "rebase=full", "--zone", "North"}), 1, "no zone");
        VERIFY_RUN(cli({"set", m_plan, "rebase=full", "--scenario", "basline"}), 1, "Did you mean");
        QCOMPARE(bytesOf(m_plan), before);
    }

    void checkNamesEveryFileLineAndColumn() {
        const QString folder = m_folder.filePath("broken");
        VERIFY_RUN(cli({"unpack", m_plan, folder}), 0, "");
        VERIFY_RUN(cli({"check", folder}), 0, "Errors: 0");
        write("broken/scenarios.csv",
              "scenario,parent\nbaseline,ons-low\nons-low,baseline\ncompletions,\nhousing-plan,\n");
        write("broken/annual_return.csv",
              "zone,year,status,population,properties,ml_d\n"
              "South Staffs,2021-22,measured,544628,-1,73\nMoor,2021-22,measured,500,200,lots\n");
        const ProgramRun run = cli({"check", folder});
        for (const QString words :
             {"annual_return.csv, row 2, column properties", "annual_return.csv, row 3, column ml_d",
              "scenarios.csv, row 2, column parent", "zone Moor: The zone has no rows in growth"})
            VERIFY_RUN(run, 1, words);
        VERIFY_RUN(cli({"new", m_folder.filePath("never.tapcast"), "--from", folder}), 1, "negative");
        QVERIFY(!QFile::exists(m_folder.filePath("never.tapcast")));
    }

    void aFileThatIsNoProjectIsNamedAndLeftAlone() {
        const QByteArray whole = bytesOf(m_plan);
        constexpr int versionByte = 63;
        constexpr int applicationByte = 71;
        const std::vector<std::pair<QByteArray, QString>> files = {
            {"", "not a Tapcast project"},
            {"zone,year\nNorth,2021-22\n", "not a Tapcast project"},
            {QByteArray(whole).replace(applicationByte, 1, "X"), "not a Tapcast project"},
            {QByteArray(whole).replace(versionByte, 1, "\x63"), "format version 99"},
            {whole.left(whole.size() / 2), "damaged"}};
        for (const auto& [bytes, words] : files) {
            const QString path = write("odd.tapcast", bytes);
            VERIFY_RUN(cli({"set", path, "rebase=full"}), 1, words);
            QCOMPARE(bytesOf(path), bytes);
        }
        VERIFY_RUN(cli({"forecast", m_folder.filePath("absent.tapcast")}), 1, "no such file");
        QVERIFY(!QFile::exists(m_folder.filePath("absent.tapcast")));
    }

    void aFullDiskLeavesTheOldFile() {
        const QByteArray before = bytesOf(m_plan);
        // A limit on file size fails a write just as a full disk does.
        std::mt19937 random(3);
        for (int trial = 0; trial < 200; ++trial)
            VERIFY_RUN(ProgramRun("/bin/sh",
                                  {"-c",
                                   "ulimit -f " +
                                       QString::number(trial == 0 ? 0 : random() % (before.size() / 1024)) +
                                       "; exec \"$0\" set \"$1\" rebase=full",
                                   TAPCAST_BIN_DIR "/tapcast-cli", m_plan}),
                       1, "was not saved");
        QCOMPARE(bytesOf(m_plan), before);
        QCOMPARE(QDir(m_folder.path()).entryList({".plan*"}, QDir::Files | QDir::Hidden), QStringList());
        VERIFY_RUN(ProgramRun("/bin/sh", {"-c", "exec \"$0\" forecast \"$1\" >/dev/full",
                                          TAPCAST_BIN_DIR "/tapcast-cli", m_plan}),
                   1, "could not be written");
        VERIFY_RUN(cli({"set", m_plan, "rebase=full"}), 0, "");
    }

    void aKilledSaveLeavesAWholeFile() {
        QElapsedTimer clock;
        clock.start();
        VERIFY_RUN(cli({"set", m_plan, "factor.dry=1.1"}), 0, "");
        const qint64 microseconds = clock.nsecsElapsed() / 1000;
        std::mt19937 random(2);
        for (int trial = 0; trial < 200; ++trial) {
            QProcess process;
            process.start(TAPCAST_BIN_DIR "/tapcast-cli",
                          {"set", m_plan, QString("factor.dry=1.1%1").arg(trial)});
            QThread::usleep(random() % microseconds);
            process.kill();
            process.waitForFinished();
            Problems problems;
            QVERIFY2(openProject(m_plan, problems) && problems.empty(), qPrintable(describe(problems)));
        }
        VERIFY_RUN(cli({"set", m_plan, "factor.dry=1.2"}), 0, "");
    }

    void saveThenOpenChangesNothing() {
        const QStringList texts = {
            "", "=1+1", "it's", "\"; DROP TABLE settings; --", "Tŷ Ddewi\nline two", " 007 ", "1e5", "NULL"};
        std::mt19937_64 random(7);
        for (int trial = 0; trial < 20; ++trial) {
            Project project;
            for (const TableSchema& schema : projectSchemas()) {
                Table table = project.table(schema.name);
                if (schema.extraColumn)
                    table.addColumn(Column({"a \"b\", c", ColumnType::Number}));
                table.insertBlankRows(0, static_cast<qsizetype>(random() % 4));
                for (int cell = 0; cell < table.rowCount() * table.columnCount(); ++cell) {
                    const Column& column = table.column(cell % table.columnCount());
                    const double number = column.type() == ColumnType::Number
                                              ? std::ldexp(static_cast<double>(random()), trial * 9 - 120)
                                              : static_cast<double>(1990 + random() % 200);
                    if (random() % 5 > 0)
                        table.set(cell / table.columnCount(), cell % table.columnCount(),
                                  column.isText() ? Cell(texts[random() % texts.size()]) : Cell(number));
                }
                project.setTable(table);
            }
            Problems problems;
            QVERIFY2(writeProjectFile(project, m_plan, problems), qPrintable(describe(problems)));
            QVERIFY(readProjectFile(m_plan, problems) == project);
        }
    }

    // Never regenerate these two files: they stand for every project that users saved in that format.
    void aFormatOneProjectOpensWholeAndForecastsAsItDid() {
        const ProgramRun run = cli({"forecast", sourcePath("tests/data/format-1.tapcast"), "--scenario",
                                    "all", "--zone", "company", "--cohort", "all"});
        const QStringList expected =
            QString(bytesOf(sourcePath("tests/data/format-1-forecast.csv"))).split('\n', Qt::SkipEmptyParts);
        QVERIFY2(run.status == 0 && !run.err.contains("warning"), qPrintable(run.err));
        QVERIFY(expected.size() > 10);
        VERIFY_RUN(cli({"verify", sourcePath("tests/data/format-1.tapcast")}), 0, "study,same,Homes");
        VERIFY_RUN(cli({"lab", sourcePath("tests/data/format-1.tapcast"), "Showers"}), 0, "reference");
        for (const QString& line : expected.mid(1)) {
            const QStringList found = run.lines().filter(line.section(',', 0, 4) + ',');
            QCOMPARE(found.size(), 1);
            COMPARE_WITHIN(found.front().section(',', 8, 8).toDouble(), line.section(',', 8, 8).toDouble(),
                           1e-10);
        }
    }

    void badUsageIsStatusTwoAndEveryCommandHasAnExample() {
        for (const QStringList& words : {QStringList{},
                                         {"forcast"},
                                         {"forecast"},
                                         {"forecast", m_plan, "--nope"},
                                         {"set", m_plan, "rebase"},
                                         {"forecast", m_plan, "--table", "nope"},
                                         {"forecast", m_plan, "--threads", "x"},
                                         {"new", m_plan}})
            VERIFY_RUN(cli(words), 2, "");
        VERIFY_RUN(cli({"forecast", m_plan, "--planning", "dycp"}), 1, "needs a peak factor");
        const QStringList names = cli({"--help"}).lines().filter(QRegularExpression("^  [a-z]"));
        QVERIFY(names.size() >= 5);
        for (const QString& line : names) {
            const QString name = line.trimmed().section(' ', 0, 0);
            VERIFY_RUN(cli({name, "--help"}), 0, "Example:\n  tapcast-cli " + name);
        }
    }

    void theWindowTakesItsOwnPicture() {
        const QString picture = m_folder.filePath("page.png");
        VERIFY_RUN(ProgramRun("tapcast", {m_plan, "--page", "rebasing", "--screenshot", picture}), 0, "");
        QCOMPARE(bytesOf(picture).mid(16, 8).toHex(), "0000055600000300"); // 1366 × 768
        VERIFY_RUN(ProgramRun("tapcast", {m_plan, "--page", "rebasin", "--screenshot", picture}), 2,
                   "Did you mean \"rebasing\"");
        VERIFY_RUN(ProgramRun("tapcast", {picture, "--screenshot", picture}), 1, "not a Tapcast project");
    }
};

QTEST_GUILESS_MAIN(CommandsTest)
#include "commands_test.moc"
