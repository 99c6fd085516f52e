#include "core/base/period.h"
#include "core/project/history.h"
#include "core/store/examples.h"
#include "core/store/project_store.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace tapcast;

namespace {

Study awkwardStudy() {
    Table data("data", {{"say \"what\"; DROP TABLE studies", ColumnType::Text, "Said"},
                        {"x", ColumnType::Number, "Use (l/d)", 2},
                        {"X", ColumnType::Year},
                        {"", ColumnType::Date},
                        {"at :time?", ColumnType::Time}});
    data.setYearStyle(YearStyle::Calendar);
    const double month = Period{QDate(2021, 4, 1), true}.toNumber();
    for (const QString text :
         {"=1+1", "007", "NaN", " padded ", "a,\"b\"\r\nc", "'", "'=x", "Ελλάδα", "#N/A"})
        data.appendRow({text, 0.1 + 0.2, 2021.0, month, 1.6e9 + 0.25});
    data.appendRow({});
    data.appendRow({QString("last"), -5e-324, blank, 18000.0});
    Table single("data", {{"only", ColumnType::Number}});
    single.appendRow({});
    single.appendRow({1.0});
    single.appendRow({});
    return {"Bills, 2021 / \"A\"",
            "screen",
            {{"threshold", "2000"}, {"formula", "y ~ a\n+ b"}, {"empty", ""}},
            {data, Table("../decisions", {{"location"}}), Table("no columns", {})},
            {{"linked", "billing", "/data/bills.csv", "ab12", "unit ccf\ncolumn use=Usage\n"}},
            {single}};
}

Project projectWithStudies() {
    Project project = findExample("south-staffs")->load();
    project.setStudy(awkwardStudy());
    project.setStudy({"Empty", "regress"});
    return project;
}

} // namespace

class StudyStoreTest : public QObject {
    Q_OBJECT

private slots:
    void studiesComeBackExactly_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("file") << "plan.tapcast";
        QTest::newRow("folder") << "";
    }

    void studiesComeBackExactly() {
        QFETCH(QString, name);
        const QTemporaryDir folder;
        const Project project = projectWithStudies();
        Problems problems;
        QVERIFY2(saveProject(project, folder.filePath(name), problems), qPrintable(describe(problems)));
        const Project back = openProject(folder.filePath(name), problems).value_or(Project());
        QVERIFY2(problems.empty(), qPrintable(describe(problems)));
        QVERIFY(back == project);
        const Table data = back.studies().front().table("data");
        QCOMPARE(data.column(1).heading().title, "Use (l/d)");
        QCOMPARE(data.column(1).heading().decimals, 2);
        QCOMPARE(data.text(0, 2), "2021");
        QVERIFY(back.studies().front().isLinked("linked"));
    }

    void aFolderLosesTheFilesOfARemovedStudyAndNoOthers() {
        const QTemporaryDir folder;
        const Project before = projectWithStudies();
        Problems problems;
        QVERIFY(saveProject(before, folder.path(), problems));
        QVERIFY(QFile(folder.filePath("studies/notes.csv")).open(QIODevice::WriteOnly));
        Project after = before;
        for (const QString& name : before.studyNames())
            after.removeStudy(name);
        QVERIFY(saveChanges(after, before, folder.path(), problems));
        QCOMPARE(QDir(folder.filePath("studies")).entryList(QDir::Files), QStringList{"notes.csv"});
        QVERIFY(openProject(folder.path(), problems) == after);
    }

    void aWorkbookSaysWhatItLeavesOut() {
        const QTemporaryDir folder;
        Problems problems;
        QVERIFY(saveProject(projectWithStudies(), folder.filePath("plan.xlsx"), problems));
        QCOMPARE(problems.count(Severity::Warning), 1);
        QVERIFY(describe(problems).contains("Empty"));
    }

    void anAlteredTableIsReported_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("was");
        QTest::addColumn<QString>("is");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* tag, const QStringList& row) {
            QTest::newRow(tag) << row[0] << row[1] << row[2] << row[3];
        };
        add("table", {"study_columns", "study_1_data_", "../gone", "missing"});
        add("column", {"study_1_data", "last,", "last,,", "6 cells, not 5"});
        add("cell", {"study_1_data", "-5e-324", "ten", "\"ten\""});
        add("type", {"study_columns", ",text,", ",txt,", "\"txt\""});
        add("owner", {"study_options", "Bills", "Bells", "no study"});
        add("name", {"studies", "Empty", "", "no name of its own"});
    }

    void anAlteredTableIsReported() {
        QFETCH(QString, table);
        QFETCH(QString, was);
        QFETCH(QString, is);
        QFETCH(QString, expected);
        const QTemporaryDir folder;
        const QString path = folder.path();
        Problems problems;
        QVERIFY(saveProject(projectWithStudies(), path, problems));
        QFile file(folder.filePath("studies/" + table + ".csv"));
        QVERIFY(file.open(QIODevice::ReadWrite));
        const QByteArray altered = file.readAll().replace(was.toUtf8(), is.toUtf8());
        QVERIFY(file.resize(0) && file.write(altered) > 0 && file.flush());
        openProject(path, problems);
        QVERIFY(problems.hasErrors());
        QVERIFY2(describe(problems).contains(expected), qPrintable(describe(problems)));
    }

    void renamingKeepsTheOrder() {
        Project project = projectWithStudies();
        Study study = project.studies().front();
        const QString was = std::exchange(study.name, "Bills");
        project.setStudy(study, was);
        QCOMPARE(project.studyNames(), (QStringList{"Bills", "Empty"}));
        QCOMPARE(project.studyNames("screen"), QStringList{"Bills"});
        QVERIFY(project.study("BILLS"));
    }

    void historyListsOptionsAndDecisionsButNotResults() {
        const Project before = projectWithStudies();
        Study study = before.studies().front();
        study.options["threshold"] = "2500";
        Table decisions = study.table("../decisions");
        decisions.appendRow({QString("H7")});
        study.setTable(decisions);
        study.results.clear();
        Project after = before;
        after.setStudy(study);
        const std::vector<Change> changes = changesBetween(before, after);
        QCOMPARE(changes.size(), 2);
        QVERIFY(changes[0].item.endsWith(": threshold"));
        QCOMPARE(changes[0].oldValue + '>' + changes[0].newValue, "2000>2500");
        QCOMPARE(changes[1].newValue, "H7");
    }
};

QTEST_GUILESS_MAIN(StudyStoreTest)
#include "study_store_test.moc"
