#include "core/project/defaults.h"
#include "core/review/fingerprint.h"
#include "core/review/publication.h"
#include "core/review/register.h"
#include "core/review/verify.h"
#include "core/store/examples.h"
#include "core/store/project_file.h"
#include "core/store/project_store.h"
#include "tests/support/forecasts.h"
#include "tests/support/sql.h"

using namespace tapcast;
using namespace tapcast::test;

class VerifyTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_path = m_folder.filePath("plan.tapcast");

    static Project published(Project project) {
        set(project, "uncertainty.samples", "50");
        Problems problems;
        if (const std::optional<Project> result = publish(project, {}, "Draft", problems))
            return *result;
        throw std::runtime_error(describe(problems).toStdString());
    }

    Project reopened(const Project& project, const QStringList& statements = {}) {
        Problems problems;
        if (!writeProjectFile(project, m_path, problems))
            throw std::runtime_error(describe(problems).toStdString());
        runSql(m_path, statements);
        return readProjectFile(m_path, problems).value_or(Project());
    }

    static QStringList differences(const Project& project) {
        Problems problems;
        QStringList items;
        for (const Finding& finding :
             verify(project, {}, problems).value_or(Verification{{{"", Verdict::Differs}}}).findings) {
            if (finding.verdict != Verdict::Same)
                items << finding.what.item;
        }
        return items;
    }

