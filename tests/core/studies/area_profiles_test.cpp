#include "core/studies/profiling/synthetic.h"
#include "core/studies/profiling/tables.h"
#include "tests/support/flows.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::test;
using namespace tapcast::profiling;

namespace {

/// Three indexes follow age and three wealth; one is noise, one constant, and one the sum of two others.
Table plantedIndexes(const std::vector<flows::SyntheticArea>& areas) {
    stats::Random random(9);
    std::vector<std::vector<Cell>> rows;
    for (const flows::SyntheticArea& area : areas) {
        const auto near = [&](double trait) { return trait + 0.3 * flows::syntheticNoise(random); };
        const double first = near(area.age);
        const double second = near(area.wealth);
        rows.push_back({area.name, first, near(area.age), near(-area.age), second, near(area.wealth),
                        near(area.wealth), flows::syntheticNoise(random), 7.0, first + second});
    }
    return tableOfRows("data", {"dma", "a1", "a2", "a3", "w1", "w2", "w3", "noise", "constant", "sum"}, rows);
}

} // namespace

class AreaProfilesTest : public QObject {
    Q_OBJECT

private slots:
    void roundsDropWhatDoesNotBelong() {
        const Summary summary =
            analyse(plantedIndexes(flows::syntheticAreas(200)), {}, {.factors = 2, .wantedVariance = 0.9});
        const Factors& factors = summary.kinds.at(0);
        QCOMPARE(factors.rounds.size(), 2U);
        QCOMPARE(factors.rounds[0].dropped, QStringList{"noise"});
        QCOMPARE(factors.rounds[1].indexes, QStringList({"a1", "a2", "a3", "w1", "w2", "w3"}));
        QVERIFY(factors.adequate);
        QVERIFY(describe(summary.problems)
                    .contains("constant (it is constant), sum (it follows from earlier indexes)"));
    }

    void tooFewAreasGiveWhatExists() {
        const Summary four = analyse(plantedIndexes(flows::syntheticAreas(4)), {}, {});
        QVERIFY(!four.scores.empty());
        QVERIFY(describe(four.problems).contains("no KMO"));
        const Summary two = analyse(plantedIndexes(flows::syntheticAreas(2)), {}, {});
        QVERIFY(two.scores.empty());
        QVERIFY(describe(two.problems).contains("three areas"));
    }

    // R: m <- lm(y ~ a); predict(m, interval = "prediction"); sqrt(mean((resid(m) / (1 - hatvalues(m)))^2)).
    void aPredictionEqualsR() {
        const Relation relation = relate({"y", {}, {310, 342, 298, 365, 330, 352, 305, blank}},
                                         {{"a", {}, {-1, 0.4, -1.3, 1.5, 0.1, 0.6, -0.5, 2}},
                                          {"b", {}, {0.3, -0.2, 1, 0.8, -1.4, 0.1, -0.6, 0}}},
                                         {});
        QCOMPARE(relation.correlations[0].r, 0.9679792438445);
        QCOMPARE(relation.fit->terms, QStringList({"(Intercept)", "a"}));
        QCOMPARE(relation.predictions.at(0).value, 380.109);
        QCOMPARE(relation.predictions[0].low, 355.5328900419);
        QCOMPARE(relation.predictions[0].high, 404.6851099581);
        QVERIFY(relation.predictions[0].extrapolated);
        QCOMPARE(relation.leftOutError, 7.699125874504);
    }

    void unmeteredAreasGetTheirUseAndPattern() {
        const std::vector<flows::SyntheticArea> areas = flows::syntheticAreas(36);
        const flows::Summary truth =
            analysed(flows::syntheticFlows(areas, {.days = 30, .step = flows::hour}).table);
        flows::Summary metered = truth;
        metered.dmas.resize(22);
        std::vector<std::vector<Cell>> uses;
        for (size_t area = 0; area < metered.dmas.size(); ++area)
            uses.push_back({areas[area].name, areas[area].litresPerClient()});
        SyntheticTown town = syntheticTown(areas);
        town.tables.consumption = tableOfRows("consumption", {"dma", "use"}, uses);
        town.tables.patterns = flows::resultTable(metered, "patterns");
        const Summary summary = analyse(town.connections, town.tables, {.factors = 2, .scenario = "WW"});

        const Relation& relation = summary.relations.at(0);
        QCOMPARE(relation.predictions.size(), 14U);
        QVERIFY(relation.leftOutError < relation.meanError / 2);
        const auto covered = std::ranges::count_if(relation.predictions, [&](const Estimate& estimate) {
            return estimate.low < areas[estimate.area].litresPerClient() &&
                   areas[estimate.area].litresPerClient() < estimate.high;
        });
        QVERIFY(covered >= 12);
        // Older areas rise at nine and younger ones at seven.
        QCOMPARE(summary.groups.unmetered.size(), 14U);
        for (const Assignment& given : summary.groups.unmetered) {
            const std::vector<double>& pattern = summary.groups.list[given.group].pattern;
            if (std::abs(areas[given.area].age) > 0.7)
                QCOMPARE(pattern[9] > pattern[6], areas[given.area].age > 0);
        }
    }
};

QTEST_GUILESS_MAIN(AreaProfilesTest)
#include "area_profiles_test.moc"
