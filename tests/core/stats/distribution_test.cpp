#include "core/base/number.h"
#include "core/stats/distribution_spec.h"
#include "core/stats/quantile_table.h"
#include "core/stats/random.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::stats;

class DistributionTest : public QObject {
    Q_OBJECT

    static std::optional<Distribution> made(const QString& text, double value, Problems& problems) {
        const auto spec = parseDistribution(text, problems);
        return spec ? centreDistribution(*spec, value, problems) : std::nullopt;
    }

    static Distribution made(const QString& text, double value) {
        Problems problems;
        return made(text, value, problems).value();
    }

    static bool near(double actual, double expected) {
        return std::abs(actual - expected) <= 1e-10 * std::abs(expected);
    }

private slots:
    // P5, P50, P90 and the density at P90, from SciPy 1.10's ppf and pdf.
    void quantilesMatchSciPy_data() {
        QTest::addColumn<double>("value");
        QTest::addColumn<QList<double>>("expected");
        const auto row = [](const char* text, double value, const QList<double>& expected) {
            QTest::newRow(text) << value << expected;
        };
        const QList<double> normal = {1.17757318652426, 2, 2.6407757827723, 0.350996663864974};
        const QList<double> triangle = {1.38729833462074, 2.26794919243112, 3.22540333075852,
                                        0.258198889747161};
        const QList<double> pert = {1.32849717599498, 2.12743752101236, 2.93337009286174, 0.295711834940121};
        row("normal(sd=0.5)", 2, normal);
        row("normal(cv=0.25)", 2, normal);
        row(" Normal ( 2 , 0.5 ) ", 7, normal);
        row("truncated_normal(sd=0.015,min=1)", 1.01,
            {1.00169344034294, 1.01482891560569, 1.03161941792326, 12.5926407604459});
        row("lognormal(cv=0.3)", 5,
            {2.95496028206796, 4.78913142610576, 6.97660094733661, 0.085690301389343});
        row("log-normal(sigma=0.2)", 5, {3.59832042161944, 5, 6.46076818972633, 0.135818471409915});
        row("gamma(cv=0.1)", 7.58, {6.37775721314822, 7.55474836088411, 8.56619770857621, 0.213427389308981});
        row("gamma(shape=2,scale=3)", 1,
            {1.06608453209599, 5.03504097004998, 11.6691605096023, 0.02651631064587});
        row("beta(size=100)", 0.42,
            {0.340088756953782, 0.419464573975115, 0.483487037964928, 3.49332663998145});
        row("beta(42,58)", 0.1, {0.340088756953782, 0.419464573975115, 0.483487037964928, 3.49332663998145});
        row("beta(sd=0.1)", 0.3, {0.147469565559241, 0.293220179943665, 0.434047981002145, 1.53269851763356});
        row("uniform(0,0.02)", 0.5, {0.001, 0.01, 0.018, 50});
        row("triangular(1,2,4)", 3, triangle);
        row("triangular(min=1,max=4)", 2, triangle);
        row("pert(1,2,4)", 3, pert);
    }
    void quantilesMatchSciPy() {
        QFETCH(double, value);
        QFETCH(QList<double>, expected);
        const Distribution distribution = made(QTest::currentDataTag(), value);
        QVERIFY(near(distribution.quantile(0.05), expected[0]));
        QVERIFY(near(distribution.quantile(0.5), expected[1]));
        QVERIFY(near(distribution.quantile(0.9), expected[2]));
        QVERIFY(near(distribution.density(expected[2]), expected[3]));
        QVERIFY(near(distribution.probability(expected[0]), 0.05));
        QVERIFY(near(distribution.probability(expected[2]), 0.9));

        Problems problems;
        const DistributionSpec spec = parseDistribution(QTest::currentDataTag(), problems).value();
        QVERIFY(parseDistribution(formatDistribution(spec), problems) == spec);
    }

    void aPertCanBeGivenByItsPercentiles() {
        const Distribution byEnds = made("pert(1,2,4)", 2);
        const QString text = QString("pert(p10=%1,p90=%2)")
                                 .arg(formatNumber(byEnds.quantile(0.1)), formatNumber(byEnds.quantile(0.9)));
        QVERIFY(near(made(text, 2).lowest(), 1));
        QVERIFY(near(made(text, 2).highest(), 4));
    }

