#include "core/store/examples.h"
#include "core/store/screening_study.h"
#include "core/store/study_data.h"
#include "core/studies/screening/tables.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <QTest>

using namespace tapcast;
using namespace tapcast::screening;

namespace {

constexpr double litresInUsGallon = 3.785411784;

Study studyWith(const QMap<QString, QString>& options) {
    return {"Bills", studyKind, options};
}

void write(const QString& path, const QByteArray& text) {
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text) == text.size());
}

} // namespace

class ScreeningStudyTest : public QObject {
    Q_OBJECT

private slots:
    void theThresholdFollowsTheUnit() {
        Problems problems;
        const Options bare = optionsOf(studyWith({}), problems);
        QVERIFY(!bare.volumes && bare.scale == 1 && bare.threshold == 2000);

        const Options ccf = optionsOf(studyWith({{"unit", "ccf"}}), problems);
        QVERIFY(ccf.volumes && ccf.threshold == 2000 && ccf.unit == "US gal/d");
        QCOMPARE(ccf.scale, 100 * 1728 / 231.0);

        const Options litres = optionsOf(studyWith({{"unit", "l/d"}}), problems);
        QCOMPARE(litres.scale, 1.0);
        QCOMPARE(litres.threshold, 2000 * litresInUsGallon);

        const Options metric = optionsOf(
            studyWith({{"unit", "m3"}, {"threshold-unit", "l/d"}, {"threshold", "5000"}}), problems);
        QCOMPARE(metric.scale, 1000.0);
        QCOMPARE(metric.threshold, 5000.0);
        QVERIFY(problems.empty());
    }

    void everyBadOptionIsReported() {
        Problems problems;
        optionsOf(studyWith({{"threshold", "-1"},
                             {"cook", "nan"},
                             {"rule", "xor"},
                             {"period", "5"},
                             {"unit", "gallons"},
                             {"threshold-unit", "m3"}}),
                  problems);
        QCOMPARE(problems.count(Severity::Error), 6);
    }

    void alteredResultsAndDataAreNoticed() {
        Study study = findExample("billing")->load().studies().front();
        QVERIFY(hasResults(study));
        study.results.front().removeColumn(1);
        QVERIFY(!hasResults(study));
        Table bills = study.table(studyDataName);
        bills.setHeading(2, {"use", ColumnType::Year});
        Problems problems;
        QVERIFY(screenStudy(study, bills, problems).empty());
        QVERIFY(problems.hasErrors());
    }

    void linkedDataIsFetchedOnlyAsItWas() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("bills.csv");
        write(path, "who;month;use\n007;2021-01;1,5\n");
        ReadOptions options;
        options.set("column", "location=who");
        const StudyData read = readStudyFiles({kinds::billing, {path}, options});
        QVERIFY2(read.ok(), qPrintable(describe(read.problems)));
        Study study = studyWith({});
        attachData(study, read, true);
        QVERIFY(study.isLinked());
        QVERIFY(fetchData(study, {}).table == read.table);

        QVERIFY(QDir(folder.path()).mkdir("sent") && QFile::rename(path, folder.filePath("sent/bills.csv")));
        QVERIFY(describe(fetchData(study, {}).problems).contains("not there"));
        QVERIFY(fetchData(study, folder.filePath("sent/plan.tapcast")).table == read.table);

        write(path, "who;month;use\n007;2021-01;1,6\n");
        const StudyData changed = fetchData(study, {});
        QVERIFY(describe(changed.problems).contains("has changed"));
        QCOMPARE(changed.table.columnCount(), 0);
        // The original beside the project still serves.
        QVERIFY(fetchData(study, folder.filePath("sent/plan.tapcast")).table == read.table);
    }

    // The digest is that of FIPS 180-2, appendix B.1.
    void checksumsAreSha256() {
        const QTemporaryDir folder;
        write(folder.filePath("abc"), "abc");
        QCOMPARE(checksumOf(folder.filePath("abc")),
                 "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    void aLargeTableIsLinked() {
        Table table(studyDataName, {});
        table.addColumn(Column({"x", ColumnType::Number}, mostEmbeddedCells + 1));
        Study study = studyWith({});
        attachData(study, {table, {{studyDataName, kinds::data, "large.csv"}}});
        QVERIFY(study.isLinked());
        attachData(study, {table});
        QVERIFY(study.has() && !study.isLinked() && study.sources.isEmpty());
    }

    // The repeats were counted with R's duplicated().
    void santaMonicaIsScreenedAsItIs() {
        SKIP_WITHOUT_REAL_DATA();
        const ReadOptions options =
            ReadOptions::fromText(
                "column location=cust_id\ncolumn month=usage_date\ncolumn use=usage_ccf\nunit ccf\n")
                .value_or(ReadOptions());
        const StudyData data = readStudyFiles(
            {kinds::billing, {test::realDataPath("households/santa-monica-bills.csv")}, options});
        Study study = studyWith({});
        attachData(study, data);
        Problems problems;
        study.results = screenStudy(study, data.table, problems);
        const auto count = [&study](const QString& item) { return countOf(study.result("counts"), item); };
        QCOMPARE(count("rows"), 91862);
        QCOMPARE(count("locations"), 8566);
        QCOMPARE(count("usual_period"), 2);
        QCOMPARE(count("repeats"), 227);
        QVERIFY(count("testable") > 4000);
        QVERIFY(count("flagged_months") > 0);
    }
};

QTEST_GUILESS_MAIN(ScreeningStudyTest)
#include "screening_study_test.moc"
