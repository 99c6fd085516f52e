#include "core/stats/random.h"
#include "core/studies/regression/formula/evaluate.h"
#include "tests/support/regression.h"

using namespace tapcast;
using namespace tapcast::regression;
using namespace tapcast::test;

namespace {

Table street() {
    return tableFrom({"use,adults,twice,type,town,rooms,floor area,built", "210,1,2,flat,Ely,2,40,1990-04-01",
                      "330,2,4,house,Ely,3,,2001-06-01", "420,3,6,House,Ely,two,95,1975-01-01",
                      "300,2,4,flat,Ely,3,55,2010-09-30", "0,1,2,house,Ely,4,80,1960-01-01",
                      "520,4,8,flat,Ely,5,70,"});
}

} // namespace

class RegressionInputTest : public QObject {
    Q_OBJECT

private slots:
    void explainsByName_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<bool>("isError");
        QTest::addColumn<QString>("part");
        QTest::newRow("dependent") << "use ~ adults + twice" << false << "twice follows exactly from adults";
        QTest::newRow("one level") << "use ~ town" << true << "town has only one level, \"Ely\"";
        QTest::newRow("text") << "use ~ rooms" << true << "\"two\" is text in rooms";
        QTest::newRow("text response") << "type ~ adults" << true << "type holds text";
        QTest::newRow("few rows") << "use ~ type * adults + `floor area`" << true
                                  << "fewer rows (5) than terms (7";
        QTest::newRow("unknown") << "use ~ adlts" << true << "adults";
        QTest::newRow("log of 0") << "log(use) ~ adults" << false << "log(use) cannot be worked out";
        QTest::newRow("case") << "use ~ type" << false << "count as different levels";
        QTest::newRow("square") << "use ~ adults^2" << false << "I(adults^2)";
        QTest::newRow("ratio") << "use ~ adults/twice" << true << "I(a/b)";
        QTest::newRow("no tilde") << "use + adults" << true << "no ~";
        QTest::newRow("unfinished") << "use ~ log(adults" << true << "ends too soon";
        QTest::newRow("space") << "use ~ floor area" << true << "backticks";
        QTest::newRow("function") << "use ~ sin(adults)" << true << "sin cannot be used";
        QTest::newRow("long") << "use ~ " + QString(5000, '(') << true << "too long";
    }

    void explainsByName() {
        QFETCH(QString, formula);
        QFETCH(bool, isError);
        QFETCH(QString, part);
        const Analysed result(street(), {{"formula", formula}});
        QVERIFY2(result.says(isError ? Severity::Error : Severity::Warning, part),
                 qPrintable(describe(result.problems)));
        QCOMPARE(result.tables.empty(), isError);
    }

    void accountsForEveryRow() {
        const Analysed result(street(), {{"formula", "log(use) ~ `floor area`"}, {"filter", "adults < 4"}},
                              {"fit", "dropped"});
        QCOMPARE(result("fit", "n"), 3.0);
        QCOMPARE(result("fit", "rows_dropped"), 2.0);
        QCOMPARE(result("fit", "rows_filtered"), 1.0);
        QCOMPARE(result("dropped", "floor area is blank", "rows"), 1.0);
        VERIFY_SAYS(result, Note, "Rows dropped: 2 of 5");
    }

    void filters_data() {
        QTest::addColumn<QString>("test");
        QTest::addColumn<QList<qsizetype>>("rows");
        using Rows = QList<qsizetype>;
        QTest::newRow("text") << "type == 'HOUSE'" << Rows{1, 2, 4};
        QTest::newRow("bare word") << "type = flat & adults > 1" << Rows{3, 5};
        QTest::newRow("blank fails") << "!(`floor area` > 60)" << Rows{0, 3};
        QTest::newRow("blank need not matter") << "`floor area` > 90 | adults == 2" << Rows{1, 2, 3};
        QTest::newRow("list") << "adults %in% c(1, 4)" << Rows{0, 4, 5};
        QTest::newRow("date") << "\"2000-01-01\" <= built" << Rows{1, 3};
        QTest::newRow("gap") << "is.na(built)" << Rows{5};
        QTest::newRow("precedence") << "-adults^2 + 2 * 3 == 2" << Rows{1, 3};
    }

    void filters() {
        QFETCH(QString, test);
        QFETCH(QList<qsizetype>, rows);
        Problems problems;
        QCOMPARE(rowsPassing(test, street(), "filter", problems).value(), rows);
    }

    void refusesADateThatWouldBeASubtraction() {
        const Analysed result(street(), {{"formula", "use ~ adults"}, {"filter", "built > 2000-01-01"}});
        VERIFY_SAYS(result, Error, "subtraction");
    }

    void takesAChosenReference() {
        const Table data = tableFrom({"y,g", "1,b", "3,b", "10,A", "12,A", "7,c"});
        QCOMPARE(Analysed(data, {{"formula", "y ~ g"}})("coefficients", "(Intercept)", "estimate"), 11.0);
        QCOMPARE(
            Analysed(data, {{"formula", "y ~ g"}, {"reference", "g=b"}})("coefficients", "gA", "estimate"),
            9.0);
        const Analysed wrong(data, {{"formula", "y ~ g"}, {"reference", "g=d"}});
        VERIFY_SAYS(wrong, Error, "no level \"d\"");
    }

    void fillsGaps_data() {
        QTest::addColumn<QString>("how");
        QTest::addColumn<QString>("expected");
        QTest::newRow("interpolate") << "interpolate"
                                     << "8,2,4,,20,";
        QTest::newRow("maximum") << "maximum"
                                 << "8,2,8,20,20,";
        QTest::newRow("mean") << "mean"
                              << "8,2,10,10,20,10";
        QTest::newRow("group mean") << "mean:type"
                                    << "8,2,5,20,20,5";
    }

    void fillsGaps() {
        QFETCH(QString, how);
        QFETCH(QString, expected);
        const Table data = tableFrom({"property,year,type,x", "a,2013,p,8", "a,2010,p,2", "a,2011,p,0",
                                      "b,2010,q,", "b,2011,q,20", "c,2010,p,"});
        Problems problems;
        const GapOptions options =
            readOptions({{"gaps", "x=" + how}, {"erase", "x if x == 0"}}, problems).model.gaps;
        const Table filled = fillGaps(data, options, {}, problems).value();
        QStringList cells;
        for (qsizetype row = 0; row < filled.rowCount(); ++row)
            cells << filled.text(row, 3);
        QCOMPARE(cells.join(','), expected);
    }

    void chainedEquationsKeepASlopeThatTheMeanFlattens() {
        stats::Random random(3);
        Table data("data", {numberHeading("x", {}), numberHeading("z", {}), textHeading("g", {}),
                            numberHeading("y", {})});
        for (int row = 0; row < 3000; ++row) {
            const double z = random.uniform();
            const double x = z + random.uniform();
            data.appendRow({row % 3 == 0 ? blank : x, z,
                            row % 7 == 0 ? ""
                            : z > 0.5    ? "high"
                                         : "low",
                            10 * x + random.uniform()});
        }
        const Analysed result(data, {{"formula", "y ~ x + z + g"}}, {"gaps"});
        QCOMPARE(result("gaps", "n", "chained"), 3000.0);
        COMPARE_NEAR(result("gaps", "x", "drop"), 10, 0.1);
        COMPARE_NEAR(result("gaps", "x", "chained"), 10, 0.1);
        QVERIFY(result("gaps", "x", "mean") < 8.5);
    }

    void findsDuplicates() {
        const Analysed result(tableFrom({"property,year,x", "a,1,5", "a,2,5", "a,1,5", "a,2,6"}), {},
                              {"duplicates"});
        QCOMPARE(result.table("duplicates").rowCount(), 2);
        QCOMPARE(result.table("duplicates").text(0, 2), "row");
        QCOMPARE(result("duplicates", "4", "repeats"), 2.0);
    }

    void neverCrashesOnAFormula() {
        const QStringList pieces = {
            "use",      "adults", "type",  "rooms", "built",  "+",    "-", ":",    "*",       "^",
            "(",        ")",      ",",     "1",     "0",      "2",    ".", "log(", "factor(", "interaction(",
            "relevel(", "I(",     "poly(", "==",    "'flat'", "%in%", "!", "`(`(", "~"};
        stats::Random random(1);
        int fitted = 0;
        for (int trial = 0; trial < 20000; ++trial) {
            QString formula = "use ~";
            for (size_t count = 1 + random.below(6); count > 0; --count)
                formula += ' ' + pieces[static_cast<qsizetype>(random.below(pieces.size()))];
            static const Table data = street();
            const Analysed result(data, {{"formula", formula}, {"select", trial % 2 == 0 ? "aic" : ""}},
                                  {"coefficients", "fit", "vif", "diagnostics", "drivers"});
            QVERIFY2(result.tables.empty() == result.problems.hasErrors(), qPrintable(formula));
            fitted += result.tables.empty() ? 0 : 1;
        }
        QVERIFY(fitted > 500);
    }
};

QTEST_GUILESS_MAIN(RegressionInputTest)
#include "regression_input_test.moc"