    void everyFamilyHasTheMeanAndDeviationAskedFor() {
        for (const FamilyInfo& family : std::span(families()).subspan(1)) {
            const Distribution distribution = made(family.name + "(sd=0.05)", 0.4);
            constexpr int count = 4000;
            double sum = 0;
            double squares = 0;
            for (int index = 0; index < count; ++index) {
                const double miss = distribution.quantile((index + 0.5) / count) - 0.4;
                sum += miss / count;
                squares += miss * miss / count;
            }
            QVERIFY2(std::abs(sum) < 1e-5 && std::abs(std::sqrt(squares) - 0.05) < 5e-5,
                     qPrintable(family.name));
        }
    }

    void nothingToSpreadIsFixed() {
        for (const auto& [text, value] : {std::pair("none", 3.0),
                                          {"", 3},
                                          {"gamma(cv=0.1)", 0},
                                          {"beta(size=100)", 1},
                                          {"beta(size=100)", 0},
                                          {"normal(sd=0)", 2},
                                          {"uniform(2,2)", 2}}) {
            QVERIFY2(made(text, value).isFixed(), text);
            QCOMPARE(made(text, value).quantile(0.01), value);
        }
    }

    void whatIsImpossibleIsRefusedWithTheReason() {
        for (const auto& [text, reason] : {std::pair("normal(sd=-1)", "sd is negative"),
                                           {"uniform(2,1)", "min is above max"},
                                           {"triangular(1,5,4)", "mode is above max"},
                                           {"pert(p10=3,p90=1)", "p10 is above p90"},
                                           {"triangular(min=1,max=2)", "outside its limits"},
                                           {"truncnormal(sd=0,min=1)", "outside its limits"},
                                           {"beta(sd=0.6)", "at most 0.5"},
                                           {"beta(0,2)", "alpha is not above 0"},
                                           {"gamma(mean=-1,cv=0.1)", "above 0"},
                                           {"gamma(cv=1000)", "too wide"},
                                           {"gamma(2,3)", "not clear"},
                                           {"normal(0.1)", "not clear"},
                                           {"uniform(0,0,02)", "not clear"},
                                           {"normal(sd=1,cv=1)", "not its parameters"},
                                           {"normal(sd=1,sd=2)", "twice"},
                                           {"normal(sd=nan)", "not a number"},
                                           {"normal(sd=1e300)", "too large"},
                                           {"normal(sd=1", "brackets"},
                                           {"normal", "brackets"},
                                           {"norml(sd=1)", "\"normal\""}}) {
            Problems problems;
            QVERIFY2(!made(text, 0.5, problems), text);
            QVERIFY2(describe(problems).contains(reason), qPrintable(describe(problems)));
        }
    }

    void anyFormThatIsAcceptedHasFiniteRisingQuantiles() {
        const std::array numbers = {0.0, 1e-12, 1e-6, 1e-3, 0.1, 0.5, 1.0, 3.0, 20.0, 1e4, 1e9, -1.0};
        Random random(1);
        int accepted = 0;
        for (int trial = 0; trial < 6000; ++trial) {
            const FamilyInfo& family = families()[1 + random.below(families().size() - 1)];
            const DistributionForm& form = family.forms[random.below(family.forms.size())];
            DistributionSpec spec{family.family};
            for (const QString& name : form.required + form.optional) {
                if (form.required.contains(name) || random.below(2) == 0)
                    spec.arguments[name] = numbers[random.below(numbers.size())];
            }
            Problems problems;
            const auto distribution =
                made(formatDistribution(spec), numbers[random.below(numbers.size())], problems);
            if (!distribution)
                continue;
            ++accepted;
            const double low = distribution->atScore(-6);
            const double high = distribution->atScore(6);
            QVERIFY2(!isBlank(low) && !isBlank(high) && low <= high, qPrintable(formatDistribution(spec)));
        }
        QVERIFY(accepted > 2000);
    }

    void theTableAgreesWithTheSearch() {
        std::vector<double> scores(1000);
        for (size_t index = 0; index < scores.size(); ++index)
            scores[index] = -5 + 0.01 * static_cast<double>(index);
        for (const Shape& shape : {Shape{Shape::Gamma, 100},
                                   {Shape::Gamma, 0.05},
                                   {Shape::Beta, 95, 5},
                                   {Shape::Beta, 2, 98},
                                   {Shape::Beta, 0.1, 0.2},
                                   {Shape::Triangular, 0.3}}) {
            const std::vector<double> values = QuantileTable(shape).atScores(scores);
            for (size_t index = 0; index < scores.size(); ++index)
                QVERIFY(std::abs(values[index] - shape.atScore(scores[index])) <=
                        2e-7 * (shape.atScore(1) - shape.atScore(-1)));
        }
    }
};

QTEST_GUILESS_MAIN(DistributionTest)
#include "distribution_test.moc"
