#include "core/base/parallel.h"
#include "core/base/period.h"
#include "core/base/suggest.h"
#include "core/base/table.h"

#include <QTest>

#include <atomic>
#include <bit>
#include <random>

using namespace tapcast;

class ValuesTest : public QObject {
    Q_OBJECT

private slots:
    void yearsReadInEveryUsualSpelling() {
        for (const QString text : {"2021-22", "2021/22", "2021-2022", " 2021 – 22", "2021"})
            QCOMPARE(parseYear(text), 2021);
        QCOMPARE(parseYear(u"2099-00"), 2099);
        QCOMPARE(formatYear(2099), "2099-00");
        QCOMPARE(formatYear(2021, YearStyle::Calendar), "2021");
        for (const QString text : {"", "21-22", "2021-23", "2021-", "2021-22x", "20210", "2021.5", "0000"})
            QVERIFY2(!parseYear(text), qPrintable(text));
        QCOMPARE(yearOf({2022, 3, 31}, 4), 2021);
        QCOMPARE(yearOf({2022, 4, 1}, 4), 2022);
    }

    void everyDoubleReadsBackExactly() {
        std::mt19937_64 random(1);
        for (int trial = 0; trial < 20000; ++trial) {
            const double number = trial % 2 ? std::bit_cast<double>(random())
                                            : std::ldexp(static_cast<double>(random()), trial % 90 - 90);
            if (std::isnormal(number))
                QVERIFY2(parseNumber(formatNumber(number)) == number, qPrintable(formatNumber(number)));
        }
        QCOMPARE(formatNumber(100000), "100000");
        QCOMPARE(formatNumber(-0.0), "0");
        QCOMPARE(formatNumber(blank), "");
        QCOMPARE(formatRounded(-0.001, 2), "0.00");
    }

    void onlyPlainFiniteNumbersParse() {
        for (const QString text : {"", "nan", "inf", "1e999", "0,435", "1 000", "3%", "+-1", "0x10"})
            QVERIFY2(!parseNumber(text), qPrintable(text));
        QCOMPARE(parseNumber(u" +1.5e3 "), 1500.0);
    }

    void monthsAndDaysStayApart() {
        for (const QString text : {"1946-01", "1946-01-01", "2024-02-29"})
            QCOMPARE(Period::fromNumber(Period::fromText(text).value().toNumber()).toText(), text);
        QVERIFY(!Period::fromText(u"2023-02-29"));
        QCOMPARE(formatTime(parseTime(u"2021-10-31T02:30:00").value()), "2021-10-31T02:30:00");
    }

    void aCopyOfATableIsIndependent() {
        Table table("t", {{"name"}, {"count", ColumnType::Number}});
        table.appendRow({QString("a"), 1.0});
        table.appendRow({QString("b")});
        Table copy = table;
        QVERIFY(copy == table);
        copy.set(0, 0, QString("c"));
        QCOMPARE(table.text(0, 0), "a");
        QVERIFY(copy != table);
        copy.set(0, 0, QString("a"));
        QVERIFY(copy == table);
        QCOMPARE(copy.column(0).distinct(), (QStringList{"a", "b"}));
    }

    void aFilteredRowKeepsItsLine() {
        Table table("t", {{"n", ColumnType::Number}});
        table.appendRow({1.0});
        table.appendRow({2.0});
        table.setOrigin({"t.csv", {}, {4, 9}});
        QCOMPARE(describe(table.filtered([](qsizetype row) { return row == 1; }).place(0, "n")),
                 "t.csv, row 9, column n");
    }

    void suggestionsNameTheLikelyWord() {
        QCOMPARE(suggest("basline", {"baseline", "high"}), "Did you mean \"baseline\"?");
        QCOMPARE(suggest("zzz", {"baseline", "high"}), "Use one of: baseline, high.");
    }

    void parallelWorkIsDoneOnceAndFailuresSurface() {
        std::atomic<int> sum = 0;
        parallelFor(100, 3, [&](int index, int) { sum += index; });
        QCOMPARE(sum.load(), 4950);
        QVERIFY_THROWS_EXCEPTION(std::range_error,
                                 parallelFor(9, 3, [](int, int) { throw std::range_error("x"); }));
    }
};

QTEST_GUILESS_MAIN(ValuesTest)
#include "values_test.moc"
