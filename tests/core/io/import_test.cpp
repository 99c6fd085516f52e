#include "core/io/import.h"
#include "core/io/local_authorities.h"
#include "tests/core/io/reading.h"
#include "tests/support/paths.h"

#include <numeric>

using namespace tapcast;
using namespace tapcast::test;

namespace {

const QByteArray growthHeadings = "forecast,zone,year,population,properties\n";

ReadResult real(const QString& kind, const QString& name, const QString& options = {}) {
    return readTable(kind, realDataPath(name), told(options));
}

QString rowOf(const ReadResult& result, int row) {
    return result.ok() ? csvOf(result.table.selected({row})).section('\n', 1).trimmed()
                       : describe(result.problems);
}

double sumOf(const ReadResult& result, const QString& name) {
    const QList<double>& numbers = result.table.column(name).numbers();
    return std::accumulate(numbers.begin(), numbers.end(), 0.0,
                           [](double sum, double each) { return isBlank(each) ? sum : sum + each; });
}

Table sharesOf(const QByteArray& rows) {
    return readText(kinds::shares, "area,zone,share\n" + rows).table;
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void mergingReplacesWholeSeriesInPlace() {
        Project project = stillTown();
        addRows(project, tables::growth, {"flat,Town,2025-26,2600,1000", "high,Town,2020-21,2600,1000"});
        const Table incoming =
            readText("growth",
                     growthHeadings +
                         "flat,Town,2020,2600,1000\nflat,Town,2030,2700,1000\nlow,Town,2020,2500,1000\n")
                .table;
        Problems problems;
        const ImportSummary merged =
            importTable(project, incoming, ImportMode::Merge, problems).value_or(ImportSummary());
        QCOMPARE(csvOf(merged.toTable()), "table,added,replaced,unchanged,removed\ngrowth,1,1,1,1\n");
        QCOMPARE(csvOf(merged.project.table(tables::growth)),
                 growthHeadings + "flat,Town,2020-21,2600,1000\nflat,Town,2030-31,2700,1000\n"
                                  "high,Town,2020-21,2600,1000\nlow,Town,2020-21,2500,1000\n");
        const ImportSummary replaced =
            importTable(project, incoming, ImportMode::Replace, problems).value_or(ImportSummary());
        QCOMPARE(replaced.project.table(tables::growth), incoming);
        QCOMPARE(replaced.removed, 2);
    }

    void aMergeKeepsTheColumnsThatAFileLacks() {
        Project project = stillTown();
        Problems problems;
        for (const char* text : {"date,tmax,rain\n2018-06,21,30\n2018-07,25,20\n",
                                 "date,tmean,rain\n2018-06,16,\n2018-07,19,22\n"})
            project = importTable(project, readText("weather", text).table, ImportMode::Merge, problems)
                          .value_or(ImportSummary())
                          .project;
        QCOMPARE(csvOf(project.table(tables::weather)).section('\n', 1),
                 ",2018-06,21,,16,,,\n,2018-07,25,,19,22,,\n");
    }

    void aSupplyKeepsItsHeadroomAndIsChecked() {
        Project project = stillTown();
        addRows(project, "supply", {"Town,,2030-31,10,1"});
        Problems problems;
        const Table incoming =
            readText("supply", "zone,year,available\nTown,2030,11\nTown,2040,12\ntown,2030,9\n,2040,9\n")
                .table;
        const Project merged =
            importTable(project, incoming, ImportMode::Merge, problems).value_or(ImportSummary()).project;
        QCOMPARE(merged.table("supply").column("headroom").number(0), 1);
        VERIFY_MENTIONS(problems, Warning, "no headroom");
        VERIFY_MENTIONS(problems, Warning, "\"Town\" and \"town\"");
        VERIFY_MENTIONS(problems, Warning, "row 5", "whole company");
    }

    void aBlankColumnInTheFileClearsItsCells() {
        Project project = stillTown();
        addRows(project, "supply", {"Town,,2030-31,10,1"});
        Problems problems;
        const Table incoming = readText("supply", "zone,year,available,headroom\nTown,2030,10,\n").table;
        const Project merged =
            importTable(project, incoming, ImportMode::Merge, problems).value_or(ImportSummary()).project;
        QCOMPARE(rowsOf({.table = merged.table("supply")}), "Town,,2030-31,10,");
    }

    void aNewColumnIsNamed() {
        Problems problems;
        QVERIFY(importTable(
            stillTown(),
            readText("metering", "strategy,zone,year,optant,Cumulative\ns,Town,2024-25,1,9\n").table,
            ImportMode::Merge, problems));
        VERIFY_MENTIONS(problems, Warning, "new to the table", "Cumulative", "--ignore");
    }

    void leakageInAnotherUnitIsRefused() {
        Problems problems;
        checkImport(readText("distribution_input", "Date,DI (m3/d),Leakage\n2022-01-01,31000,5000\n").table,
                    problems);
        VERIFY_MENTIONS(problems, Error, "more than distribution input");
    }

    void anImportWithErrorsIsRefused() {
        Problems problems;
        const Table slipped =
            readText("growth", "Title\n" + growthHeadings + "p,Town,2020,2400000,1000\n").table;
        QVERIFY(!importTable(stillTown(), slipped, ImportMode::Merge, problems));
        VERIFY_MENTIONS(problems, Error, "row 3", "occupancy of 2400");
    }

    void gapsAndRepeats() {
        Problems problems;
        checkImport(readText("weather", "date,tmax\n2020-12,1\n2021-01,1\n2021-04,70\n2021-04,1\n").table,
                    problems);
        VERIFY_MENTIONS(problems, Warning, "between 2021-01 and 2021-04", "Gaps: 1", "in all: 2");
        VERIFY_MENTIONS(problems, Warning, "row 5", "more than once");
        VERIFY_MENTIONS(problems, Error, "row 4", "Fahrenheit");
    }

    void areasToZones() {
        const AreaProjections projections{
            {{"E10", "Shire", -1, {{2020, 900}}, {{2020, 400}}},
             {"E071", "Upper, City of", 0, {{2020, 600}}, {{2020, 300}}},
             {"E072", "Lower", 0, {{2020, 300}, {2021, 310}}, {{2020, 100}, {2021, 101}}}}};
        Problems problems;
        const auto growth = [&](const QByteArray& rows) {
            return csvOf(growthFromShares(projections, sharesOf(rows), "ons", problems).value_or(Table()));
        };
        QCOMPARE(growth("upper,N,25%\nE072,N,\nUpper,S,0.75\n"),
                 growthHeadings + "ons,N,2020-21,450,175\nons,S,2020-21,450,225\n");
        QVERIFY(problems.empty());
        QCOMPARE(growth("Upper,N,0.6\nUpper,S,0.6\nLowr,N,1\nShire,W,1\nLower,N,50\n"), "");
        VERIFY_MENTIONS(problems, Error, "row 3", "add up to 1.2");
        VERIFY_MENTIONS(problems, Error, "row 4", "\"Lower\"");
        VERIFY_MENTIONS(problems, Error, "within Shire");
        VERIFY_MENTIONS(problems, Error, "row 6", "not a share");
    }

    // The expected values below were taken from the files with openpyxl and Python's csv module.

    void onsWorkbook() {
        SKIP_WITHOUT_REAL_DATA();
        Problems problems;
        const AreaProjections ons =
            readAreaProjections(realDataPath("uk/ons-2018-household-projections.xlsx"), problems)
                .value_or(AreaProjections());
        QCOMPARE(ons.areas.size(), 369U);
        const Table growth =
            growthFromShares(ons, sharesOf("Stroud,Z,1\nTewkesbury,Z,0.5\n"), "ons", problems)
                .value_or(Table());
        QCOMPARE(describe(problems), "");
        QCOMPARE(csvOf(growth.selected({0, 42})),
                 growthHeadings + "ons,Z,2001-02,144013.5,60565\nons,Z,2043-44,194362,87816\n");
        // Districts must sum to the area that they were placed in, to within rounding.
        std::vector<double> sums(ons.areas.size());
        for (const Area& area : ons.areas) {
            if (area.parent >= 0)
                sums[area.parent] += area.households.at(2030);
        }
        for (size_t index = 0; index < sums.size(); ++index)
            QVERIFY2(sums[index] == 0 || std::abs(sums[index] - ons.areas[index].households.at(2030)) < 10,
                     qPrintable(ons.areas[index].name));
    }

    void realFiles_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("rows");
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("column");
        QTest::addColumn<double>("sum");
        const auto file = [](const char* name, const char* kind, const char* options, int rows,
                             const char* first, const char* column, double sum) {
            QTest::newRow(name) << kind << options << rows << first << column << sum;
        };
        file("uk/whitbydata.txt", "weather", "", 717, "1961-09,18.6,10,,26.9,,", "sunshine", 70854);
        file("uk/shawburydata.txt", "weather", "", 910, "Shawbury,1946-01,,,,58.3,37.8,", "sunshine", 104667);
        file("uk/heathrowdata.txt", "weather", "", 938, "Heathrow,1948-01,8.9,3.3,,85,,", "sunshine",
             106929.5);
        file("uk/bank-holidays.json", "holidays", "", 140, "2012-01-02,New Year’s Day", "date", 2581277);
        file("uk/severn-trent-strategic-grid.xlsx", "data", "sheet Table 3\nyears across", 375,
             "2020-21,178.63009817655984", "value", 286450.81067);
        file("flows/bwdf-inflow.xlsx", "flows", "", 196790, "DMA 1,2021-01-01T00:00:00,", "flow",
             15834310.524);
        file("flows/bwdf-weather.xlsx", "weather", "", 820, "2021-01-01,10.8,7.2,8.93333333333333,2.7,,",
             "rain", 1557);
        file("flows/bwdf-holidays.txt", "holidays", "", 28, "2021-01-01", "date", 532764);
        file("flows/bwdf-areas.csv", "data", "", 10, "DMA 1,hospital,162", "users", 19766);
        file("flows/portugal-1-burst.csv", "flows", "", 2820, "2018-12-20T00:00:02,11.51", "flow", 72645.99);
        file("flows/portugal-1-faulty.csv", "flows", "", 10633, "2018-06-01T00:00:11,22.71", "flow",
             461516.76);
        file("flows/portugal-1-history.csv", "flows", "", 2688, "2018-05-04T00:07:30,17", "flow",
             95312.7455667);
        file("flows/portugal-2-burst.csv", "flows", "", 279, "2018-01-17T00:03:00,9.7", "flow", 7799.4);
        file("flows/portugal-2-faulty.csv", "flows", "", 822, "2019-04-07T23:56:08,10.5", "flow", 18824.1);
        file("flows/portugal-2-history.csv", "flows", "", 2688, "2019-03-08T00:07:30,20", "flow",
             66259.7379345);
        file("households/concord.csv", "data", "", 496, "5,2300,3500,3500,35,18,0,3,0,3", "water79", 1335400);
        file("households/santa-monica-bills.csv", "billing", "", 91862, "32456,2015-03,16,RESIDENTIAL_SINGLE",
             "use", 2522974);
        file("daily/athens-production.csv", "distribution_input", "column ml_d=ΣΥΝΟΛΟ\nunit m3/d", 10536,
             "1996-01-01,656.87,,", "ml_d", 11334981.894);
        file("daily/athens-weather.csv", "weather", "", 14525, "1985-01-01,8.7,5.3,6.8,0.4,,", "rain",
             15062.1);
        file("daily/austin-commercial-monthly.csv", "billing", "unit US gal", 20239,
             "78613,2012-01,2880800,Commercial", "use", 130302390000);
    }

    void realFiles() {
        SKIP_WITHOUT_REAL_DATA();
        QFETCH(QString, kind);
        QFETCH(QString, options);
        QFETCH(int, rows);
        QFETCH(QString, first);
        QFETCH(QString, column);
        QFETCH(double, sum);
        const ReadResult result = real(kind, QTest::currentDataTag(), options);
        QVERIFY2(rowOf(result, 0).endsWith(first), qPrintable(rowOf(result, 0)));
        QCOMPARE(result.table.rowCount(), rows);
        COMPARE_WITHIN(sumOf(result, column), sum, 1e-9);
    }
};

QTEST_GUILESS_MAIN(ImportTest)
#include "import_test.moc"
