#include "tests/core/io/reading.h"
#include "tests/support/paths.h"

#include <QStringEncoder>

#include <random>

using namespace tapcast;
using namespace tapcast::test;

class TableReaderTest : public QObject {
    Q_OBJECT

private slots:
    void aLabsValuesAndAPercentileReadAsTyped() {
        QCOMPARE(rowsOf(readText("labs", "lab;key;value;reference\nA;factor.dry;1,05;1,1\n")),
                 "A,factor.dry,,,,1.05,1.1,");
        QCOMPARE(rowsOf(readText("climate_basins", "basin,percentile,annual,peak\nUp,10%,1%,2%\n")),
                 "Up,10,0.01,0.02");
    }

    void shortYearsOfThePast() {
        const auto yearsOf = [](const char* kind, const QByteArray& text) {
            return readText(kind, text).table.column("year").numbers();
        };
        const QByteArray headings = "forecast,zone,population,properties,year\n";
        QCOMPARE(yearsOf("growth", headings + "a,N,2,1,99/00\na,N,2,1,00/01\na,N,2,1,01/02\n"),
                 (QList<double>{1999, 2000, 2001}));
        QCOMPARE(yearsOf("growth", headings + "a,N,2,1,00/01\na,N,2,1,01/02\na,N,2,1,30/31\na,N,2,1,49/50\n"),
                 (QList<double>{2000, 2001, 2030, 2049}));
        QCOMPARE(yearsOf("growth", headings + "a,N,2,1,21/22\na,N,2,1,99/00\n"), (QList<double>{2021, 2099}));
        QCOMPARE(
            yearsOf("annual_return", "zone,status,population,properties,ml_d,year\nN,measured,2,1,1,98/99\n"),
            QList<double>{1998});
    }

    void nonMeteredIsNotMetered() {
        QCOMPARE(rowsOf(readText(
                     "annual_return",
                     "Zone,Year,Metered population,Metered properties,Metered Ml/d,Non metered population,"
                     "Non metered properties,Non metered Ml/d\nN,2021-22,12,5,0.1,13,6,0.2\n")),
                 "N,2021-22,measured,12,5,0.1,\nN,2021-22,unmeasured,13,6,0.2,");
    }

    void aDailyRateIsTotalledOverItsMonth() {
        QCOMPARE(rowsOf(readText("weather", "date,Rain (mm/day)\n2023-01,2\n2023-02,3\n")),
                 ",2023-01,,,,62,,\n,2023-02,,,,84,,");
    }

    void onlyTotalsAreTakenForTotals() {
        QCOMPARE(
            rowsOf(readText(
                "large_users",
                "Large users - m3/day\nzone,user,year,use\nN,Total Refinery,2030,400\nN,Sub-total,2030,400\n"
                "Total (all zones),x,2030,400\n",
                "column ml_d=use")),
            "Total Refinery,N,2030-31,0.4");
    }

    void aTotalOfNothingElseIsKept() {
        QCOMPARE(rowsOf(readText("distribution_input", "zone,date,ml_d\nCompany total,2022-01-01,3\n")),
                 "Company total,2022-01-01,3,,");
        QCOMPARE(readText("options",
                          "bundle,option,category,year,yield_ml_d,lower_pct,upper_pct\nb,Audits,household,"
                          "2030,1,0,0\nb,Total household retrofit,household,2030,5,0,0\nb,Total of all "
                          "options,household,2030,6,0,0\n")
                     .table.column("yield_ml_d")
                     .numbers(),
                 (QList<double>{1, 5}));
        QCOMPARE(readText("flows", "time,A,Hill inlet total (l/s)\n2022-01-01 09:00,1,1\n").table.rowCount(),
                 2);
    }

