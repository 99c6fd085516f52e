#include "tests/support/regression.h"

#include <QRegularExpression>

using namespace tapcast;
using namespace tapcast::test;

namespace {

/// The lines of expected.csv by case, each as table, row, column and value. reference.R made them with
/// R 4.2.2, car and sandwich.
QMap<QString, QList<QStringList>> referenceCases() {
    QMap<QString, QList<QStringList>> cases;
    for (const QString& line : linesOf(sourcePath("tests/data/regression/expected.csv")).mid(1)) {
        if (!line.isEmpty())
            cases[line.section(';', 0, 0)] << line.split(';').mid(1);
    }
    return cases;
}

double correctDigits(double actual, double certified) {
    return -std::log10(std::abs(actual - certified) / (certified == 0 ? 1 : std::abs(certified)));
}

} // namespace

class RegressionReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithR_data() {
        QTest::addColumn<QString>("name");
        for (const QString& name : referenceCases().keys())
            QTest::newRow(qPrintable(name)) << name;
    }

    void agreesWithR() {
        QFETCH(QString, name);
        const bool concord = name.startsWith("water81");
        if (concord) {
            SKIP_WITHOUT_REAL_DATA();
        }
        const Table data = tableFrom(linesOf(concord ? realDataPath("households/concord.csv")
                                                     : sourcePath("tests/data/regression/homes.csv")));
        const QStringList parts = name.split('|');
        const QList<QStringList> expected = referenceCases().value(name);
        QStringList tables;
        for (const QStringList& line : expected)
            tables << line[0];
        const Analysed result(
            data,
            {{"formula",
              name.contains('~') ? parts[0] : "phc ~ adults + children + type + garden + log(value)"},
             {"select", parts.value(1)},
             {"direction", parts.value(2)},
             {"cluster", name == "clustered" ? "property" : ""},
             {"train-years", "2016"}},
            tables);
        if (parts.size() > 1)
            QCOMPARE(result.table("path").rowCount(), expected.size());
        for (qsizetype index = 0; index < expected.size(); ++index) {
            const QStringList& line = expected[index];
            const Table& table = result.table(line[0]);
            if (line[0] == "path") // R names an interaction by the order in which its terms came in.
                QCOMPARE(table.column("term").text(index).split(':').size(), line[1].split(':').size());
            if (line[0] == "path" && !line[1].contains(':'))
                QCOMPARE(table.column("term").text(index), line[1]);
            const double actual =
                line[0] == "path" ? table.column("score").number(index) : result(line[0], line[1], line[2]);
            QVERIFY2(line[3].isEmpty() ? isBlank(actual) : correctDigits(actual, line[3].toDouble()) > 9,
                     qPrintable(line.join(' ') + " but found " + formatNumber(actual)));
        }
    }

    void hasSevenDigitsOfNist_data() {
        QTest::addColumn<QString>("terms");
        QTest::newRow("Norris") << "x";
        QTest::newRow("Pontius") << "x + I(x^2)";
        QTest::newRow("NoInt1") << "x - 1";
        QTest::newRow("NoInt2") << "0 + x";
        QTest::newRow("Filip") << "poly(x, 10, raw = TRUE)";
        QTest::newRow("Longley") << ".";
        for (int set = 1; set <= 5; ++set)
            QTest::addRow("Wampler%d", set) << "x + I(x^2) + I(x^3) + I(x^4) + I(x^5)";
    }

    void hasSevenDigitsOfNist() {
        SKIP_WITHOUT_REAL_DATA();
        QFETCH(QString, terms);
        QStringList lines = linesOf(realDataPath(QString("nist/%1.dat").arg(QTest::currentDataTag())));
        for (QString& line : lines)
            line = line.simplified().replace(' ', ',');
        const Analysed result(tableFrom(QStringList{terms == "." ? "y,a,b,c,d,e,f" : "y,x"} + lines.mid(60)),
                              {{"formula", "y ~ " + terms}}, {"coefficients", "fit"});
        const Table& table = result.table("coefficients");
        const QStringList certified = lines.mid(30, 30).filter(QRegularExpression("^B\\d+,"));
        QCOMPARE(table.rowCount(), certified.size());
        double fewest = 16;
        const auto check = [&fewest](double actual, const QString& line, int field) {
            const double digits = correctDigits(actual, line.section(',', field, field).toDouble());
            fewest = std::isnan(digits) ? 0 : std::min(fewest, digits);
        };
        for (qsizetype term = 0; term < certified.size(); ++term) {
            check(table.column("estimate").number(term), certified[term], 1);
            check(table.column("std_error").number(term), certified[term], 2);
        }
        check(result("fit", "residual_se"),
              lines.filter(QRegularExpression("^Standard,Deviation,[0-9]")).front(), 2);
        check(result("fit", "r_squared"), lines.filter("R-Squared,").front(), 1);
        qInfo("fewest correct digits: %.1f", fewest);
        QVERIFY(fewest >= 7);
    }
};

QTEST_GUILESS_MAIN(RegressionReferenceTest)
#include "regression_reference_test.moc"