private slots:
    void everyExampleVerifiesOnceSaved() {
        for (const Example& example : examples())
            QCOMPARE(differences(reopened(published(example.load()))), QStringList());
    }

    void aPublicationSurvivesAFolder() {
        const Project project = published(stillTown());
        Problems problems;
        QVERIFY(QDir().mkpath(m_folder.filePath("tables")) &&
                saveProject(project, m_folder.filePath("tables"), problems));
        QCOMPARE(differences(openProject(m_folder.filePath("tables"), problems).value_or(Project())),
                 QStringList());
    }

    void namesWhatWasAltered_data() {
        QTest::addColumn<QString>("sql");
        QTest::addColumn<QString>("item");
        const auto add = [](const char* sql, const char* item) { QTest::newRow(sql) << sql << item; };
        add("UPDATE annual_return SET ml_d = 0.11 WHERE status = 'measured'",
            "annual_return: Town, 2020-21, measured: ml_d");
        add("UPDATE settings SET note = 'agreed' WHERE key = 'factor.dry'",
            "settings: baseline, factor.dry: note");
        add("DELETE FROM settings WHERE key = 'climate.peak'", "settings: baseline, climate.peak: value");
        add("INSERT INTO scenarios VALUES ('other', NULL, NULL)", "scenarios: other");
        add("UPDATE growth SET rowid = 9 WHERE rowid = 1", "growth");
        add("UPDATE defaults SET value = '0.2' WHERE key = 'meter_saving'", "defaults: meter_saving: value");
        add("UPDATE published_forecast SET ml_d = ml_d * 1.001 WHERE rowid = 2",
            "forecast: baseline, Town, unmeasured, nyaa, 2021-22: ml_d");
        add("DELETE FROM published_forecast WHERE rowid = 1",
            "forecast: baseline, Town, unmeasured, nyaa, 2020-21");
        add("UPDATE published_fans SET p90 = NULL WHERE rowid = 1",
            "fans: baseline, Town, all, dyaa, ml_d, 2020-21: p90");
        add("UPDATE published_sampling SET seed = 2", "sampling: baseline, hypercube: seed");
        add("UPDATE published_forecast SET ml_d = ml_d * (1 + 1e-13)", "results_sha256");
        add("DELETE FROM study_columns WHERE stored_as = 'published_fans'", "fans");
        add("DELETE FROM published_inputs WHERE item LIKE 'defaults: rebase%'", "published_inputs");
    }

    void namesWhatWasAltered() {
        QFETCH(QString, sql);
        QFETCH(QString, item);
        const QStringList found = differences(reopened(published(stillTown()), {sql}));
        QVERIFY2(found.contains(item), qPrintable(found.join('\n')));
    }

    void aStudyIsRunAgain() {
        Project project = stillTown();
        Table data("data", {{"x", ColumnType::Number}, {"y", ColumnType::Number}});
        for (const double x : {1, 2, 3, 4, 5, 6})
            data.appendRow({x, 2 * x + std::fmod(x, 2)});
        project.setStudy({"Line", "regress", {{"formula", "y ~ x"}}, {data}});
        project = published(project);
        QVERIFY(
            differences(reopened(project, {"UPDATE study_1_coefficients SET estimate = 3 WHERE term = 'x'"}))
                .contains("Line: coefficients: row 2, x: estimate"));
        QVERIFY(differences(reopened(project, {"UPDATE study_1_data SET y = 9 WHERE x = 1"}))
                    .contains("studies: Line: table data"));

        Study linked = *project.study("Line");
        linked.removeTable("data");
        linked.sources = {{"data", "data", m_folder.filePath("absent.csv"), "00"}};
        project.setStudy(linked);
        Problems problems;
        const Verification verification = verify(published(project), {}, problems).value_or(Verification());
        QCOMPARE(verification.count(Verdict::Unchecked), 1);
        QCOMPARE(verification.count(Verdict::Differs), 0);
    }

    void theFingerprintIsAPlainSha256() {
        Table listing("inputs", {{"item"}, {"value"}});
        listing.appendRow({QString("a"), QString("b")});
        // printf 'a\tb\n' | sha256sum
        QCOMPARE(fingerprintOf(listing), "5dd1197866f479824d9b483e1b7ae9ad3e518f3b4fd447c6b92d127dda6178c5");
    }

    // A file from a release whose defaults were others looks just like this.
    void aSavedProjectKeepsItsDefaults() {
        Project typed = findExample("south-staffs")->load();
        const QString scenario = scenarioNames(typed).front();
        const Project kept =
            reopened(typed, {"UPDATE defaults SET value = '0.5' WHERE key = 'optant_occupancy_ratio'",
                             "UPDATE defaults SET value = '1,0.1,0.2,0.3' WHERE key = 'forecast_errors'"});
        const double usual = Run(typed, scenario)("all", 2060).mlD;
        setValue(typed, {scenario, "optant_occupancy_ratio"}, "0.5");
        const Run run(kept, scenario);
        QVERIFY(std::abs(run("all", 2060).mlD - usual) > 0.01);
        QCOMPARE(run("all", 2060).mlD, Run(typed, scenario)("all", 2060).mlD);
        QCOMPARE(run.forecast->inputs().zones[0].errors.spreads[9].properties, 0.2);
        VERIFY_MENTIONS(run.problems, Note, "optant_occupancy_ratio", "not this release's");
        QCOMPARE(kept.table(tables::defaults).rowCount(), 2);
        QVERIFY(reopened(kept) == kept);
        QVERIFY(assumptionsRegister(kept, {}, {}).column("mark").distinct() == QStringList{"kept_default"});
    }

    void aSettingFromALaterReleaseIsNoDifference() {
        Project project = published(stillTown());
        std::vector<Table> tables = project.published();
        const Table listing = tables[1];
        tables[1] = listing.filtered(
            [&](qsizetype row) { return !listing.text(row, 0).startsWith("defaults: rebase"); });
        project.setPublished(tables);
        QVERIFY(changedInputs(project).empty());
    }

    void anUnsoundDefaultIsAnError() {
        for (const QString change :
             {"value = NULL WHERE key = 'meter_saving'", "value = 'lots' WHERE key = 'rebase'",
              "year = '2030-31' WHERE key = 'meter_saving'", "value = 'unset' WHERE key = 'model'",
              "distribution = 'wide' WHERE key = 'factor.dry'",
              "value = '1,2' WHERE key = 'forecast_errors'"}) {
            Problems problems;
            QVERIFY(!runScenario(reopened(stillTown(), {"UPDATE defaults SET " + change}), defaultScenario,
                                 problems));
            VERIFY_MENTIONS(problems, Error, "defaults");
        }
    }

    void anOlderFileIsMigratedInACopy() {
        const Project project = stillTown();
        reopened(project, {"ALTER TABLE growth RENAME COLUMN properties TO thousands",
                           "UPDATE growth SET thousands = 1",
                           "CREATE TRIGGER planted AFTER UPDATE ON growth BEGIN DELETE FROM settings; END"});
        const QByteArray before = bytesOf(m_path);
        Problems problems;
        QVERIFY(readProjectFile(m_path, problems,
                                {{"ALTER TABLE growth RENAME COLUMN thousands TO properties"},
                                 {"UPDATE growth SET properties = 1000 * properties"}}) == project);
        VERIFY_MENTIONS(problems, Note, "older format version 1");
        QCOMPARE(bytesOf(m_path), before);
        QCOMPARE(std::ssize(migrations()), formatVersion - 1);
    }

    void nothingInAFileIsRun() {
        // Each expression fails with an overflow if it is ever evaluated.
        const QString trap = "abs(-9223372036854775807 - 1 + 0 * length(zone))";
        const auto plant = [&](const QString& definition) {
            reopened(stillTown(), {"PRAGMA writable_schema = ON",
                                   "UPDATE sqlite_master SET sql = substr(sql, 1, length(sql) - 1) || ', " +
                                       definition + ")' WHERE name = 'growth'"});
            Problems problems;
            readProjectFile(m_path, problems);
            return problems;
        };
        QVERIFY(plant("CHECK (" + trap + ')').empty());
        VERIFY_MENTIONS(plant("extra AS (" + trap + ')'), Error, "growth has a formula");
    }
};

QTEST_GUILESS_MAIN(VerifyTest)
#include "verify_test.moc"