    void initialsInATitleAreNoUnit() {
        const auto flowUnder = [](const QByteArray& title) {
            return readText("flows", title + "\ntime,A\n2022-01-01 09:00,1\n2022-01-01 10:00,1\n")
                .table.column("flow")
                .number(0);
        };
        QCOMPARE(flowUnder("Prepared by: LS"), 1);
        QCOMPARE(flowUnder("Inflow: l/s"), 3.6);
    }

    void aDashInTheUnitsRowLeavesTheHeadingsUnit() {
        QCOMPARE(readText("flows", "time,A (l/s),B\n,-,m3/h\n2022-01-01 09:00,1,1\n2022-01-01 10:00,1,1\n")
                     .table.column("flow")
                     .number(0),
                 3.6);
    }

    void plainDataKeepsItsColumnOfUnits() {
        QCOMPARE(rowsOf(readText("data", "amount,unit\n1,m3\n2,M3\n")), "1,m3\n2,M3");
        QVERIFY(!readText("data", "amount,unit\n1,m3\n2,litres\n").ok());
        QVERIFY(readText("data", "amount,unit\n1,m3\n2,litres\n", "type unit=text").ok());
    }

    void monthsDatedAtTheirEnd() {
        QCOMPARE(rowsOf(readText("weather", "date,rain\n2022-01-31,6\n2022-02-28,5\n2022-03-31,4\n")),
                 ",2022-01,,,,6,,\n,2022-02,,,,5,,\n,2022-03,,,,4,,");
    }

    void rowsThatShareATimeAreNotAveraged() {
        const ReadResult read =
            readText("distribution_input", "Date,Works,DI\n2022-01-01 09:00,A,31\n2022-01-01 09:00,B,10\n");
        VERIFY_MENTIONS(read.problems, Error, "row 3", "share their date and time");
    }

    void aHeadingsUnitOutranksOneForTheWholeFile() {
        const ReadResult read = readText("flows", "time,A,B (m3/h)\n2022-01-01 09:00,1,1\n", "unit l/s");
        QCOMPARE(read.table.column("flow").numbers(), (QList<double>{3.6, 1}));
        VERIFY_MENTIONS(read.problems, Warning, "headed m3/h");
    }

