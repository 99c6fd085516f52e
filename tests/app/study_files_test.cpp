#include "tests/support/programs.h"
#include "tests/support/projects.h"

#include <QDate>
#include <QTemporaryDir>

using namespace tapcast::test;

namespace {

ProgramRun run(const QString& line) {
    return cli(QProcess::splitCommand(line));
}

void writeRows(const QString& name, const QString& headings, int rows,
               const std::function<QString(int)>& rowAt) {
    QString text = headings + '\n';
    for (int row = 0; row < rows; ++row)
        text += rowAt(row) + '\n';
    QFile file(name);
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) > 0);
}

const QDate start(2018, 1, 1);

QString dayText(int days) {
    return start.addDays(days).toString(Qt::ISODate);
}

QString monthText(int months) {
    return start.addMonths(months).toString("yyyy-MM");
}

/// 1 Ml/d on 500 properties.
QString steadyMonth(int month) {
    return QString("%1,%2").arg(monthText(month)).arg(1000 * start.addMonths(month).daysInMonth());
}

QStringList columnOf(const ProgramRun& printed, const QString& name) {
    QStringList cells;
    for (const QString& line : printed.lines().mid(1))
        cells << line.split(',').value(printed.lines().front().split(',').indexOf(name));
    return cells;
}

} // namespace

