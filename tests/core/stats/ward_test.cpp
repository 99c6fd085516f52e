#include "core/stats/random.h"
#include "core/stats/ward.h"

#include <QTest>

#include <algorithm>

using namespace tapcast::stats;

class WardTest : public QObject {
    Q_OBJECT

private slots:
    // scipy.cluster.hierarchy's ward, leaves_list and fcluster on the same nine points.
    void equalsSciPy() {
        std::vector<std::vector<double>> points(9);
        for (int i = 1; i <= 27; ++i)
            points[(i - 1) / 3].push_back((i * i * 37 + i * 11) % 101 / 4.0);
        const Linkage expected = {{1, 6, 0.5590169943749475, 2},   {2, 7, 0.9354143466934853, 2},
                                  {0, 5, 1.7677669529663689, 2},   {3, 8, 2.1937410968480306, 2},
                                  {9, 11, 10.00468640188187, 4},   {4, 12, 12.108020757608019, 3},
                                  {10, 13, 21.097738820388624, 6}, {14, 15, 34.49969806631163, 9}};
        const Linkage linkage = ward(points);
        QCOMPARE(linkage.size(), expected.size());
        for (size_t step = 0; step < linkage.size(); ++step) {
            QCOMPARE(linkage[step].left, expected[step].left);
            QCOMPARE(linkage[step].right, expected[step].right);
            QCOMPARE(linkage[step].height, expected[step].height);
            QCOMPARE(linkage[step].size, expected[step].size);
        }
        QCOMPARE(leafOrder(linkage), std::vector({4, 3, 8, 2, 7, 1, 6, 0, 5}));
        QCOMPARE(cutTree(linkage, heightForClusters(linkage, 3)), std::vector({0, 0, 1, 2, 2, 0, 0, 1, 2}));
    }

    void heightsAccountForAllTheVariance() {
        Random random(5);
        std::vector<std::vector<double>> points(60);
        double sum = 0;
        double squares = 0;
        for (std::vector<double>& point : points) {
            point = {static_cast<double>(random.below(9))}; // With many ties.
            sum += point[0];
            squares += point[0] * point[0];
        }
        double merged = 0;
        for (const Merge& merge : ward(points))
            merged += merge.height * merge.height / 2;
        QCOMPARE(merged, squares - sum * sum / 60);
    }

    void oneOrNoPointsGiveNoMerges() {
        QVERIFY(ward({}).empty());
        QVERIFY(ward(std::vector<std::vector<double>>{{1.0}}).empty());
        QCOMPARE(cutTree({}, 1), std::vector{0});
    }
};

QTEST_GUILESS_MAIN(WardTest)
#include "ward_test.moc"
