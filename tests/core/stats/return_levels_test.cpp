#include "core/stats/descriptive.h"
#include "core/stats/random.h"
#include "core/stats/return_levels.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::stats;

namespace {

std::vector<double> drawn(const ExtremeDistribution& from, int count, int seed) {
    Random random(seed, 7);
    std::vector<double> values(count);
    for (double& value : values)
        value = from.quantile(random.uniform());
    std::ranges::sort(values);
    return values;
}

} // namespace

class ReturnLevelsTest : public QObject {
    Q_OBJECT

private slots:
    // The sample's L-moments were taken by their definition, over all pairs and triples, and matched to those
    // of SciPy 1.10's gumbel_r, genextreme, norm and lognorm, found by integrating each one's ppf.
    void fitsAgreeWithSciPy() {
        const std::vector peaks = {1.182, 1.241, 1.153, 1.337, 1.204, 1.168,
                                   1.279, 1.221, 1.412, 1.196, 1.259, 1.175};
        const std::vector<std::array<double, 4>> expected = {
            {1.3386290247, 1.4833468682, 0.1169301247, 0.2241350903},
            {1.3342467815, 1.5794820176, 0.0796244721, 0.1160236412},
            {1.3325519078, 1.4116064003, 0.1618107956, 0.5248384824},
            {1.3339860567, 1.4221545598, 0.1524992607, 0.4524612768}};
        for (size_t index = 0; index < expected.size(); ++index) {
            const ReturnCurve curve =
                returnLevels(peaks, {extremeFamilies.at(index), {10, 100}, true}).value();
            const std::array actual = {curve.levels[0].value, curve.levels[1].value,
                                       curve.goodness.kolmogorovSmirnov, curve.goodness.andersonDarling};
            for (size_t figure = 0; figure < actual.size(); ++figure)
                QVERIFY2(std::abs(actual.at(figure) - expected[index].at(figure)) < 1e-9,
                         qPrintable(QString("family %1, figure %2").arg(index).arg(figure)));
        }
        QVERIFY(std::abs(returnLevels(peaks, {ExtremeFamily::Gev})->distribution.shape + 0.2254825034) <
                1e-9);
    }

    void recoversPlantedShapes() {
        for (const double shape : {-0.3, -0.05, 0.0, 0.2, 0.9, 3.0}) {
            const auto sample = drawn({ExtremeFamily::Gev, 5, 2, shape}, 40000, 1);
            const ExtremeDistribution fit =
                fitByLMoments(ExtremeFamily::Gev, lMomentsOfSorted(sample)).value();
            QVERIFY(std::abs(fit.shape - shape) < 0.03 * std::max(1.0, shape));
            QVERIFY(std::abs(fit.probability(fit.quantile(0.7)) - 0.7) < 1e-12);
        }
    }

    void theStandardErrorIsTheScatterOfTheEstimateAndTheIntervalCovers() {
        const ExtremeDistribution truth{ExtremeFamily::Gumbel, 1.2, 0.05};
        std::vector<double> values;
        std::vector<double> errors;
        int covered = 0;
        int rejected = 0;
        for (int seed = 0; seed < 400; ++seed) {
            const ReturnCurve curve =
                returnLevels(
                    drawn(truth, 28, seed),
                    {.periods = {10}, .testFit = true, .resamples = 200, .seed = static_cast<unsigned>(seed)})
                    .value();
            const ReturnLevel& level = curve.levels.front();
            values.push_back(level.value);
            errors.push_back(level.standardError);
            covered += level.lower < truth.quantile(0.9) && truth.quantile(0.9) < level.upper ? 1 : 0;
            rejected += curve.goodness.p <= 0.1 ? 1 : 0;
        }
        QVERIFY(std::abs(mean(errors) / std::sqrt(variance(values)) - 1) < 0.1);
        QVERIFY2(covered > 335 && covered < 380, qPrintable(QString::number(covered)));
        QVERIFY2(rejected > 22 && rejected < 60, qPrintable(QString::number(rejected)));
    }

    void aWrongFamilyFailsItsTest() {
        const auto skewed = drawn({ExtremeFamily::Gev, 1.2, 0.05, -0.3}, 100, 2);
        QVERIFY(returnLevels(skewed, {ExtremeFamily::Normal, {}, true})->goodness.p < 0.01);
    }

    void degenerateRecordsGiveTheirValueOrNothing() {
        for (const ExtremeFamily family : extremeFamilies) {
            const ReturnCurve curve = returnLevels(std::vector(6, 1.1), {family, {10}, true}).value();
            QCOMPARE(curve.levels.front().value, 1.1);
            QCOMPARE(curve.levels.front().standardError, 0.0);
            QVERIFY(isBlank(curve.goodness.p));
        }
        QVERIFY(!returnLevels({1, 1, 1, 1, 2}, {ExtremeFamily::Gev}));
        QVERIFY(!returnLevels({-3, -1, 0, 1, 2}, {ExtremeFamily::LogNormal}));
        QVERIFY(!returnLevels({1, 2}, {}));
    }
};

QTEST_GUILESS_MAIN(ReturnLevelsTest)
#include "return_levels_test.moc"
