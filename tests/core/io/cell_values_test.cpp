#include "core/base/period.h"
#include "core/base/unit_conversion.h"
#include "core/io/text_guard.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/year_text.h"
#include "tests/support/projects.h"

#include <QLocale>
#include <QTest>

#include <random>

using namespace tapcast;
using namespace tapcast::io;

class CellValuesTest : public QObject {
    Q_OBJECT

private slots:
    void numbersUnderEachMark() {
        const std::vector<std::array<const char*, 3>> cases = {{"0,435", "", "0.435"},
                                                               {"291.540", "291.54", "291540"},
                                                               {"1,234", "1234", "1.234"},
                                                               {"1,234.5", "1234.5", ""},
                                                               {"1.234,5", "", "1234.5"},
                                                               {"1\u00A0234,5", "", "1234.5"},
                                                               {"1'234'567", "1234567", "1234567"},
                                                               {"1.171.075", "", "1171075"},
                                                               {"1234,567", "", "1234.567"},
                                                               {"(12.5)", "-12.5", ""},
                                                               {"−3", "-3", "-3"},
                                                               {"1,5E+03", "", "1500"},
                                                               {".5", "0.5", ""},
                                                               {"1,23,4", "", ""},
                                                               {"12 34", "", ""},
                                                               {"inf", "", ""},
                                                               {"1e999", "", ""},
                                                               {"--1", "", ""},
                                                               {"1e", "", ""},
                                                               {"-", "", ""},
                                                               {"%", "", ""}};
        for (const auto& [text, point, comma] : cases) {
            const NumberReading reading = readNumber(text);
            QCOMPARE(text + (' ' + formatNumber(reading.withPoint)), text + (' ' + QString(point)));
            QCOMPARE(text + (' ' + formatNumber(reading.withComma)), text + (' ' + QString(comma)));
        }
    }

    void anyNumberReadsBackExactly() {
        std::mt19937_64 random(1);
        for (int trial = 0; trial < 20000; ++trial) {
            const double scale = std::pow(10.0, static_cast<int>(random() % 40) - 20);
            const double number = (static_cast<double>(random() >> (random() % 60)) - 1000) * scale;
            QString text = formatNumber(number);
            QVERIFY2(readNumber(text.toStdString()).withPoint == number, qPrintable(text));
            QVERIFY2(readNumber(text.replace('.', ',').toStdString()).withComma == number, qPrintable(text));
        }
    }

