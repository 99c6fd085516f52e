#include "tests/support/flows.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::test;
using flows::Fault;

namespace {

using Flows = QList<double>;
const QMap<QString, QString> inRome = {{"timezone", "Europe/Rome"}};

Table reversed(const Table& table) {
    QList<qsizetype> rows;
    for (qsizetype row = table.rowCount(); row-- > 0;)
        rows << row;
    return table.selected(rows);
}

flows::Dma only(const Table& table, const QMap<QString, QString>& options = {}) {
    return analysed(table, options).dmas.at(0);
}

} // namespace

class FlowReadingsTest : public QObject {
    Q_OBJECT

private slots:
    void theRepeatedHourIsResolvedByFileOrder() {
        Table hourly = noFlows();
        addFlows(hourly, "A", "2021-10-31T01:00", 60, {1, 2});
        addFlows(hourly, "A", "2021-10-31T02:00", 60, {3, 4});
        Table halves = noFlows();
        addFlows(halves, "A", "2021-10-31T01:30", 30, {1, 2, 3});
        addFlows(halves, "A", "2021-10-31T02:00", 30, {4, 5, 6});
        for (const Table& table : {hourly, reversed(hourly)}) {
            const flows::FlowSeries series = only(table, inRome).series;
            QCOMPARE(series.flow, Flows({1, 2, 3, 4}));
            QCOMPARE(series.clock.text(series.instant(1)), "2021-10-31T02:00:00+02:00");
            QCOMPARE(series.clock.text(series.instant(2)), "2021-10-31T02:00:00+01:00");
        }
        for (const Table& table : {halves, reversed(halves), halves.selected({0, 1, 3, 2, 4, 5})})
            QCOMPARE(only(table, inRome).series.flow, Flows({1, 2, 3, 4, 5, 6}));
        const flows::Summary withoutZone = analysed(hourly);
        QCOMPARE(withoutZone.dmas[0].rejected.at(0).fault, Fault::Conflict);
        QVERIFY(describe(withoutZone.problems).contains("timezone"));
    }

    void aReadingInTheSkippedHourSuggestsAnOffset() {
        Table table = noFlows();
        addFlows(table, "A", "2021-03-28T00:00", 60, {1, 2, 3, 4, 5});
        const flows::Summary summary = analysed(table, inRome);
        QCOMPARE(summary.dmas[0].series.flow, Flows({1, 2, 4, 5}));
        QVERIFY(describe(summary.problems).contains("fixed offset, such as +01:00"));
        QCOMPARE(only(table, {{"timezone", "+01:00"}}).series.flow, Flows({1, 2, 3, 4, 5}));
    }

    void offsetsInTheFileMakeTheClock() {
        Table table = noFlows();
        addFlows(table, "A", "2021-10-31T01:00", 60, {1, 2});
        addFlows(table, "A", "2021-10-31T02:00", 60, {3, 4});
        table.addColumn({{"utc_offset", ColumnType::Number}, Flows{2, 2, 1, 1}});
        const flows::FlowSeries series = only(table).series;
        QCOMPARE(series.flow, Flows({1, 2, 3, 4}));
        QCOMPARE(series.clock.text(series.instant(3)), "2021-10-31T03:00:00+01:00");
    }

    void badReadingsAreListedBeforeAveraging() {
        Table table = noFlows();
        addFlows(table, "A", "2021-01-04T00:00", 5, {10, -7, 10, 20, 900, 20});
        addFlows(table, "A", "2021-01-04T00:00", 5, {10});
        const flows::Dma dma = only(table, {{"max-flow", "500"}});
        QCOMPARE(dma.series.flow, Flows({10, 20}));
        QCOMPARE(dma.repeats, 1);
        QCOMPARE(dma.rejected.size(), 2U);
        QCOMPARE(dma.rejected[0].fault, Fault::Negative);
        QCOMPARE(dma.rejected[1].fault, Fault::OutOfRange);
    }

    void unevenReadingsAreWeightedByTime() {
        Table table = noFlows();
        addFlows(table, "A", "2021-01-04T00:00", 4, {10, 20});
        addFlows(table, "A", "2021-01-04T00:10", 5, {40, 10, 10, 10});
        QCOMPARE(only(table).series.flow[0], (4 * 10 + 6 * 20 + 5 * 40) / 15.0);
        QCOMPARE(only(table, {{"readings", "instant"}}).series.flow[0], (4 * 15 + 6 * 30 + 5 * 25) / 15.0);
    }

    void upToAnHourIsInterpolated() {
        Table table = noFlows();
        addFlows(table, "A", "2021-01-04T00:00", 30,
                 {9, 10, blank, blank, 40, 41, blank, blank, blank, 50, 51});
        const flows::Summary summary = analysed(table);
        const flows::FlowSeries& series = summary.dmas[0].series;
        QCOMPARE(series.flow[2], 20.0);
        QCOMPARE(series.flow[3], 30.0);
        QVERIFY(series.marks[2].filled && isBlank(series.flow[6]) && isBlank(series.flow[8]));
        const Table report = flows::resultTable(summary, "summary");
        QCOMPARE(report.column("availability").number(0), 6.0 / 11);
        QCOMPARE(report.column("untested").number(0), 8.0);
    }

    void regularReadingsKeepTheirTimes() {
        Table table = noFlows();
        addFlows(table, "A", "2021-01-04T00:07:30", 15, {1.1, 2.3, 3.7, 4.9});
        const flows::FlowSeries series = only(table, {{"step", "5"}}).series;
        QCOMPARE(series.flow, Flows({1.1, 2.3, 3.7, 4.9}));
        QCOMPARE(series.clock.text(series.start), "2021-01-04T00:07:30+00:00");
    }

    void aDmaMayBeASumOfMeters() {
        Table table = noFlows();
        addFlows(table, "in", "2021-01-04T00:00", 30, {10, 20, 30, 50});
        addFlows(table, "out", "2021-01-04T00:00", 60, {5, 15});
        const Table meters =
            tableOfRows("meters", {"dma", "meter", "sign"}, {{"Town", "in", 1.0}, {"Town", "out", -1.0}});
        const flows::Summary summary = analysed(table, {}, {.meters = meters});
        QCOMPARE(summary.dmas.size(), 1U);
        QCOMPARE(summary.dmas[0].series.flow, Flows({10, 25}));
    }

    void oneBadDmaDoesNotStopTheOthers() {
        Table table = noFlows();
        addFlows(table, "empty", "2021-01-04T00:00", 15, {blank, blank});
        addFlows(table, "good", "2021-01-04T00:00", 15, {1});
        addFlows(table, "typo", "2021-01-04T00:00", 15, {1, 2, 3});
        addFlows(table, "typo", "2201-01-04T00:00", 15, {1});
        const flows::Summary summary = analysed(table);
        QCOMPARE(summary.dmas.size(), 1U);
        QVERIFY(!summary.problems.hasErrors());
        QCOMPARE(summary.problems.count(Severity::Warning), 2);
        QVERIFY(analysed(noFlows()).problems.hasErrors());
    }

    void badOptionsAreAllNamed() {
        Problems problems;
        flows::optionsOf({{"timezone", "London"}, {"step", "7"}, {"summer", "13"}, {"threshold", "x"}},
                         problems);
        QCOMPARE(problems.count(Severity::Error), 4);
        QVERIFY(describe(problems).contains("Europe/London"));
    }
};

QTEST_GUILESS_MAIN(FlowReadingsTest)
#include "flow_readings_test.moc"
