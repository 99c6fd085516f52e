#include "core/forecast/factors/edits.h"
#include "core/io/table_reader.h"
#include "core/store/project_store.h"
#include "tests/support/history.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>

using namespace tapcast;
using namespace tapcast::test;

class RealWeatherTest : public QObject {
    Q_OBJECT

private slots:
    // The expected figures are sums of the station file's April to September rows.
    void shawburysSummersFallInTheirQuadrants() {
        SKIP_WITHOUT_REAL_DATA();
        Project project;
        project.setTable(readTable(tables::weather, realDataPath("uk/shawburydata.txt")).table);
        const Worked worked(project);
        QCOMPARE(worked.years.temperature, weather::MidRangeTemperature);
        COMPARE_CLOSE(worked.year(2018).past.rain, 305.4);
        COMPARE_CLOSE(worked.year(2018).past.temperature,
                      (30 * (9.35 + 16 + 13.2) + 31 * (12.8 + 18.7 + 16.75)) / 183);
        COMPARE_CLOSE(worked.year(2012).past.rain, 576.4);
        for (const int drought : {1976, 1995, 2018})
            QVERIFY(worked.year(drought).candidate);
        QVERIFY(!worked.year(2012).candidate);
    }

    // The expected figures come from a separate NumPy calculation, with SciPy's gumbel_r.
    void athensBadDaysAreSeenAndStayExcluded() {
        SKIP_WITHOUT_REAL_DATA();
        ReadOptions options;
        options.fields["ml_d"].heading = "ΣΥΝΟΛΟ";
        options.fields["ml_d"].unit = "m3/d";
        const ReadResult read =
            readTable(tables::distributionInput, realDataPath("daily/athens-production.csv"), options);
        QVERIFY2(read.ok(), qPrintable(describe(read.problems)));
        Project project;
        project.setTable(read.table);
        set(project, "year_start_month", "1");
        const Worked all(project);
        QCOMPARE(all.peak.summary->values().size(), 28U);
        COMPARE_WITHIN(all.factors.back().estimate.value, 1.2426608379, 1e-9);
        VERIFY_MENTIONS(all.problems, Warning, "under 90%", "2024");
        VERIFY_MENTIONS(all.problems, Note,
                        "2004-02-14, 2004-02-15, 2004-02-16, 2008-02-19, 2012-03-25, 2018-08-13");

        // February holds the highest day, though not the highest week.
        set(project, "peak.days", "1");
        QCOMPARE(Worked(project).peakOf(2004).middle, QDate(2004, 2, 15));
        VERIFY_MENTIONS(Worked(project).problems, Warning, "peak rests on", "2004-02-15");

        for (const weather::SuspectDay& day : all.peak.summary->suspects)
            excludeDays(project, companyName, day.date, day.date, "suspect");
        const QTemporaryDir folder;
        Problems problems;
        QVERIFY(saveProject(project, folder.filePath("athens.tapcast"), problems));
        Project opened = openProject(folder.filePath("athens.tapcast"), problems).value();
        QVERIFY(Worked(opened).peakOf(2004).middle.month() > 2);
        set(opened, "peak.days", "7");
        COMPARE_WITHIN(Worked(opened).factors.back().estimate.value, 1.2430181725, 1e-9);
    }
};

QTEST_GUILESS_MAIN(RealWeatherTest)
#include "real_weather_test.moc"
