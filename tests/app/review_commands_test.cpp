#include "core/io/table_reader.h"
#include "tests/support/programs.h"
#include "tests/support/projects.h"
#include "tests/support/sql.h"

#include <QTemporaryDir>

using namespace tapcast;
using namespace tapcast::test;

class ReviewCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_plan = m_folder.filePath("plan.tapcast");

private slots:
    void init() {
        qputenv("XDG_CONFIG_HOME", m_folder.filePath("config").toLocal8Bit());
        qputenv("XDG_DATA_HOME", m_folder.filePath("data").toLocal8Bit());
        VERIFY_RUN(cli({"new", m_plan, "--example", "south-staffs", "--force"}), 0, "");
        VERIFY_RUN(cli({"set", m_plan, "uncertainty.samples=100"}), 0, "");
    }

    void verifyPassesUntilSomethingChanges() {
        VERIFY_RUN(cli({"verify", m_plan}), 1, "has not been published");
        VERIFY_RUN(cli({"publish", m_plan}), 0, "fingerprint");
        const QByteArray before = bytesOf(m_plan);
        VERIFY_RUN(cli({"verify", m_plan, "--threads", "1"}), 0, "every result follows");
        QCOMPARE(bytesOf(m_plan), before);
        VERIFY_RUN(cli({"set", m_plan, "factor.dry=1.2"}), 0, "");
        VERIFY_RUN(cli({"verify", m_plan}), 1, "factor.dry: value");
        VERIFY_RUN(cli({"history", m_plan, "--item", "factor.dry"}), 0, "value\",1.049,1.2\n");
        VERIFY_RUN(cli({"register", m_plan}), 0, "published,old_note");
        VERIFY_RUN(cli({"publish", m_plan}), 0, "");
        VERIFY_RUN(cli({"verify", m_plan}), 0, "");
        runSql(m_plan, {"UPDATE published_forecast SET pcc = 100 WHERE rowid = 3"});
        VERIFY_RUN(cli({"verify", m_plan}), 1, "unmeasured, nyaa, 2023-24: pcc");
    }

    void explainEndsInTheForecastsCell() {
        const QStringList cell = {m_plan, "--zone", "company", "--cohort", "measured", "--planning", "dyaa"};
        const ProgramRun run = cli(QStringList{"explain", "--measure", "pcc"} + cell);
        QCOMPARE(run.last("value"), cli(QStringList{"forecast"} + cell).last("pcc"));
        VERIFY_RUN(cli({"explain", m_plan, "--year", "1999-00"}), 1, "1999-00");
    }

    void diffAttributesTheChange() {
        const QString draft = m_folder.filePath("draft.tapcast");
        VERIFY_RUN(cli({"new", draft, "--from", m_plan}), 0, "");
        VERIFY_RUN(cli({"set", m_plan, "rebase=full", "--note", "Agreed"}), 0, "");
        const ProgramRun run = cli({"diff", draft, m_plan, "--scenario", "ons-low"});
        VERIFY_RUN(run, 0, "ons-low,rebase,base-year,full,");
        QCOMPARE(run.last("new_value"), cli({"forecast", m_plan, "--scenario", "ons-low", "--zone", "company",
                                             "--cohort", "all", "--planning", "dyaa"})
                                            .last("ml_d"));
        VERIFY_RUN(cli({"diff", draft, m_plan, "--table", "cells"}), 0, "Agreed");
        VERIFY_RUN(cli({"diff", m_plan, "--scenario", "ons-low"}), 0, "ons-low,growth,");
        VERIFY_RUN(cli({"diff", m_plan}), 2, "--against");
        VERIFY_RUN(cli({"register", m_plan}), 0, ",Agreed,");
    }

    void aRowMappingIsImportedFromTheTemplate() {
        const QString rows = m_folder.filePath("rows.csv");
        VERIFY_RUN(cli({"planning-tables", "--preset", "--out", rows}), 0, "");
        const QString before = cli({"planning-tables", m_plan}).out;
        VERIFY_RUN(cli({"import", m_plan, "planning_rows", rows}), 0, "planning_rows,18,0");
        QVERIFY(before.contains("25BL"));
        QCOMPARE(cli({"planning-tables", m_plan}).out, before);
        VERIFY_RUN(cli({"template", m_folder.filePath("blank.xlsx")}), 0, "");
        QVERIFY(readTable("growth", m_folder.filePath("blank.xlsx")).sheets.contains("annual_return"));
    }

    void reportsAreWrittenWithoutADisplay() {
        VERIFY_RUN(cli({"set", m_plan, "factor.dry=1.2", "--note", "=<b>1+1</b>"}), 0, "");
        const QString book = m_folder.filePath("report.xlsx");
        VERIFY_RUN(cli({"report", m_plan, "--out", book}), 0, "");
        QVERIFY(readTable("data", book, {.sheet = "Assumptions"})
                    .table.column("Note")
                    .distinct()
                    .contains("=<b>1+1</b>"));
        const QString pdf = m_folder.filePath("report.pdf");
        VERIFY_RUN(cli({"report", m_plan, "--out", pdf}), 0, "");
        QVERIFY(bytesOf(pdf).startsWith("%PDF") && bytesOf(pdf).count("/Type /Page\n") > 4);
        QVERIFY2(!bytesOf(pdf).contains("/Subtype /Image"), "the charts must be vectors");
        VERIFY_RUN(cli({"report", m_plan, "--out", pdf, "--scenario", "none"}), 1, "no scenario");
        VERIFY_RUN(cli({"report", m_plan, "--out", m_folder.filePath("absent/report.pdf")}), 1, "absent");
    }
};

QTEST_GUILESS_MAIN(ReviewCommandsTest)
#include "review_commands_test.moc"
