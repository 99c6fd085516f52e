#include "core/project/edit_scenarios.h"
#include "core/store/project_store.h"
#include "tests/support/projects.h"
#include "tests/support/window.h"
#include "ui/charts/chart_area.h"
#include "ui/charts/chart_export.h"
#include "ui/display.h"
#include "ui/pages/page.h"
#include "ui/panels/setting_editor.h"
#include "ui/widgets/result_table.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QLabel>
#include <QSlider>
#include <QStandardPaths>
#include <QTreeWidget>

#include <random>

using namespace tapcast;
using namespace tapcast::test;

class WindowTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// The first line of the page's chart, in the year that starts in `year`.
    static double drawn(Window& window, int year) {
        const Series& line = window.chart().series.at(0);
        return line.y.at(line.x.indexOf(year));
    }

    static QLineEdit& box(Window& window, const QString& key) {
        return window.find<QLineEdit>({}, &window.find<SettingEditor>(key));
    }

    static void typeInCell(Window& window, int row, int column, const QString& text) {
        auto& view = window.find<GridView>();
        view.setFocus();
        view.setCurrentIndex(view.model()->index(row, column));
        window.press(Qt::Key_F2);
        window.type(window.find<QLineEdit>({}, &view), text);
    }

    static bool says(Window& window, const QString& text) {
        return std::ranges::any_of(window.main.findChildren<QLabel*>(), [&](const QLabel* label) {
            return label->isVisible() && label->text().contains(text);
        });
    }

    static void pressInDialog(Window& window, const QString& button) {
        window.onDialog(
            [&window, button](QWidget& dialog) { window.find<QAbstractButton>(button, &dialog).click(); });
    }

