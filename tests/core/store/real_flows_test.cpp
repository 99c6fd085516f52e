#include "core/store/dma_studies.h"
#include "core/store/study_data.h"
#include "tests/support/flows.h"
#include "tests/support/paths.h"

#include <QTest>

using namespace tapcast;
using namespace tapcast::test;
using namespace tapcast::flows;

namespace {

Table realFlows(const QStringList& names, const QString& unit = {}) {
    StudyFiles files{kinds::flows};
    files.options.all.unit = unit;
    for (const QString& name : names)
        files.paths << realDataPath("flows/" + name);
    return readStudyFiles(files).table;
}

} // namespace

class RealFlowsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { SKIP_WITHOUT_REAL_DATA(); }

    void tenItalianDmas() {
        const Table table = realFlows({"bwdf-inflow.xlsx"});
        const Table holidays = readTable(kinds::holidays, realDataPath("flows/bwdf-holidays.txt")).table;
        const Summary summary = analysed(table, {{"timezone", "Europe/Rome"}}, {.holidays = holidays});
        QCOMPARE(summary.dmas.size(), 10U);
        qsizetype row = 0;
        double removed = 0;
        double readings = 0;
        for (const Dma& dma : summary.dmas) {
            QCOMPARE(dma.series.size(), 19679);
            QVERIFY(dma.rejected.empty() && dma.repeats == 0);
            for (int index = 0; index < dma.series.size(); ++index) {
                const double given = table.column("flow").number(row++);
                QVERIFY(isBlank(given) || given == dma.series.flow[index]);
                removed += dma.series.marks[index].removed;
            }
            readings += static_cast<double>(dma.readings);
            QCOMPARE(dma.seasons.months.linkage.size(), 11U);
            QCOMPARE(dma.scenarios.size(), 9U);
        }
        QVERIFY(removed > 0 && removed / readings < 0.01);
    }

    void portugueseFaultsAreReported() {
        for (const auto& [utility, negative, stuck] :
             {std::tuple("1", -10.0, "2018-06-01T12:00"), {"2", -7.0, "2019-04-05T16:30"}}) {
            const QString stem = QString("portugal-%1-").arg(utility);
            for (const QStringList& files :
                 {QStringList{stem + "faulty.csv"}, {stem + "history.csv", stem + "faulty.csv"}}) {
                const Dma dma = analysed(realFlows(files, "m3/h")).dmas.at(0);
                QCOMPARE(dma.series.step, 15 * minute);
                QVERIFY(std::ranges::any_of(dma.rejected, [flow = negative](const Rejected& reading) {
                    return reading.fault == Fault::Negative && reading.flow == flow;
                }));
                const auto during = static_cast<Seconds>(*parseTime(QString(stuck)));
                QVERIFY(std::ranges::any_of(dma.events, [&](const Event& event) {
                    return event.type == EventType::ConstantFlow && event.last - event.first >= 10 &&
                           dma.series.instant(event.first) < during &&
                           dma.series.instant(event.last) > during;
                }));
            }
        }
    }
};

QTEST_GUILESS_MAIN(RealFlowsTest)
#include "real_flows_test.moc"
