#include "core/stats/descriptive.h"
#include "core/stats/random.h"

#include <QTest>

#include <cmath>
#include <vector>

using namespace tapcast::stats;

class DescriptiveTest : public QObject {
    Q_OBJECT

private slots:
    void summariesOfAWorkedSample() {
        const std::vector<double> values = {1, 2, 4, 9};
        QCOMPARE(mean(values), 4.0);
        QCOMPARE(variance(values), 38.0 / 3);
        QCOMPARE(quantileOfSorted(values, 0.25), 1.75);
        QCOMPARE(quantileOfSorted(values, 0.9), 7.5);
        QCOMPARE(quantileOfSorted(values, 1), 9.0);
        QVERIFY(std::isnan(mean({})));
    }

    void uniformsHaveTheRightMoments() {
        Random random(1);
        std::vector<double> values(100000);
        for (double& value : values)
            value = random.uniform();
        QVERIFY(std::abs(mean(values) - 0.5) < 0.003);
        QVERIFY(std::abs(variance(values) - 1.0 / 12) < 0.001);
        QVERIFY(Random(1, 2).next() != Random(2, 1).next());
    }
};

QTEST_GUILESS_MAIN(DescriptiveTest)
#include "descriptive_test.moc"
