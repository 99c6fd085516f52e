#include "core/store/dma_studies.h"
#include "core/store/project_store.h"
#include "core/store/study_data.h"
#include "tests/support/paths.h"
#include "tests/support/tabs.h"
#include "ui/charts/chart_area.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/dendrogram_view.h"
#include "ui/widgets/result_table.h"

using namespace tapcast;
using namespace tapcast::test;

namespace {

const Study& studyOf(Window& window, const QString& kind) {
    return *window.project().study(window.project().studyNames(kind).front());
}

int clustersShown(Window& window) {
    return std::ranges::max(window.find<DendrogramView>().tree().clusters()) + 1;
}

} // namespace

class DmaPagesTest : public QObject {
    Q_OBJECT

private slots:
    void anEventIsKeptAndTheDecisionUndone() {
        Window window("districts");
        window.go("flows");
        const auto removed = [&] {
            return studyOf(window, "flows").result("summary").column("removed").number(0);
        };
        const double before = removed();
        auto& list = window.find<ResultTable>("Events");
        list.setFocus();
        list.selectRow(0);
        QVERIFY(window.chart().focus->second - window.chart().focus->first < 6);
        tourTabs(window, "flows");
        openTab(window, "Events");
        window.click("Keep");
        QVERIFY(removed() < before);
        QCOMPARE(list.table().column("action").text(0), "Kept, by you");
        QCOMPARE(list.currentIndex().row(), 1);

        const QTemporaryDir folder;
        Problems problems;
        QVERIFY(saveProject(window.project(), folder.filePath("a.tapcast"), problems));
        QVERIFY(*openProject(folder.filePath("a.tapcast"), problems)->study("Synthetic loggers") ==
                studyOf(window, "flows"));
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(removed(), before);
    }

    void theCutIsDraggedAndAMonthOverruled() {
        Window window("districts");
        window.go("flows");
        openTab(window, "Seasons");
        QCOMPARE(window.chart().series.at(1).name, "Summer");
        auto& area = window.find<ChartArea>("Months of Area 01");
        QTest::mousePress(&area, Qt::LeftButton, {}, area.rect().center());
        QTest::mouseMove(&area, {1, 100});
        QCOMPARE(window.find<ChartArea>("Each month's mean day").chart().series.size(), 24U);
        QVERIFY(!studyOf(window, "flows").has("cuts"));
        QTest::mouseRelease(&area, Qt::LeftButton, {}, {1, 100});
        window.main.settle();
        QCOMPARE(studyOf(window, "flows").table("cuts").column("height").number(0), 0.0);
        window.click("Reset");
        QCOMPARE(clustersShown(window), 2);
        window.choose("May", "Summer");
        QCOMPARE(studyOf(window, "flows").result("months").column("season").text(4), "summer");

        const QTemporaryDir folder;
        Problems problems;
        QVERIFY(exportChart(window.chart(), folder.filePath("tree.svg"), problems));
        openTab(window, "Patterns");
        window.answerWith(folder.filePath("patterns.inp"));
        window.click("Export for EPANET…");
        QFile file(folder.filePath("patterns.inp"));
        QVERIFY(file.open(QIODevice::ReadOnly) && file.readAll().contains(" Area_01_SW "));
    }

    void profilesFollowTheirDefinitionsAndCut() {
        Window window("districts");
        window.go("profiles");
        tourTabs(window, "profiles");
        openTab(window, "Pattern groups");
        const int groups = clustersShown(window);
        window.find<ChartArea>("Metered areas' patterns").setFocus();
        window.press(Qt::Key_Plus);
        QCOMPARE(window.find<ResultTable>("Groups").table().rowCount(), groups + 1);

        openTab(window, "Definitions");
        QAbstractItemModel& model = *window.find<GridView>("Definitions").model();
        dynamic_cast<EditableGrid&>(model).paste(model.index(model.rowCount() - 1, 0),
                                                 "family_size\tsocial\tTTR\tTTFC\n");
        window.main.settle();
        QVERIFY(std::abs(studyOf(window, "profile").result("indexes").column("family_size").number(0) - 2.4) <
                0.01);
    }

    void theTenRealDmas() {
        SKIP_WITHOUT_REAL_DATA();
        Window window;
        Study study{"Ten DMAs", flows::studyKind};
        attachData(study, readStudyFiles({kinds::flows, {realDataPath("flows/bwdf-inflow.xlsx")}}));
        attachData(study, readStudyFiles(
                              {kinds::holidays, {realDataPath("flows/bwdf-holidays.txt")}, {}, "holidays"}));
        attachData(study, readStudyFiles({kinds::data, {realDataPath("flows/bwdf-areas.csv")}, {}, "areas"}));
        window.document().edit("Add", [&](Project& project) { project.setStudy(study); });
        window.go("flows");
        window.type(window.find<QLineEdit>("Time zone"), "Europe/Rome");
        QVERIFY(studyOf(window, "flows").result("rejected").isEmpty());
        window.choose("DMA", "DMA 3");
        QCOMPARE(window.chart().title, "DMA 3");
        tourTabs(window, "real");
    }
};

QTEST_MAIN(DmaPagesTest)
#include "dma_pages_test.moc"
