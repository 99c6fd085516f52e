#include "core/stats/descriptive.h"
#include "core/stats/distribution.h"
#include "core/stats/percentiles.h"
#include "core/stats/sampling.h"
#include "core/stats/sobol.h"

#include <QTest>

#include <numbers>
#include <numeric>

using namespace tapcast;
using namespace tapcast::stats;

class SamplingTest : public QObject {
    Q_OBJECT

    using Column = std::vector<double>;

    static Column hypercube(int count, std::uint64_t stream) {
        return ScoreSampler(count, Sampling::Hypercube)(Random(1, stream));
    }

    static Column sorted(Column values) {
        std::ranges::sort(values);
        return values;
    }

    /// A hypercube's ranks are its slices.
    static double spearman(const Column& one, const Column& other) {
        const auto count = static_cast<double>(one.size());
        double squares = 0;
        for (size_t draw = 0; draw < one.size(); ++draw)
            squares += std::pow(std::floor(count * normalProbability(one[draw])) -
                                    std::floor(count * normalProbability(other[draw])),
                                2);
        return 1 - 6 * squares / (count * (count * count - 1));
    }

private slots:
    void aHypercubeHasOneDrawInEachSlice() {
        for (const int count : {1, 2, 33, 20000}) {
            Random places(1, 0);
            const Column scores = sorted(hypercube(count, 0));
            for (int slice = 0; slice < count; ++slice)
                QVERIFY(std::abs(scores[slice] - normalScore((slice + places.uniform()) / count)) < 1e-11);
        }
        QVERIFY(std::abs(spearman(hypercube(4000, 1), hypercube(4000, 2))) < 0.05);
        QCOMPARE(streamOf("foobar"), 0x85944171f73967e8); // FNV-1a's published test value.
    }

    void ranksAreCorrelatedWithoutChangingTheValues() {
        const Correlations target = {{1, 0.8, -0.3}, {0.8, 1, 0}, {-0.3, 0, 1}};
        const std::vector<Column> before = {hypercube(5000, 1), hypercube(5000, 2), hypercube(5000, 3)};
        std::vector<Column> columns = before;
        correlateRanks(columns, target);
        QCOMPARE(columns[0], before[0]);
        for (size_t one = 0; one < 3; ++one) {
            QCOMPARE(sorted(columns[one]), sorted(before[one]));
            for (size_t other = 0; other < one; ++other)
                QVERIFY(std::abs(spearman(columns[one], columns[other]) - target[one][other]) < 0.012);
        }
    }

    void perfectCorrelationsAndTinySamplesWork() {
        for (const int count : {2, 3, 4, 100}) {
            std::vector<Column> columns = {hypercube(count, 1), hypercube(count, 2), hypercube(count, 3)};
            correlateRanks(columns, {{1, 1, -1}, {1, 1, -1}, {-1, -1, 1}});
            QCOMPARE(spearman(columns[0], columns[1]), 1.0);
            QCOMPARE(spearman(columns[0], columns[2]), -1.0);
        }
        QVERIFY(!arePossible({{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}}));
        QVERIFY(!arePossible({{1, 1, 0.5}, {1, 1, 0}, {0.5, 0, 1}}));
    }

    void percentilesAreThoseOfSorting() {
        const std::vector<double (*)(double)> shapes = {
            [](double z) { return z; }, [](double z) { return std::exp(5 * z); },
            [](double z) { return std::round(z); }, [](double z) { return std::max(z, 2.5); },
            [](double z) { return z > 1 ? blank : z; }};
        Summariser summarise;
        for (const int count : {1, 2, 7, 8, 129, 1000, 40001}) {
            for (const auto shape : shapes) {
                Column draws = hypercube(count, 5);
                std::ranges::transform(draws, draws.begin(), shape);
                const DrawSummary summary = summarise(draws);
                std::erase_if(draws, isBlank);
                std::ranges::sort(draws);
                QCOMPARE(summary.count, std::ssize(draws));
                QVERIFY(draws.empty() ||
                        std::abs(summary.mean - mean(draws)) < 1e-11 * (1 + std::abs(summary.mean)));
                for (const int percent : reportedPercentiles)
                    QCOMPARE(summary.percentile(percent), quantileOfSorted(draws, percent / 100.0));
            }
        }
        QVERIFY(summarise(Column(1000, 0.1)).mean == 0.1);
        QVERIFY(isBlank(summarise(Column(3, blank)).percentile(50)));
    }

    void histogramsAndChancesSkipBlanks() {
        const Column draws = {12, 3, blank, 7, 7.5, 21};
        const Histogram histogram = histogramOf(draws, 4);
        QCOMPARE(histogram.start, 0.0);
        QCOMPARE(histogram.width, 5.0);
        QCOMPARE(histogram.counts, (std::vector{1, 2, 1, 0, 1}));
        QCOMPARE(histogramOf(Column(9, 4.2)).counts, std::vector{9});
        QCOMPARE(shareAtOrBelow(draws, 7.5), 0.6);
    }

    // sin x + 7 sin² y + 0.1 z⁴ sin x, whose indices are known in closed form (Ishigami and Homma, 1990).
    void sobolIndicesMatchTheIshigamiFunction() {
        constexpr int count = 131072;
        std::vector<Column> angles;
        for (int stream = 0; stream < 6; ++stream) {
            for (double& score : angles.emplace_back(hypercube(count, stream)))
                score = std::numbers::pi * (2 * normalProbability(score) - 1);
        }
        const auto outputs = [&](int x, int y, int z) {
            Column values(count);
            for (int draw = 0; draw < count; ++draw)
                values[draw] = std::sin(angles[x][draw]) * (1 + 0.1 * std::pow(angles[z][draw], 4)) +
                               7 * std::pow(std::sin(angles[y][draw]), 2);
            return values;
        };
        const Column a = outputs(0, 1, 2);
        const Column b = outputs(3, 4, 5);
        for (const auto& [mixed, first, total] : {std::tuple(outputs(3, 1, 2), 0.3139, 0.5576),
                                                  {outputs(0, 4, 2), 0.4424, 0.4424},
                                                  {outputs(0, 1, 5), 0, 0.2437}}) {
            const SobolIndices found = sobolIndices(a, b, mixed);
            for (const auto& [share, known] : {std::pair(found.firstOrder, first), {found.total, total}}) {
                QVERIFY2(std::abs(share.estimate - known) < 0.01, qPrintable(formatNumber(share.estimate)));
                QVERIFY(share.low - 0.003 <= known && known <= share.high + 0.003 &&
                        share.high - share.low < 0.03);
            }
        }
        QCOMPARE(sobolIndices(a, b, b).firstOrder.low, 1.0);
        QCOMPARE(sobolIndices(a, b, a).total.high, 0.0);
        QCOMPARE(sobolIndices(Column(9, 2), Column(9, 2), Column(9, 2)).total.high, 0.0);
    }
};

QTEST_GUILESS_MAIN(SamplingTest)
#include "sampling_test.moc"