private slots:
    void aPlannerEditsUndoesSavesAndReopens() {
        Window window(QString{});
        window.click("South Staffs");
        QCOMPARE(window.main.currentPage(), "forecast");
        const double published = drawn(window, 2099);
        COMPARE_WITHIN(published, 232.58, 1e-4);

        window.go("components");
        window.choose("Cohort", "Unmeasured");
        window.type(box(window, "ovf.toilet.volume"), "9");
        const double flushed = drawn(window, 2099);
        QVERIFY(flushed != published);
        QCOMPARE(window.chart().series.at(1).y.back(), published);
        QVERIFY(window.chart().headline.contains("than before the last edit"));
        QVERIFY(window.main.isWindowModified());
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(drawn(window, 2099), published);
        QVERIFY(!window.main.isWindowModified());
        window.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(drawn(window, 2099), flushed);

        window.go("rebasing");
        QCOMPARE(window.chart().series.size(), 5U);
        window.choose("Rebasing", "Full:");
        QCOMPARE(window.chart().series.at(0).name, "Full (chosen)");
        window.go("target");
        window.type(box(window, "target_pcc"), "120");
        COMPARE_CLOSE(drawn(window, 2024), 120);

        const QString path = m_folder.filePath("plan.tapcast");
        window.answerWith(path);
        window.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!window.main.isWindowModified());
        window.go("forecast");
        const QList<double> saved = window.chart().series.at(0).y;
        const Project project = window.project();
        QCOMPARE(project.table(tables::history).column("new_value").distinct(),
                 (QStringList{"9", "full", "120"}));

        window.main.session().close();
        window.main.settle();
        window.click("plan.tapcast");
        QTRY_VERIFY(window.main.session().hasProject());
        window.main.settle();
        QVERIFY(window.project() == project);
        QCOMPARE(window.chart().series.at(0).y, saved);
    }

    void aDragOfASliderIsOneStepAndOneKeyReverts() {
        Window window;
        window.go("overlays");
        const Project before = window.project();
        auto& slider = window.find<QSlider>({}, &window.find<SettingEditor>("climate.annual"));
        slider.setSliderDown(true);
        for (const int steps : {20, 30, 40})
            slider.setValue(steps);
        slider.setSliderDown(false);
        window.main.settle();
        QCOMPARE(window.document().settings().number("climate.annual"), 0.04);
        QCOMPARE(window.document().undoStack().count(), 1);
        QCOMPARE(window.project().table(tables::history).rowCount(), 1);

        slider.setFocus();
        window.press(Qt::Key_F8);
        QVERIFY(window.project().table(tables::settings) == before.table(tables::settings));
    }

    void aBadValueIsRefusedWhereItWasTyped() {
        Window window;
        window.go("metering");
        window.type(box(window, "metering_ceiling"), "90");
        QVERIFY(says(window, "90 is out of range. Enter a number from 0 to 1"));
        QVERIFY(!window.document().isModified());
        window.type(box(window, "metering_ceiling"), "90%");
        QCOMPARE(window.document().settings().text("metering_ceiling"), "0.9");
    }

    void aProblemLeadsToItsCell() {
        Window window;
        window.go("growth");
        QAbstractItemModelTester tester(window.find<GridView>().model());
        typeInCell(window, 1, 4, "-5");
        window.go("forecast");
        QVERIFY(window.chart().isEmpty());
        QVERIFY(window.chart().headline.contains("-5 is negative"));

        auto& list = window.find<QTreeWidget>("problems");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.topLevelItem(0)).center());
        window.main.settle();
        QCOMPARE(window.main.currentPage(), "growth");
        const QModelIndex cell = window.find<GridView>().currentIndex();
        QCOMPARE(QPoint(cell.column(), cell.row()), QPoint(4, 1));
        typeInCell(window, 1, 4, "1,000,000");
        QCOMPARE(window.project().table(tables::growth).column("properties").number(1), 1e6);
        QVERIFY(window.main.workspace().results().forecast);
    }

    void typingIsNotLostWhenResultsArrive() {
        Window window;
        window.go("growth");
        auto& view = window.find<GridView>();
        view.setFocus();
        view.setCurrentIndex(view.model()->index(0, 3));
        window.press(Qt::Key_F2);
        window.find<QLineEdit>({}, &view).setText("1350");
        emit window.main.workspace().resultsChanged();
        QCOMPARE(window.find<QLineEdit>({}, &view).text(), "1350");
    }

    void tablesTakePasteAndCopyAsASpreadsheetDoes() {
        Window window;
        window.go("returns");
        auto& view = window.find<GridView>();
        QAbstractItemModelTester tester(view.model());
        view.setFocus();
        view.setCurrentIndex(view.model()->index(2, 0));
        QGuiApplication::clipboard()->setText(
            "'=1+1\t2021/22\tMeasured\t2,400\t1,000\t0.3\r\nMoor\t2021-22\tunmeasured\t500\t200\t0.08\r\n");
        window.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(window.project().zones(), (QStringList{"South Staffs", "=1+1", "Moor"}));
        QCOMPARE(window.project().table(tables::annualReturn).column("population").number(2), 2400);
        QCOMPARE(window.document().undoStack().count(), 1);

        view.selectRow(2);
        window.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "'=1+1\t2021-22\tmeasured\t2400\t1000\t0.3\t\n");
        window.click("Delete rows");
        QCOMPARE(window.project().zones(), (QStringList{"South Staffs", "Moor"}));

        view.setFocus();
        view.setCurrentIndex(view.model()->index(0, 3));
        QGuiApplication::clipboard()->setText("many");
        window.press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(says(window, "Nothing was changed"));
        QCOMPARE(window.document().undoStack().count(), 2);
    }

    void scenariosAreAddedComparedAndDeleted() {
        Window window;
        window.go("scenarios");
        window.answerWith("<b>wet</b>");
        window.click("Add child…");
        QCOMPARE(window.document().scenario(), "<b>wet</b>");
        window.choose("Inherits from", "ons-low");
        window.go("compare");
        QCOMPARE(window.chart().series.at(0).name, "<b>wet</b>");
        const Table& differences = window.find<ResultTable>("Differences between scenarios").table();
        COMPARE_WITHIN(differences.column("difference 2099-00").number(1), 232.58 - 201.44, 1e-3);

        window.go("scenarios");
        window.choose("Scenario", "ons-low");
        window.click("Delete");
        QCOMPARE(parentOf(window.project(), "<b>wet</b>"), "baseline");
        window.choose("Scenario", "<b>wet</b>");
        window.go("forecast");
        COMPARE_WITHIN(drawn(window, 2099), 201.44, 1e-4);
    }

    void anAddedCohortCanBePlannedFor() {
        Window window;
        window.go("zones");
        window.answerWith("change of occupier");
        window.click("Add…", &window.find<QFrame>("Cohorts"));
        QCOMPARE(window.main.currentPage(), "metering-plan");
        typeInCell(window, 0, 7, "1000");
        window.go("make-up");
        window.choose("Measure", "Properties");
        QCOMPARE(window.chart().series.back().name, "change of occupier");
        COMPARE_CLOSE(window.chart().series.back().y.back(), 1000);
    }

    void everyStackSumsToTheForecast() {
        Window window("six-zones");
        window.choose("Scenario", "smart-metering");
        for (const ReadingInfo& info : readings()) {
            window.go("forecast");
            window.choose("Measure", info.name);
            const double whole = drawn(window, 2099);
            window.go("make-up");
            for (const QString parts : {"Cohorts", "Components", "Regulator"}) {
                window.choose("Stack", parts);
                double sum = 0;
                for (const Series& series : window.chart().series)
                    sum += series.y.back();
                if (window.chart().y.title == info.title())
                    COMPARE_CLOSE(sum, whole);
            }
        }
    }

    void aChartIsReadByKeyboardListedAndExported() {
        Window window;
        auto& area = window.find<ChartArea>();
        area.setFocus(Qt::TabFocusReason);
        window.press(Qt::Key_Left);
        QVERIFY2(area.accessibleDescription().startsWith("2098-99"),
                 qPrintable(area.accessibleDescription()));
        window.click("Table");
        QCOMPARE(window.find<ResultTable>().table().rowCount(), 79);

        for (const QString page : {"compare", "make-up"}) {
            window.go(page);
            Chart chart = window.chart();
            chart.series[0].name = "<b>x</b>";
            for (const auto& [ending, content] : {std::pair("png", "PNG"),
                                                  {"pdf", "%PDF"},
                                                  {"csv", "2099-00"},
                                                  {"svg", "&lt;b&gt;x&lt;/b&gt;"}}) {
                QFile file(m_folder.filePath(page + '.' + ending));
                Problems problems;
                QVERIFY(exportChart(chart, file.fileName(), problems) && file.open(QIODevice::ReadOnly));
                QVERIFY2(file.readAll().contains(content), ending);
            }
        }
    }

    void everyPageFitsASmallScreenAndNamesItsControls() {
        for (const QString example : {"six-zones", ""}) {
            Window window(example);
            for (const Page& page : pages()) {
                window.go(page.name);
                QVERIFY2(window.main.size() == QSize(1366, 768), qPrintable(page.name));
                for (const ChartView* view : window.main.findChildren<ChartView*>()) {
                    const Chart& chart = view->chart();
                    const bool explained = chart.isEmpty() ? !chart.headline.isEmpty()
                                                           : !chart.y.title.isEmpty() || chart.canvas;
                    QVERIFY2(!view->isVisible() || explained, qPrintable(page.name));
                }
                for (const QWidget* list : window.main.findChildren<QComboBox*>())
                    QVERIFY2(!list->isVisible() || !list->accessibleName().isEmpty(), qPrintable(page.name));
            }
            QVERIFY(window.document().undoStack().count() == 0);
        }
    }

    void anyRunOfEditsUndoesToTheStart() {
        Window window("six-zones");
        const Project start = window.project();
        std::mt19937 random(5);
        const QStringList names = {"components", "trends", "metering", "overlays", "target", "categories"};
        for (int step = 0; step < 30; ++step) {
            window.go(names[random() % names.size()]);
            const QStringList scenarios = scenarioNames(start);
            window.choose("Scenario", scenarios[random() % scenarios.size()]);
            QList<QSlider*> sliders = window.main.findChildren<QSlider*>();
            sliders.removeIf([](const QSlider* slider) { return !slider->isVisible(); });
            if (sliders.isEmpty()) {
                window.click("+ Add a point");
                continue;
            }
            QSlider* slider = sliders[random() % sliders.size()];
            slider->setValue(slider->minimum() +
                             static_cast<int>(random() % (slider->maximum() - slider->minimum())));
        }
        const Project end = window.project();
        QUndoStack& stack = window.document().undoStack();
        QVERIFY(stack.count() > 20);
        stack.setIndex(0);
        QVERIFY(window.project() == start);
        stack.setIndex(stack.count());
        QVERIFY(window.project() == end);
    }

    void aZonesSeriesIsPlottedApartFromTheCompanys() {
        Window window("six-zones");
        window.go("distribution-input");
        QCOMPARE(window.chart().series.size(), 2);
    }

    void closingOffersToSave() {
        Window window;
        window.document().edit("Edit", [](Project& project) { set(project, "rebase", "full"); });
        pressInDialog(window, "Cancel");
        QVERIFY(!window.main.close());
        pressInDialog(window, "Don't save");
        QVERIFY(window.main.close());
    }

    void aSecondWindowAndAChangeOnDiskAreNoticed() {
        const QString path = m_folder.filePath("shared.tapcast");
        Problems problems;
        Window first;
        QVERIFY(first.main.session().saveTo(path, problems));
        Window second(QString{});
        QVERIFY(second.main.session().open(path, problems));
        second.main.settle();
        QVERIFY(says(second, "also open in another window"));

        second.document().edit("Edit", [](Project& project) { set(project, "rebase", "full"); });
        QVERIFY(second.main.session().save());
        QTRY_VERIFY(says(first, "changed on disk"));
        pressInDialog(first, "Cancel");
        QVERIFY(!first.main.session().save());
        QVERIFY(openProject(path, problems) == second.project());
    }

    void aKilledWindowOffersItsEditsBack() {
        Project edited;
        {
            Window window;
            window.document().edit("Edit", [](Project& project) { set(project, "rebase", "full"); });
            window.main.session().recovery().flush();
            QVERIFY(Recovery::abandonedDrafts().empty());
            edited = window.project();
            // What a killed window leaves is its draft with no living owner.
            const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                              "/drafts");
            QVERIFY(QFile::copy(folder.filePath(folder.entryList({"*.tapcast"}).at(0)),
                                folder.filePath("killed.tapcast")));
        }
        Window window(QString{});
        window.click("Recover them");
        QTRY_VERIFY(window.project() == edited);
        QVERIFY(window.document().isModified());
        QTRY_VERIFY(Recovery::abandonedDrafts().empty());
    }

    void recoveredWorkGoesBackOnlyToTheFileThatItLeft() {
        const QString path = m_folder.filePath("shared.tapcast");
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts");
        const auto recoveredPath = [&](bool review, bool savedMeanwhile) {
            Problems problems;
            saveProject(stillTown(), path, problems);
            Workspace workspace;
            Session session(workspace, nullptr, review);
            session.open(path, problems);
            if (savedMeanwhile)
                saveProject(findExample("six-zones")->load(), path, problems);
            workspace.document().edit("Edit", [](Project& project) { set(project, "rebase", "full"); });
            session.recovery().flush();
            const QString draft = folder.filePath(folder.entryList({"*.tapcast"}).at(0));
            for (const char* ending : {"", ".origin"})
                QFile::copy(draft + ending, folder.filePath("killed.tapcast") + ending);
            Workspace laterWorkspace;
            Session later(laterWorkspace, nullptr, false);
            return later.recover(Recovery::abandonedDrafts().at(0), problems) ? later.path()
                                                                              : "not recovered";
        };
        QCOMPARE(recoveredPath(false, false), path);
        QCOMPARE(recoveredPath(false, true), "");
        QCOMPARE(recoveredPath(true, false), "");
    }

    void reviewNeverWritesTheFile() {
        const QString path = m_folder.filePath("submitted.tapcast");
        const Project submitted = findExample("south-staffs")->load();
        Problems problems;
        QVERIFY(saveProject(submitted, path, problems));
        Window window({}, true);
        QVERIFY(window.main.session().open(path, problems));
        window.document().edit("Edit", [](Project& project) { set(project, "rebase", "full"); });
        window.main.settle();
        QVERIFY(says(window, "what-if"));
        QVERIFY(!window.main.session().saveTo(path, problems));
        QVERIFY(openProject(path, problems) == submitted);
    }

    void typedNumbersAreNeverMisread() {
        QCOMPARE(typedNumber("1,375,802.5"), 1375802.5);
        QCOMPARE(typedNumber("7%", true), 0.07);
        for (const QString text : {"0,435", "1,23", "7%", "nan"})
            QVERIFY2(!typedNumber(text), qPrintable(text));
        QLocale::setDefault(QLocale::German);
        const std::vector read = {typedNumber("0,435"), typedNumber("0.435"), typedNumber("1.375.802")};
        QLocale::setDefault(QLocale::c());
        QCOMPARE(read, (std::vector<std::optional<double>>{0.435, 0.435, 1375802}));
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
