#include "core/stats/qn.h"
#include "core/stats/random.h"

#include <QTest>

#include <cmath>
#include <deque>

using namespace tapcast::stats;

namespace {

std::vector<double> qnSample(int count) {
    std::vector<double> values;
    for (int i = 1; i <= count; ++i)
        values.push_back((i * i * 37 + i * 11) % 101 / 4.0);
    return values;
}

} // namespace

class QnTest : public QObject {
    Q_OBJECT

private slots:
    // robustbase::Qn(((i*i*37 + i*11) %% 101) / 4) with i in 1:n, for n from 2 to 21, 50 and 101.
    void equalsRobustbase() {
        const std::vector<double> expected = {
            4.65269108766,    3.3075726915,     5.1249817773,     3.7459527028,     5.434230032,
            4.28789443005,    5.57500672575,    3.8765712832,     3.5957058291,     3.9458972168,
            5.46274043315,    6.00701991245125, 6.53655629183963, 7.08796313195839, 7.17046389982287,
            6.64222986124523, 5.95690050980832, 6.17766510393214, 6.06533441805992, 6.2166866036256};
        for (size_t index = 0; index < expected.size(); ++index)
            QCOMPARE(qn(qnSample(static_cast<int>(index) + 2)), expected[index]);
        QCOMPARE(qn(qnSample(50)), 6.71313737119166);
        QCOMPARE(qn(qnSample(101)), 7.10109745207464);
    }

    void degenerateSamples() {
        QVERIFY(std::isnan(qn({})));
        QCOMPARE(qn(std::vector{3.0}), 0.0);
        QCOMPARE(qn(std::vector{5.0, 5.0, 5.0, 9.0}), 0.0);
    }

    void aSlidingWindowEqualsAFreshOne() {
        Random random(3);
        for (const double grain : {1e-9, 0.1, 0.5}) { // The coarse ones make many ties.
            RobustWindow window;
            std::deque<double> held;
            for (int step = 0; step < 3000; ++step) {
                held.push_back(std::round(random.uniform() / grain) * grain * (step % 200 < 100 ? 1 : 50));
                window.add(held.back());
                for (const size_t most = 18 + random.below(12); held.size() > most; held.pop_front())
                    window.remove(held.front());
                QVERIFY(window.qn() == qn(std::vector(held.begin(), held.end())));
            }
        }
    }
};

QTEST_GUILESS_MAIN(QnTest)
#include "qn_test.moc"
