#include "core/stats/descriptive.h"
#include "core/studies/flows/epanet.h"
#include "core/studies/linkage_table.h"
#include "tests/support/flows.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::test;
using namespace tapcast::flows;

namespace {

/// A letter for each month: W, S, or N for neither.
QString seasonsOf(const Dma& dma) {
    QString letters;
    for (const Season season : dma.seasons.ofMonth)
        letters += keyOf(season).front().toUpper();
    return letters;
}

Table hourlyYear(int areas, int days = 365) {
    return syntheticFlows(syntheticAreas(areas), {.days = days, .step = hour}).table;
}

} // namespace

class FlowScenariosTest : public QObject {
    Q_OBJECT

private slots:
    void theCutRecoversPlantedSeasons() {
        const Summary summary = analysed(hourlyYear(12));
        for (const Dma& dma : summary.dmas) {
            QCOMPARE(seasonsOf(dma), "WWWWWSSSSWWW");
            QCOMPARE(dma.scenarios.size(), 9U);
            const stats::Linkage& weekdays = dma.seasons.winterWeekdays.linkage;
            QCOMPARE(stats::cutTree(weekdays, stats::heightForClusters(weekdays, 3)),
                     std::vector({0, 0, 0, 0, 0, 1, 2}));
            for (const Scenario& scenario : dma.scenarios)
                QCOMPARE(stats::mean(scenario.pattern), 1.0);
        }
        const Table linkage = resultTable(summary, "linkage");
        QVERIFY(linkageOf(linkage.filtered([](qsizetype row) { return row < 11; }), 12) ==
                summary.dmas[0].seasons.months.linkage);
        QVERIFY(linkageOf(linkage.selected({0, 0}), 3).empty());
    }

    void theUserCanOverruleTheTree() {
        const Table table = hourlyYear(1);
        QCOMPARE(seasonsOf(analysed(table, {{"hemisphere", "south"}}).dmas[0]), "SSSSSWWWWSSS");
        QCOMPARE(seasonsOf(analysed(table, {{"summer", "7,8"}}).dmas[0]), "WWWWWWSSWWWW");
        const Table seasons = tableOfRows("seasons", {"dma", "month", "season"},
                                          {{"Area 01", 5.0, "Summer"}, {"Area 01", 10.0, "neither"}});
        QCOMPARE(seasonsOf(analysed(table, {}, {.seasons = seasons}).dmas[0]), "WWWWSSSSSNWW");
        const Summary uncut =
            analysed(table, {}, {.cuts = tableOfRows("cuts", {"dma", "height"}, {{"Area 01", 1e6}})});
        QCOMPARE(uncut.dmas[0].scenarios.size(), 1U);
        QVERIFY(describe(uncut.problems).contains("one cluster"));
    }

    void aMissingSeasonIsExplained() {
        const Summary summary = analysed(hourlyYear(1, 90));
        QCOMPARE(seasonsOf(summary.dmas[0]), "WWWNNNNNNNNN");
        QCOMPARE(summary.dmas[0].scenarios.size(), 5U);
        QVERIFY(describe(summary.problems).contains("S, SW, SS, SH"));
    }

    void variablesOfTwoWorkedDays() {
        // Use is the hour's number on the first day and twice that on the second, over losses of 5.
        std::vector<double> readings;
        readings.reserve(48);
        for (int index = 0; index < 48; ++index)
            readings.push_back(5 + (index % 24 == 1 ? 0 : index % 24) * (index < 24 ? 1 : 2));
        Table table = noFlows();
        addFlows(table, "A", "2023-01-02T00:00", 60, readings);
        const Table areas = tableOfRows("areas", {"dma", "Users", "connections", "population"},
                                        {{"A", 1000.0, 500.0, 4900.0}});
        const Table variables = resultTable(analysed(table, {}, {.areas = areas}), "variables");
        const double mean = 1.5 * 275 / 24;
        const QMap<QString, double> expected = {{"losses", 5},
                                                {"instant_peak", 46 / mean},
                                                {"daily_peak", 2 / 1.5},
                                                {"use_per_client", 24 * mean},
                                                {"reference_peak", 3},
                                                {"night_per_connection", 10.5},
                                                {"minimum_per_connection", 240},
                                                {"monthly_peak", blank}};
        for (const QString& name : expected.keys())
            QCOMPARE(variables.column(name).number(0), expected[name]);
        QCOMPARE(analysed(table, {{"keep-losses", "1"}}).dmas[0].scenarios[0].pattern[1], 5 / (mean + 5));
    }

    void epanetPatternsShareAStepAndHaveLegalNames() {
        const QString longName = QString::fromUtf8("São João; da Madeira zona alta nº ");
        std::vector<std::vector<Cell>> rows;
        rows.reserve(12);
        for (int step = 0; step < 8; ++step)
            rows.push_back({longName + '1', "WW", 1.0 * step});
        for (int step = 0; step < 4; ++step)
            rows.push_back({longName + '2', "WW", 1.0 * step});
        Problems problems;
        const QString text = QString::fromUtf8(
            epanetPatterns(tableOfRows("patterns", {"dma", "scenario", "multiplier"}, rows), problems));
        QVERIFY(text.contains("Pattern Timestep  3:00"));
        QMap<QString, QList<double>> patterns;
        for (const QString& line : text.section("[PATTERNS]", 1).section("[END]", 0, 0).split('\n')) {
            const QStringList words = line.section(';', 0, 0).split(' ', Qt::SkipEmptyParts);
            QVERIFY(words.size() <= 7 && words.value(0).toUtf8().size() <= 31);
            for (const QString& word : words.mid(1))
                patterns[words.front()] << word.toDouble();
        }
        QCOMPARE(patterns.size(), 2);
        QVERIFY(patterns.values().contains(QList<double>({0, 0, 1, 1, 2, 2, 3, 3})));
    }
};

QTEST_GUILESS_MAIN(FlowScenariosTest)
#include "flow_scenarios_test.moc"
