#include "core/stats/least_squares.h"
#include "core/stats/random.h"
#include "tests/support/paths.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::stats;

namespace {

struct Certified {
    std::vector<double> estimates;
    std::vector<double> errors;
    double residualSd = blank;
    double rSquared = blank;
    bool intercept = false;
    std::vector<double> response;
    std::vector<Regressor> regressors;
};

Certified readNist(const QString& name) {
    QFile file(test::realDataPath("nist/" + name + ".dat"));
    file.open(QIODevice::ReadOnly | QIODevice::Text);
    const QStringList lines = QString(file.readAll()).split('\n');
    Certified set;
    for (const QString& line : lines.mid(30, 29)) {
        const QStringList words = line.simplified().split(' ');
        if (words.size() == 3 && words[0].startsWith('B')) {
            set.intercept = set.intercept || words[0] == "B0";
            set.estimates.push_back(words[1].toDouble());
            set.errors.push_back(words[2].toDouble());
        } else if (words.size() == 3 && words[1] == "Deviation") {
            set.residualSd = words[2].toDouble();
        } else if (words[0] == "R-Squared") {
            set.rSquared = words[1].toDouble();
        }
    }
    set.regressors.resize(set.estimates.size() - (set.intercept ? 1 : 0));
    for (const QString& line : lines.mid(60)) {
        const QStringList words = line.simplified().split(' ');
        if (words.size() < 2)
            continue;
        set.response.push_back(words[0].toDouble());
        for (int term = 0; term < std::ssize(set.regressors); ++term)
            set.regressors[term].values.push_back(words.size() > 2 ? words[term + 1].toDouble()
                                                                   : std::pow(words[1].toDouble(), term + 1));
    }
    return set;
}

/// NIST's log relative error; absolute where the certified value is zero.
double digits(double actual, double certified) {
    return -std::log10(std::abs(actual - certified) / (certified == 0 ? 1 : std::abs(certified)) + 1e-16);
}

} // namespace

class LeastSquaresTest : public QObject {
    Q_OBJECT

private slots:
    void matchesNistToSevenDigits_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"Norris", "Pontius", "NoInt1", "NoInt2", "Filip", "Longley", "Wampler1",
                                 "Wampler2", "Wampler3", "Wampler4", "Wampler5"})
            QTest::newRow(name) << name;
    }

    void matchesNistToSevenDigits() {
        SKIP_WITHOUT_REAL_DATA();
        QFETCH(QString, name);
        const Certified set = readNist(name);
        const LeastSquares fit = leastSquares(set.regressors, set.response, {set.intercept}).value();
        QCOMPARE(fit.rank, std::ssize(set.estimates));
        std::vector<double> all = {digits(fit.residualSd, set.residualSd),
                                   digits(fit.rSquared, set.rSquared)};
        for (int term = 0; term < fit.rank; ++term) {
            all.push_back(digits(fit.estimates[term], set.estimates[term]));
            all.push_back(digits(fit.standardErrors[term], set.errors[term]));
        }
        for (const double each : all)
            QVERIFY2(each >= 7, qPrintable(QString::number(each)));
        qInfo("%.1f digits", std::ranges::min(all));
    }

    // R: m <- lm(y ~ a + b + s + c), then coef, vcov, hatvalues, resid and summary.
    void dropsTheLaterOfDependentTermsAsRDoes() {
        const std::vector<Regressor> terms = {{"a", {1, 2, 3, 4, 5, 6, 7}},
                                              {"b", {2, 1, 4, 3, 7, 5, 6}},
                                              {"s", {3, 3, 7, 7, 12, 11, 13}},
                                              {"c", {0, 1, 0, 0, 1, 1, 0}}};
        const LeastSquares fit =
            leastSquares(terms, std::vector{3.1, 4.9, 7.4, 8.8, 11.5, 12.7, 15.6}).value();
        QCOMPARE(fit.dropped, QStringList{"s"});
        QCOMPARE(fit.degreesOfFreedom, 3);
        QVERIFY(isBlank(fit.estimates[3]) && isBlank(fit.standardErrors[3]));
        for (const auto& [actual, expected] : {std::pair(fit.estimates[0], 0.902675585284),
                                               {fit.estimates[4], -0.241806020067},
                                               {fit.covariance[1 * 5 + 2], -0.00914910720611},
                                               {fit.covariance[4 * 5 + 0], -0.01649560221176},
                                               {fit.leverage[4], 0.844816053512},
                                               {fit.residuals[0], -0.0816053511706},
                                               {fit.adjustedRSquared, 0.994810494546},
                                               {fit.f, 384.393178187743}})
            QVERIFY2(digits(actual, expected) > 10, qPrintable(QString::number(expected)));
        const std::vector<double> fifthRow = {1, 5, 7, 12, 1};
        QCOMPARE(fit.predict(fifthRow), fit.fitted[4]);
        QCOMPARE(fit.predictionError(fifthRow), fit.residualSd * std::sqrt(fit.leverage[4]));
    }

    void residualsAreOrthogonalWhateverTheScales() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const auto drawn = [&random](double scale) {
                std::vector<double> values(20);
                for (double& value : values)
                    value = scale * random.uniform();
                return values;
            };
            const std::vector<Regressor> terms = {{"a", drawn(1e-90)}, {"b", drawn(1)}, {"c", drawn(1e90)}};
            const LeastSquares fit = leastSquares(terms, drawn(1)).value();
            QCOMPARE(std::accumulate(fit.leverage.begin(), fit.leverage.end(), 0.0), 4.0);
            for (const Regressor& term : terms) {
                const double dot =
                    std::inner_product(term.values.begin(), term.values.end(), fit.residuals.begin(), 0.0);
                QVERIFY(std::abs(dot) < 1e-14 * std::ranges::max(term.values));
            }
        }
    }

    void copesWithDegenerateData() {
        const std::vector<Regressor> terms = {{"zero", {0, 0}}, {"x", {1, 3}}, {"more", {5, 4}}};
        const LeastSquares exact = leastSquares(terms, std::vector{2.0, 8.0}).value();
        QCOMPARE(exact.dropped, (QStringList{"zero", "more"}));
        QCOMPARE(exact.estimates[2], 3.0);
        QVERIFY(isBlank(exact.residualSd) && isBlank(exact.standardErrors[2]));
        QVERIFY(isBlank(leastSquares({}, std::vector{0.1, 0.1, 0.1})->rSquared));
        QCOMPARE(leastSquares({}, std::vector{3.0, 4.0}, {.intercept = false})->residualSquares, 25.0);
        QVERIFY(!leastSquares(terms, std::vector{1.0, blank}));
        QVERIFY(!leastSquares(terms, std::vector{1.0, 2.0, 3.0}));
        QVERIFY(!leastSquares({}, {}));
    }
};

QTEST_GUILESS_MAIN(LeastSquaresTest)
#include <numeric>

#include "least_squares_test.moc"