    void oneTableInManyForms_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto form = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        const QByteArray plain = "forecast,zone,year,population,properties\nplan,Môn,2011-12,2600,1000\nplan,"
                                 "Môn,2012-13,2650.5,1010\n";
        const QString text = QString::fromUtf8(plain);
        form("plain", plain);
        form("mark and CRLF", "\xEF\xBB\xBF" + QByteArray(plain).replace("\n", "\r\n"));
        form("CR and no last line end", QByteArray(plain).replace("\n", "\r").chopped(1));
        form("UTF-16", QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text));
        form("UTF-16 unmarked", QStringEncoder(QStringEncoder::Utf16BE)(text));
        form("windows-1252", text.toLatin1());
        form("decomposed accent", text.normalized(QString::NormalizationForm_D).toUtf8());
        form("sep line", "sep=|\n" + QByteArray(plain).replace(',', '|'));
        form("repeated headings", QByteArray(plain).replace("1000\n", "1000\n\n" + plain.left(41)));
        form("continental", "Forecast;WRZ;Year;Population;Households\nplan;Môn;Dec-11;2.600;1.000\nplan;Môn;"
                            "2012/13;2.650,5;1.010\n");
        form("titles, totals and notes",
             "Growth, as planned\nSaved,2024-01-01\n\nZONE , Forecast ,Year,Properties,Population (000s),\n"
             "Môn,plan,FY12,\"1,000\",2.6,\nMôn,plan,FY13,\"1,010\",2.6505,\nTotal,,,2010,5.25,\n,,,,,\nSee "
             "the appendix\n");
        form("totals under the zone",
             plain + "plan,Total,2011-12,2600,1000\nplan,All zones,2012-13,2650.5,1010\n");
        form("totals with years across",
             "forecast,zone,item,2011-12,2012-13\nplan,Môn,Population,2600,2650.5\n"
             "plan,Môn,Properties,1000,1010\nplan,Wales Total,Population,2600,2650.5\n");
        form("unit within a sentence",
             "All figures are in thousands unless stated\nforecast,zone,year,population,properties\n"
             "plan,Môn,2011,2.6,1\nplan,Môn,2012,2.6505,1.01\n");
        form("units in the last column", "forecast,zone,year,population,properties,Unit\n"
                                         "plan,Môn,2011,2.6,1,000s\nplan,Môn,2012,2.6505,1.01,000s\n");
        form("row of units", "forecast\tzone\tyear\tpopulation\tproperties\n\t\t\t000s\tnr\nplan\tMôn\t2011\t"
                             "2.6\t1000\nplan\tMôn\t2012\t2.6505\t1010\n");
        form("unit in the title", "Units: "
                                  "thousands\nforecast,zone,year,population,properties\nplan,Môn,2011,2.6,"
                                  "1\nplan,Môn,2012,2.6505,1.01\n");
        form("years across, a row for each measure", "forecast,zone,item,Dec-11,2012-13\nplan,Môn,Population,"
                                                     "2600,2650.5\nplan,Môn,Properties (000s),1,1.01\n");
        form(
            "years across, under groups",
            ",,Population,,Properties,\nforecast,zone,2011,2012,2011,2012\nplan,Môn,2600,2650.5,1000,1010\n");
        form(
            "years across, under names",
            "forecast,zone,Population,,Properties,\n,,2011,2012,2011,2012\nplan,Môn,2600,2650.5,1000,1010\n");
        form("years over measures", ",,2011-12,,2012-13,\nforecast,zone,population,properties,population,"
                                    "properties\nplan,Môn,2600,1000,2650.5,1010\n");
        form("years within headings",
             "forecast,zone,Pop_2011,Pop_2012,Homes 2011,Homes 2012\nplan,Môn,2600,2650.5,1000,1010\n");
    }

    void oneTableInManyForms() {
        QFETCH(QByteArray, bytes);
        const ReadResult result = readText(tables::growth, bytes);
        QCOMPARE(rowsOf(result), "plan,Môn,2011-12,2600,1000\nplan,Môn,2012-13,2650.5,1010");
        // What was inferred survives being written down, and reads the file the same way.
        QVERIFY(told(result.inferred.toText()).toText() == result.inferred.toText());
        QCOMPARE(rowsOf(readText(tables::growth, bytes, result.inferred.toText())), rowsOf(result));
    }

    void otherLayouts_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("rows");
        const auto file = [](const char* name, const QString& kind, const QByteArray& bytes,
                             const QString& rows) { QTest::newRow(name) << kind << bytes << rows; };
        file("one column of decimal commas", "data", "x\n0,435\n1,250\n", "0.435\n1.25");
        file("evidence from another column", "data", "a;b\n1.234;0,5\n", "1234,0.5");
        file("types", "data",
             "id,n,day,when,fy,p\n007,NaN,13/01/2021,2021-01-01 "
             "06:15,Dec-11,7.1%\n8,#N/A,---,2021-01-02,2012-13,\n",
             "007,,2021-01-13,2021-01-01T06:15:00,2011-12,0.071\n8,,,2021-01-02T00:00:00,2012-13,");
        file("months are not years", "data", "m,x\n2011-11,1\n2011-12,2\n", "2011-11,1\n2011-12,2");
        file("aligned with spaces", "data", "  y    x\n  1.5  2\n 10.5  3\n", "1.5,2\n10.5,3");
        file("data under details", "data", "Source,logger\nSaved,2024-01-01\n\nx,y\n1,2\n3,4\n5,6\n",
             "1,2\n3,4\n5,6");
        file("a first record without numbers", "data", "a,b,x\np,q,\nr,s,1\n", "p,q,\nr,s,1");
        file("dashes for units", "data", "x,y\n-,-\n1,2\n", "1,2");
        file("a day's volume", "distribution_input", "date,DI (m3)\n2021-01-05,500\n2021-01-06,600\n",
             ",2021-01-05,0.5,,\n,2021-01-06,0.6,,");
        file("statuses across", "annual_return",
             "zone,year,Metered population,Metered properties,Metered demand (m3/d)\nN,2021-22,800,400,100\n",
             "N,2021-22,measured,800,400,0.1,");
        file("synonyms", "annual_return",
             "zone,year,status,population,properties,Ml/d\nN,2021-22,Unmetered,800,400,0.1\n",
             "N,2021-22,unmeasured,800,400,0.1,");
        file("percentages", "options",
             "bundle,option,category,year,yield_ml_d,lower_pct,upper_pct\nb,o,household,2030,1,20%,10\n",
             "b,o,household,,2030-31,1,20,10");
        file("date in parts", "weather", "year,month,Rainfall (in),tmax (°F)\n2021,4,1,50\n",
             ",2021-04,10,,,25.4,,");
        file("firsts are months", "weather", "date,rain\n2021-01-01,1\n2021-02-01,2\n2021-03-01,3\n",
             ",2021-01,,,,1,,\n,2021-02,,,,2,,\n,2021-03,,,,3,,");
        file("readings to days", "weather",
             "time,temperature,rain\n2021-01-05 00:00,2,1\n2021-01-05 12:00,8,0.5\n",
             ",2021-01-05,8,2,5,1.5,,");
        file("flows across", "flows", "Date,Time,A (l/s),B (m3/h)\n13/01/2021,06:15,1,NaN\n",
             "A,2021-01-13T06:15:00,3.6\nB,2021-01-13T06:15:00,");
        file("flows down", "flows", "time,dma,flow\n2021-10-31T02:00:00+02:00,A,1.234\n",
             "A,2021-10-31T02:00:00,1.234,2");
        file("bills", "billing", "account,date,usage_ccf\n007,2015-03-17,16\n", "007,2015-03,16");
        file("bare list of dates", "holidays", "25/12/2021\n01/01/2022\n", "2021-12-25\n2022-01-01");
        file("settings", "settings",
             "scenario;key;value;distribution\nb;factor.dry;1,049;normal(sd=0,01)\n"
             "b;overlay.x;3%;\"uniform(0;0,05)\"\nb;overlay.y;-0,5;\n"
             "b;base_year;Dec-11;\nb;rebase;FULL;\nb;growth;1,5;\n",
             "b,factor.dry,,,,1.049,normal(sd=0.01),\nb,overlay.x,,,,0.03,\"uniform(0,0.05)\",\nb,overlay.y,,"
             ",,-0.5,,\n"
             "b,base_year,,,,2011-12,,\nb,rebase,,,,full,,\nb,growth,,,,\"1,5\",,");
    }

    void otherLayouts() {
        QFETCH(QString, kind);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, rows);
        const ReadResult result = readText(kind, bytes);
        QCOMPARE(rowsOf(result), rows);
        QCOMPARE(rowsOf(readText(kind, bytes, result.inferred.toText())), rows);
    }

    void ambiguityIsAsked_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("answer");
        QTest::addColumn<QString>("rows");
        const auto file = [](const char* option, const QString& kind, const QByteArray& bytes, int answer,
                             const QString& rows) {
            QTest::newRow(option) << kind << bytes << answer << rows;
        };
        file("decimal", "data", "a;b\n1.234;5\n", 1, "1234,5");
        file("date-order", "holidays", "date\n01/02/2024\n", 1, "2024-01-02");
        file("encoding", "data", "a,b\n\xC1\xE8\xDE\xED\xE1,1\n", 3, "Αθήνα,1");
        file("column", "distribution_input", "date,north,south\n2021-01-05,1,2\n", 1, ",2021-01-05,2,,");
        file("unit", "distribution_input", "date,DI (mgd)\n2021-01-05,1\n", 1, ",2021-01-05,4.54609,,");
        file("values", "metering", "strategy,zone,2022-23,2023-24\ns,N,5,\n", 0, "s,N,2022-23,5,,,");
    }

    void ambiguityIsAsked() {
        QFETCH(QString, kind);
        QFETCH(QByteArray, bytes);
        QFETCH(int, answer);
        QFETCH(QString, rows);
        ReadResult result = readText(kind, bytes);
        QCOMPARE(result.questions.size(), 1U);
        const Question& question = result.questions.front();
        QCOMPARE(question.option, QTest::currentDataTag());
        VERIFY_MENTIONS(result.problems, Error, "--" + question.option);
        QCOMPARE(result.inferred.set(question.option, question.choices.at(answer).value), "");
        QCOMPARE(rowsOf(readBytes(kind, bytes, "file", result.inferred)), rows);
    }

    void lateEvidenceRereadsTheColumn() {
        const ReadResult result =
            readText("data", "d;x;c\n" + QByteArray("01/02/2024;1.234;1\n").repeated(400) +
                                 QByteArray("01/13/2024;0,5;abc\n").repeated(200));
        QCOMPARE(rowsOf(result).section('\n', 0, 0), "2024-01-02,1234,1");
        QVERIFY(result.table.column("c").isText());
    }

    void faultsAreNamed() {
        const ReadResult result = readText(
            tables::distributionInput,
            "Title\n\ndate,ml_d,remark\n2021-01-01,1.5,\"a\nb\"\n2021-01-02,2.5,\n2021-01-03,\"0,435\",\n"
            "2021-02-30,#REF!,\n2021-01-05,0,435,\n2021-01-06,about 3,\n");
        VERIFY_MENTIONS(result.problems, Error, "row 7", "0,435", "decimal points");
        VERIFY_MENTIONS(result.problems, Error, "row 8", "not a date");
        VERIFY_MENTIONS(result.problems, Error, "row 8", "#REF!");
        VERIFY_MENTIONS(result.problems, Error, "row 9", "more cells");
        VERIFY_MENTIONS(result.problems, Error, "row 10", "not a number");
        VERIFY_MENTIONS(result.problems, Warning, "left out: remark");
        QCOMPARE(result.table.place(1).row, 6);
        QVERIFY(result.table.column("ml_d").isBlank(2));
        VERIFY_MENTIONS(readText("data", "a,b\n1,\"2\n3,4\n").problems, Error, "row 2", "never closed");
        VERIFY_MENTIONS(readText("distribution_input", "date,DI (m3)\n2021-01,500\n2021-02,600\n").problems,
                        Error, "not days", "--unit");
        VERIFY_MENTIONS(readText("data", "").problems, Error, "nothing in it");
        VERIFY_MENTIONS(readText("data", "a,b\n" + QByteArray(5'000'000, 'x')).problems, Error,
                        "limit of 4 MB");
        VERIFY_MENTIONS(readText("growth", "forecast,year,pop,homes\np,2021,2,1\n").problems, Error,
                        "--fill zone=");
        VERIFY_MENTIONS(readText("holidays", "date\n2021-01-01\n", "column dte=date").problems, Error, "dte",
                        "Did you mean");
    }

    void bareYearsSayHowTheyWereRead() {
        const QByteArray bytes = "year,pop,homes\n2022,2,1\n";
        const QString fills = "fill zone=N\nfill forecast=p\n";
        VERIFY_MENTIONS(readText("growth", bytes, fills).problems, Note, "2022-23", "--year-is end");
        QCOMPARE(rowsOf(readText("growth", bytes, fills + "year-is end")), "p,N,2021-22,2,1");
    }

    void publishedFormats() {
        const auto file = [](const char* kind, const char* name, const QString& options = {}) {
            return rowsOf(readTable(kind, sourcePath("tests/data/io/") + name, told(options)));
        };
        QCOMPARE(file("weather", "station.txt"),
                 "Synthetic Point,2000-01,8.1,-2.9,,43.5,,\nSynthetic Point,2000-02,,2,,,52.3,\n"
                 "Synthetic Point,2000-03,9.5,3,,12,71.6,\nSynthetic Point,2000-04,12,4,,20,100.5,");
        QCOMPARE(file("holidays", "holidays.json"), "2030-01-01,First");
        QCOMPARE(file("holidays", "holidays.json", "sheet Scotland"), "2030-01-01,First\n2030-01-02,Second");
        QCOMPARE(file("growth", "years-across.csv"),
                 "plan,North,2021-22,2600,1000\nplan,North,2022-23,2650,1010");
    }

    void pasting() {
        const std::vector<ColumnSchema>& growth = findSchema(tables::growth)->columns;
        const std::vector<ColumnSchema> fromYear(growth.begin() + 2, growth.end());
        QCOMPARE(rowsOf(readPastedCells("Dec-11\t2,600\r\n\t\r\n2013\t5\r\n", fromYear)),
                 "2011-12,2600\n,\n2013-14,5");
        QCOMPARE(rowsOf(readPastedCells("Year\tPopulation (000s)\n2013\t2,6\n", fromYear)), "2013-14,2600");
        VERIFY_MENTIONS(readPastedCells("1\t2\t3\t4", fromYear).problems, Error, "room for 3");
        QCOMPARE(rowsOf(readClipboard("shares", "Area\tZone\tShare (%)\nMôn\tN\t25\n")), "Môn,N,0.25");
    }

    void cancelling() {
        Progress* owner = nullptr;
        Progress progress([&owner](double fraction) {
            if (fraction > 0.1)
                owner->cancel();
        });
        owner = &progress;
        const ReadResult result =
            readBytes("data", "a,b\n" + QByteArray("1,2\n").repeated(200'000), "file", {}, &progress);
        QVERIFY(result.cancelled && !result.ok() && result.table.columnCount() == 0);
    }

    /// Long enough that quoted cells and line ends fall across the reader's pieces.
    void ourOwnCsvReadsBackExactly() {
        std::mt19937_64 random(5);
        const QStringList pieces = {"=", "1+1", "\"", ",",   ";", "\t", "\r\n",
                                    " ", "'",   "é",  "<b>", "@", "NA", "#N/A"};
        Table table = findSchema(tables::growth)->emptyTable();
        for (int row = 0; row < 20000; ++row) {
            QString zone = pieces.at(static_cast<qsizetype>(random() % pieces.size()));
            while (random() % 3 != 0)
                zone += pieces.at(static_cast<qsizetype>(random() % pieces.size()));
            table.appendRow({zone, zone, 2000.0 + row % 100,
                             static_cast<double>(random() % 9000 + 1000) / 1000,
                             row % 7 == 0 ? blank : static_cast<double>(random()) / 3e15});
        }
        const ReadResult result = readText(tables::growth, csvOf(table).toUtf8());
        QCOMPARE(describe(result.problems), "");
        QVERIFY(result.table == table);
    }

    void damagedFilesGiveProblemsAndNothingWorse() {
        std::mt19937_64 random(6);
        for (const QFileInfo& seed : QDir(sourcePath("tests/data/io")).entryInfoList(QDir::Files)) {
            QFile file(seed.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QByteArray whole = file.readAll();
            for (int trial = 0; trial < 60; ++trial) {
                QByteArray bytes = whole;
                for (int change = 0; change <= whole.size() / 500; ++change)
                    bytes[static_cast<qsizetype>(random() % bytes.size())] = static_cast<char>(random());
                const ReadResult result = readText(trial % 2 == 0 ? "growth" : "data", bytes);
                QVERIFY(result.table.columnCount() > 0 || result.problems.hasErrors());
            }
        }
    }
};

QTEST_GUILESS_MAIN(TableReaderTest)
#include "table_reader_test.moc"