    void numbersAsLocalesWriteThem() {
        std::mt19937_64 random(2);
        for (const char* name : {"en_GB", "de_DE", "fr_FR", "de_CH", "el_GR"}) {
            const QLocale locale(name);
            const DecimalMark mark = locale.decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
            for (int trial = 0; trial < 2000; ++trial) {
                const double number =
                    (static_cast<double>(random() % 10'000'000'000 >> trial % 30) - 500) / 1000;
                const QString text = locale.toString(number, 'f', 3);
                QVERIFY2(readNumber(text.toStdString()).with(mark) == number, qPrintable(text));
            }
        }
    }

    void datesAsQtWritesThem() {
        std::mt19937_64 random(3);
        for (int trial = 0; trial < 1000; ++trial) {
            const QDate date = QDate(1940, 1, 1).addDays(static_cast<qint64>(random() % 36500));
            const QTime time = QTime(0, 0).addSecs(static_cast<int>(random() % 86400));
            const double day = Period{date}.toNumber();
            for (const char* form : {"yyyy-MM-dd", "yyyy/M/d", "dd/MM/yyyy", "d/M/yy", "dd.MM.yyyy",
                                     "d MMM yyyy", "dd-MMM-yy", "MMMM d, yyyy", "ddd d MMMM yyyy"})
                QCOMPARE(readDate(date.toString(form).toStdString()).dayFirst, day);
            QCOMPARE(readDate(date.toString("M/d/yyyy").toStdString()).monthFirst, day);
            for (const char* form : {"'T'HH:mm:ss", " h:mm:ss AP"}) {
                const QString text = date.toString(Qt::ISODate) + time.toString(form);
                QCOMPARE(readDate(text.toStdString()).seconds, time.msecsSinceStartOfDay() / 1000.0);
            }
            QCOMPARE(
                dateFromNumber(static_cast<double>(QDate(1899, 12, 30).daysTo(date)), serialOf1970).dayFirst,
                day);
            QCOMPARE(monthHolding(day), (Period{date.addDays(1 - date.day()), true}.toNumber()));
        }
    }

    void whatIsNoDate() {
        for (const char* text :
             {"2023-02-29", "31/04/2021", "2021-13", "12:30", "2021-01-01 25:00", "1.5", "May", "24-Jan"})
            QVERIFY2(!readDate(text).isDate(), text);
        QCOMPARE(readDate("2021-10-31T02:00:00+01:00").utcOffset, 1.0);
        QVERIFY(dateFromNumber(201201, serialOf1970).wholeMonth);
    }

    void years() {
        const auto start = [](const char* text, std::optional<YearIs> yearIs = {}) {
            const std::optional<YearReading> year = readYear(text);
            return year ? year->start(yearIs) : 0;
        };
        for (const char* text : {"2021-22", "2021/22", "2021-2022", "FY22", "FY 2022", "FY21/22", "2021",
                                 "2021.0", "mid-2021", "31/03/2022"})
            QVERIFY2(start(text) == 2021, text);
        for (const char* text : {"Dec-11", "2011-12-01", "01/12/2011", "12/1/2011", "40878"})
            QVERIFY2(start(text) == 2011, text);
        for (const char* text : {"2021-23", "Dec-12", "21", "1066", "2021-06-15", "44287"})
            QVERIFY2(start(text) == 0, text);
        QCOMPARE(start("2099-100"), 2099);
        QCOMPARE(start("2022", YearIs::End), 2021);
        QCOMPARE(start("FY22", YearIs::Start), 2022);
    }

    /// Factors from NIST Special Publication 811, appendix B.
    void units() {
        const auto in = [](double value, const char* from, const char* to) {
            return convertUnit(value, parseUnit(from).value_or(Unit{.size = blank}),
                               parseUnit(to).value_or(Unit{.size = blank}));
        };
        QVERIFY(in(544.628, "'000s", "units") == 544628);
        QVERIFY(in(3.7, "L/s", "m³/h") == 13.32);
        QCOMPARE(in(656870, "m3 per day", "MLD"), 656.87);
        QCOMPARE(in(1, "thousand m3/d", "Ml/d"), 1.0);
        QCOMPARE(in(212, "°F", "deg C"), 100.0);
        COMPARE_WITHIN(in(1, "US mgd", "Ml/d"), 3.785412, 1e-6);
        COMPARE_WITHIN(in(1, "imperial gallons", "litres"), 4.54609, 1e-6);
        COMPARE_WITHIN(in(1, "ccf", "m3"), 2.831685, 1e-6);
        QVERIFY(parseUnit("mgd").value_or(Unit()).eitherGallon);
        QVERIFY(!parseUnit("l/h/d"));
        for (const Dimension each : {Dimension::Count, Dimension::Volume, Dimension::Flow, Dimension::Ratio,
                                     Dimension::Temperature, Dimension::Depth, Dimension::Duration}) {
            for (const QString& name : usualUnits(each)) {
                const std::optional<Unit> unit = parseUnit(name);
                QVERIFY2(unit && unit->dimension == each && !unit->eitherGallon, qPrintable(name));
            }
        }
    }

    void guardedTextNeverRunsAndComesBack() {
        QCOMPARE(guardText("-0.01"), "-0.01");
        QCOMPARE(unguardText("'t Zandt"), "'t Zandt");
        std::mt19937_64 random(4);
        for (int trial = 0; trial < 5000; ++trial) {
            QString text;
            while (random() % 4 != 0)
                text += QString("'=+-@ \ta1").at(static_cast<qsizetype>(random() % 9));
            const QString guarded = guardText(text);
            QCOMPARE(unguardText(guarded), text);
            QVERIFY(guarded.isEmpty() || parseNumber(guarded) ||
                    !QString("=+-@\t").contains(guarded.front()));
        }
    }
};

QTEST_GUILESS_MAIN(CellValuesTest)
#include <array>

#include "cell_values_test.moc"