/// Studies' files as utilities have them: each is read rightly, or refused with the reason.
class StudyFilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { QDir::setCurrent(m_folder.path()); }

    void twoBillsInAMonthAddTheirDays() {
        writeRows("bills.csv", "location,date,use (m3),days", 40,
                  [](int bill) { return "A," + dayText(28 * bill) + ",28,28"; });
        const ProgramRun cleaned = run("screen bills.csv --table cleaned --threshold-unit m3/d");
        QCOMPARE(cleaned.lines().size(), 1 + 36);
        for (const QString& use : columnOf(cleaned, "use"))
            COMPARE_CLOSE(use.toDouble(), 1);
    }

    void halfYearlyBillsCoverSixMonths() {
        writeRows("bills.csv", "location,month,use (m3)", 8,
                  [](int bill) { return "A," + monthText(5 + 6 * bill) + ",184"; });
        COMPARE_CLOSE(run("screen bills.csv --table cleaned --threshold-unit m3/d").last("use").toDouble(),
                      1);
        writeRows("bills.csv", "location,month,use (m3)", 8,
                  [](int bill) { return "A," + monthText(12 * bill) + ",365"; });
        VERIFY_RUN(run("screen bills.csv"), 0, "not 1, 2, 3 or 6 months apart");
    }

    void aHalfYearlyBillMayComeEarly() {
        writeRows("bills.csv", "location,month,use (m3)", 8,
                  [](int bill) { return "A," + monthText(6 * bill - (bill == 4 ? 1 : 0)) + ",184"; });
        QCOMPARE(run("screen bills.csv --table cleaned --threshold-unit m3/d").lines().size(), 1 + 8);
    }

    void aFolderOfResultsSparesTheInputAndTakesNewTables() {
        QVERIFY(QDir().mkdir("clean"));
        writeRows("clean/weather.csv", "date,rain", 3, [](int month) { return monthText(month) + ",5"; });
        VERIFY_RUN(run("read weather clean/weather.csv --out clean"), 1, "own input");
        VERIFY_RUN(run("new town.tapcast --example south-staffs"), 0, "");
        VERIFY_RUN(run("unpack town.tapcast town"), 0, "");
        QFile::remove("town/weather.csv");
        VERIFY_RUN(run("read weather clean/weather.csv --out town/weather.csv"), 0, "");
    }

    void aPlainHeadingComesBeforeABracketedOne() {
        writeRows("daily.csv", "property,date,Consumption (night) (l),Consumption", 9,
                  [](int day) { return "A," + dayText(day) + ",30,400"; });
        QCOMPARE(run("regress daily.csv --daily --table homes").last("phc"), "400");
    }

    void accountsMayBeReadOnDifferentDays() {
        writeRows("use.csv", "account,date,amount,unit", 96, [](int row) {
            const QDate month = start.addMonths(row / 2);
            return QString("%1,%2,%3,Ml")
                .arg(row % 2)
                .arg(month.addDays(9 + row % 2).toString(Qt::ISODate))
                .arg(month.daysInMonth());
        });
        COMPARE_CLOSE(run("nonresidential use.csv --volume-column amount").last("ml_d").toDouble(), 2);
    }

    void dailyFlowsKeepTheirDaysThroughAClockChange() {
        writeRows("flows.csv", "time,101,102", 200, [](int day) {
            return QString("%1 00:00,%2,%3").arg(dayText(day)).arg(10 + day % 7).arg(day == 5 ? "ERR" : "4");
        });
        const ProgramRun series = run("flows flows.csv --timezone Europe/London --table series");
        VERIFY_RUN(series, 0, "101," + dayText(150) + "T00:00:00+00:00,13,");
        QVERIFY(series.err.contains("\"ERR\" were taken as missing"));
    }

    void seasonsFollowTheWarmthOfTheirMonths() {
        const auto seasons = [](const std::function<bool(int month)>& logged, const QString& options) {
            writeRows("flows.csv", "time,A", 365 * 24, [&](int hour) {
                const int month = start.addDays(hour / 24).month();
                const int level = month == 7 || month == 8 ? 30 : month >= 5 && month <= 10 ? 20 : 10;
                return QString("%1 %2:00,%3")
                    .arg(dayText(hour / 24))
                    .arg(hour % 24, 2, 10, QChar('0'))
                    .arg(logged(month) ? QString::number(level + hour % 24 / 10.0) : "");
            });
            QString letters;
            for (const QString& season : columnOf(run("flows flows.csv --table months " + options), "season"))
                letters += season.left(1);
            return letters;
        };
        QCOMPARE(seasons([](int) { return true; }, "--cut 5"), "wwwwssssssww");
        QCOMPARE(seasons([](int month) { return month >= 4 && month <= 11; }, {}).count('w'), 2);
        QVERIFY(!seasons([](int month) { return month < 5 || month > 9; }, {}).contains('s'));
        QCOMPARE(seasons([](int month) { return month == 4 || month == 5; }, {}), "nnnwwnnnnnnn");
    }

    void numberedAreasAreNoIndex() {
        writeRows("areas.csv", "Area ID,a,b,c", 30, [](int area) {
            return QString("%1,%2,%3,%4")
                .arg(101 + area)
                .arg(area % 7)
                .arg(area % 7 + area % 2)
                .arg(area % 7 - area % 3);
        });
        QCOMPARE(columnOf(run("profile areas.csv --factors 1"), "index"), (QStringList{"a", "b", "c"}));
        VERIFY_RUN(run("profile areas.csv --table predictions"), 0, "needs --consumption");
        writeRows("register.csv", "connection,dma", 1, [](int) { return "c,A"; });
        writeRows("clients.csv", "connection,type", 1, [](int) { return "c,Public house"; });
        VERIFY_RUN(run("profile register.csv --clients clients.csv"), 1, "Public house");
        const QStringList types = {"Domestic (metered)", "RESIDENTIAL_SINGLE", "Commercial premises",
                                   "Industrial/Commercial", "Businesses"};
        writeRows("clients.csv", "connection,type", 5, [&](int row) { return "c," + types[row]; });
        const QString said = run("profile register.csv --clients clients.csv").err;
        for (const QString& type : types)
            QVERIFY2(!said.contains(type), qPrintable(said));
    }

    void aMonitorsUnitsAreConverted() {
        const auto reading = [](int day) { return "A," + dayText(day) + ",0.32"; };
        writeRows("daily.csv", "property,date,Consumption (m3)", 9, reading);
        QCOMPARE(run("regress daily.csv --daily --table homes").last("phc"), "320");
        writeRows("daily.csv", "property,date,used", 9, reading);
        QCOMPARE(
            run("regress daily.csv --daily --table homes --column litres=used --unit litres=m3").last("phc"),
            "320");
    }

    void aMonitorSaysWhatItThrowsAway() {
        writeRows("daily.csv", "property,date,litres,metered", 20,
                  [](int row) { return QString("%1,%2,300,%1").arg(row % 2).arg(dayText(row)); });
        VERIFY_RUN(run("regress daily.csv --daily --table homes"), 0, "\"metered\" drops 50%");
        writeRows("daily.csv", "property,date,litres", 20,
                  [](int row) { return "A," + dayText(row / 4) + ",80"; });
        VERIFY_RUN(run("regress daily.csv --daily --table homes"), 1, "repeat a day");
    }

    void longIdentifiersKeepEveryDigit() {
        writeRows("ids.csv", "id,x", 2, [](int row) { return QString("12345678901234567%1,1").arg(row); });
        QCOMPARE(columnOf(run("read data ids.csv"), "id"),
                 (QStringList{"123456789012345670", "123456789012345671"}));
    }

    void nonResidentialUnitsAreConverted() {
        writeRows("use.csv", "month,billed,Properties (000s)", 48,
                  [](int month) { return steadyMonth(month) + ",0.5"; });
        const ProgramRun levels = run("nonresidential use.csv --column volume=billed --unit volume=litres");
        COMPARE_CLOSE(levels.last("properties").toDouble(), 500);
        COMPARE_CLOSE(levels.last("ml_d").toDouble(), 0.001);
    }

    void aUnitCountsWhereverTheFileStatesIt() {
        for (const auto& [headings, after] : {std::pair("month,volume\n,Ml", ""),
                                              {"Units: Ml\nmonth,volume", ""},
                                              {"month,volume_ml", ""},
                                              {"month,volume,unit", ",Ml"}}) {
            writeRows("use.csv", headings, 48,
                      [ending = after](int month) { return steadyMonth(month) + ending; });
            COMPARE_CLOSE(run("nonresidential use.csv").last("ml_d").toDouble(), 1000);
        }
        writeRows("daily.csv", "property,date,Consumption (l/prop/day)", 9,
                  [](int day) { return "A," + dayText(day) + ",320"; });
        QCOMPARE(run("regress daily.csv --daily --table homes").last("phc"), "320");
    }

    void aTotalSegmentIsLeftOut() {
        writeRows("use.csv", "month,volume,segment", 96,
                  [](int row) { return steadyMonth(row % 48) + (row < 48 ? ",Shops" : ",Total"); });
        QCOMPARE(columnOf(run("nonresidential use.csv"), "segment"), QStringList{"Shops"});
    }

    void sideTablesOfFlowsAreTakenAsMeant() {
        writeRows("flows.csv", "time,A,B", 72, [](int hour) {
            return QString("%1 %2:00,%3,4")
                .arg(dayText(hour / 24))
                .arg(hour % 24, 2, 10, QChar('0'))
                .arg(10 + hour % 2);
        });
        writeRows("meters.csv", "DMA name,meter,direction", 2,
                  [](int row) { return row == 0 ? "Z,A,in" : "Z,B,out"; });
        QCOMPARE(run("flows flows.csv --meters meters.csv --table series").last("flow"), "7");
        writeRows("areas.csv", "dma,clients", 2, [](int) { return "A,100"; });
        VERIFY_RUN(run("flows flows.csv --areas areas.csv"), 1, "listed twice");
        VERIFY_RUN(run("flows flows.csv --meters meters.csv --out meters.csv"), 1, "own input");
    }

    void climateInKelvinIsConverted() {
        const auto degrees = [](int month) { return 15 + month * month % 7; };
        writeRows("use.csv", "month,volume", 48, [&](int month) {
            return QString("%1,%2")
                .arg(monthText(month))
                .arg((900 + 10 * degrees(month)) * start.addMonths(month).daysInMonth());
        });
        writeRows("weather.csv", "date,tmax", 48,
                  [&](int month) { return QString("%1,%2").arg(monthText(month)).arg(degrees(month)); });
        const auto ratio = [](const QString& heading, const QString& value) {
            writeRows("climate.csv", "member,date," + heading, 12,
                      [&](int month) { return "a," + monthText(month) + ',' + value; });
            return run("nonresidential use.csv --weather weather.csv --climate climate.csv --table climate");
        };
        const double expected = ratio("tmax", "20").last("ratio").toDouble();
        QVERIFY(expected > 1.01);
        COMPARE_CLOSE(ratio("tmax (K)", "293.15").last("ratio").toDouble(), expected);
        COMPARE_CLOSE(ratio("tmax (°F)", "68").last("ratio").toDouble(), expected);
        VERIFY_RUN(ratio("tmax", "293.15"), 1, "beyond any weather");
    }

    void aWorksThatShutsEachDecemberIsModelled() {
        writeRows("use.csv", "month,volume", 48,
                  [](int month) { return month % 12 == 11 ? monthText(month) + ",0" : steadyMonth(month); });
        COMPARE_CLOSE(run("nonresidential use.csv").last("ml_d").toDouble(), 334.25 / 365.25);
    }

    void nonResidentialRowsMustBeMonths() {
        writeRows("use.csv", "month,volume", 900, [](int day) { return dayText(day) + ",1000"; });
        VERIFY_RUN(run("nonresidential use.csv"), 1, "not monthly totals");
        writeRows("use.csv", "month,volume", 50, [](int month) { return steadyMonth(std::min(month, 47)); });
        VERIFY_RUN(run("nonresidential use.csv"), 0, "added to it: 2");
    }

    void aSegmentWithoutAModelIsMissedAloud() {
        writeRows("use.csv", "month,volume,property_type,large_user", 48 + 48 + 6, [](int row) {
            return steadyMonth(row % 48) + (row < 48   ? ",commercial,0"
                                            : row < 96 ? ",commercial,1"
                                                       : ",industrial,0");
        });
        VERIFY_RUN(run("new plan.tapcast --example south-staffs"), 0, "");
        VERIFY_RUN(run("new draft.tapcast --example south-staffs"), 0, "");
        VERIFY_RUN(run("nonresidential use.csv --preset sydney --save plan.tapcast"), 0, "");
        const ProgramRun balance =
            run("forecast plan.tapcast --table balance --zone company --planning nyaa");
        COMPARE_CLOSE(balance.last("metered_non_household").toDouble(), 1);
        QVERIFY(balance.err.contains("could not model industrial"));
        COMPARE_CLOSE(run("diff draft.tapcast plan.tapcast --scenario baseline --planning nyaa")
                          .last("distribution_input")
                          .toDouble(),
                      1.02 / 0.999);
    }

    void halfYearlyReadsAreRefusedAsSuch() {
        writeRows("reads.csv", "property,start,end,volume", 100, [](int row) {
            return QString("%1,%2,%3,60")
                .arg(row / 10)
                .arg(dayText(row % 10 * 182), dayText(row % 10 * 182 + 182));
        });
        VERIFY_RUN(run("panel reads.csv"), 1, "one for each quarter");
    }
};

QTEST_GUILESS_MAIN(StudyFilesTest)
#include "study_files_test.moc"
