#include "core/stats/descriptive.h"
#include "core/stats/qn.h"
#include "core/studies/flows/events.h"
#include "tests/support/flows.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::test;
using namespace tapcast::flows;

namespace {

/// Hourly from midnight, with a median of 100 and a Qn of 2. A dot is ordinary, + and - are outliers by
/// 5, ! by 40, c is constant and a space is missing.
std::vector<Event> eventsIn(const QString& picture) {
    FlowSeries series;
    for (const QChar mark : picture) {
        const double excess = mark == '+' ? 5 : mark == '-' ? -5 : mark == '!' ? 40 : 0;
        series.flow << (mark == ' ' ? blank : 100 + excess);
        series.median << 100;
        series.qn << 2;
        series.marks.push_back({.outlier = excess != 0, .constant = mark == 'c'});
    }
    return findEvents(series, {});
}

QString listed(const QString& picture) {
    QStringList texts;
    for (const Event& event : eventsIn(picture))
        texts << QString("%1 %2-%3 %4")
                     .arg(keyOf(event.type))
                     .arg(event.first)
                     .arg(event.last)
                     .arg(keyOf(event.action));
    return texts.join("; ");
}

} // namespace

class FlowEventsTest : public QObject {
    Q_OBJECT

private slots:
    void eventsFollowTheRules() {
        QCOMPARE(listed(".+..+.+."), "");
        QCOMPARE(listed(".+++."), "flow increase 1-3 keep");
        QCOMPARE(listed(".+.+.+.+....+"), "long duration 1-7 keep");
        QCOMPARE(listed("-----"), "flow decrease 0-4 keep");
        QCOMPARE(listed("+++...!!!"), "flow increase 0-2 keep; flow increase 6-8 remove");
        QCOMPARE(listed("..!.."), "spike 2-2 remove");
        QCOMPARE(listed(".+ ....cccc!."),
                 "sudden variation 1-1 keep; constant flow 7-10 remove; sudden variation 11-11 remove");
        QCOMPARE(listed(QString(48, '!')), "long duration 0-47 remove");
        QCOMPARE(listed(QString(49, '!')), "long duration 0-48 review");
        const Event event = eventsIn("..!.-!.")[0];
        QCOMPARE(event.flow, 75.0 / 4);
        QCOMPARE(event.severity, 85.0 / 4 / 2);
        QVERIFY(event.night && !eventsIn("....+++")[0].night);
    }

    // The windows, found the slow way, over gaps, holidays, stuck meters and both clock changes.
    void eachReadingHasTheRightHistory() {
        Table table = syntheticFlows(syntheticAreas(1), {.step = hour}).table;
        for (qsizetype row = 2000; row < 2600; ++row)
            table.set(row, 2, blank);
        const QSet<int> holidays = {19400, 19500};
        const Table dates = tableOfRows("holidays", {"date"}, {{"2023-02-12"}, {"2023-05-23"}});
        const FlowSeries series =
            analysed(table, {{"timezone", "Europe/London"}}, {.holidays = dates}).dmas[0].series;
        const std::vector<Moment> moments = momentsOf(series, holidays);
        for (int index = 0; index < series.size(); index += 23) {
            QMap<int, double> days;
            for (int earlier = 0; moments[earlier].date < moments[index].date; ++earlier) {
                if (moments[earlier].dayType() != moments[index].dayType())
                    continue;
                double& flow = days.contains(moments[earlier].date) ? days[moments[earlier].date]
                                                                    : days[moments[earlier].date] = blank;
                if (moments[earlier].slot == moments[index].slot && !series.marks[earlier].constant &&
                    isBlank(flow))
                    flow = series.flow[earlier];
            }
            QList<double> window = days.values().mid(std::max<qsizetype>(days.size() - 20, 0));
            window.removeIf(isBlank);
            std::ranges::sort(window);
            QCOMPARE(series.qn[index], window.size() < 4 ? blank : stats::qn(window));
            QCOMPARE(series.median[index], window.size() < 4 ? blank : stats::quantileOfSorted(window, 0.5));
        }
    }

    void plantedFaultsAreRemoved() {
        const SyntheticFlows made = syntheticFlows(syntheticAreas(10));
        const Detection score = scoreDetection(analysed(made.table), made.planted);
        QCOMPARE(score.recall(Planting::FlatLine), 1.0);
        QVERIFY2(score.recall(Planting::Burst) >= 0.95,
                 qPrintable(QString::number(score.recall(Planting::Burst))));
        QVERIFY2(score.recall(Planting::Spike) >= 0.85,
                 qPrintable(QString::number(score.recall(Planting::Spike))));
    }

    void decisionsAndWorkOrdersReachTheirEvents() {
        const Table table = syntheticFlows(syntheticAreas(1), {.days = 90, .faults = 1}).table;
        const Table before = resultTable(analysed(table), "events");
        const Table stuck = before.filtered(
            [&](qsizetype row) { return before.column("type").text(row) == "constant flow"; });
        const QString start = stuck.column("start").text(0);
        const Summary summary = analysed(
            table, {},
            {.workOrders = tableOfRows("work-orders", {"DMA", "Date", "Description"},
                                       {{"Area 01", start.left(10), "Meter swap"}}),
             .decisions = tableOfRows("decisions", {"dma", "start", "action"},
                                      {{"Area 01", start, "keep"}, {"Area 01", "2023-01-01", "remove"}})});
        const Dma& dma = summary.dmas[0];
        const Event& event = *std::ranges::find(dma.events, EventType::ConstantFlow, &Event::type);
        QVERIFY(event.decided && event.action == Action::Keep && !dma.series.marks[event.first].removed);
        QCOMPARE(event.workOrders, "Meter swap");
        QVERIFY(describe(summary.problems).contains("no event now starts at 2023-01-01"));
    }
};

QTEST_GUILESS_MAIN(FlowEventsTest)
#include "flow_events_test.moc"
