#include "core/project/regression.h"
#include "core/store/project_store.h"
#include "tests/support/window.h"
#include "ui/charts/chart_export.h"
#include "ui/widgets/result_table.h"

#include <QListWidget>
#include <QMenu>
#include <QTabWidget>

using namespace tapcast;
using namespace tapcast::test;

class RegressionPagesTest : public QObject {
    Q_OBJECT

    /// With TAPCAST_PICTURES set to a folder, each view is saved there to be looked at.
    static void photograph(Window& window, const QString& name) {
        if (const QString folder = qEnvironmentVariable("TAPCAST_PICTURES"); !folder.isEmpty())
            window.main.grab().save(folder + '/' + name + ".png");
    }

    static void openTab(Window& window, const QString& title) {
        auto& tabs = window.find<QTabWidget>();
        for (int index = 0; index < tabs.count(); ++index) {
            if (tabs.tabText(index) == title)
                tabs.setCurrentIndex(index);
        }
        window.main.settle();
        photograph(window, title);
    }

    static void selectTerm(Window& window, const QString& term) {
        auto& list = window.find<QListWidget>("terms");
        list.setFocus();
        list.setCurrentItem(list.findItems(term, Qt::MatchStartsWith).value(0));
    }

    static void useTermMenu(Window& window, const QString& term, const QStringList& path) {
        selectTerm(window, term);
        auto* menu = window.main.findChild<QMenu*>("termMenu");
        emit menu->aboutToShow();
        for (const QString& label : path) {
            const QList<QAction*> actions = menu->actions();
            const auto found = std::ranges::find(actions, label, &QAction::text);
            QVERIFY2(found != actions.end(), qPrintable(label));
            menu = (*found)->menu();
            if (!menu)
                (*found)->trigger();
        }
        window.main.settle();
    }

    static QString option(Window& window, const QString& name) {
        return window.project().study("Monitor")->options.value(name);
    }

    static double finalDemand(Window& window) {
        const Forecast& forecast = *window.main.workspace().results().forecast;
        return forecast.at({forecast.company(), forecast.all()}, forecast.inputs().finalYear).mlD;
    }

private slots:
    void everyViewOfTheExampleHasSomethingToShow() {
        Window window("monitor");
        window.go("regression");
        photograph(window, "Fit");
        QCOMPARE(window.find<ResultTable>("coefficients").table().rowCount(), 13);
        for (const char* tab : {"Explore", "Diagnostics"}) {
            openTab(window, tab);
            QVERIFY2(!window.chart().isEmpty(), tab);
        }
        openTab(window, "Validate");
        for (const char* view : {"Refit", "Predict", "Leave", "Summer", "Homes", "Sub-zones"}) {
            window.choose("validation", view);
            photograph(window, view);
            QVERIFY2(!window.chart().isEmpty(), qPrintable(window.chart().headline));
        }
        QVERIFY(window.chart().canvas);
        const QTemporaryDir folder;
        Problems problems;
        QVERIFY(exportChart(window.chart(), folder.filePath("map.svg"), problems));

        window.choose("Study", "Readings");
        for (const char* tab : {"Prepare", "Select"}) {
            openTab(window, tab);
            QVERIFY2(!window.chart().isEmpty(), tab);
        }
        QVERIFY(saveProject(window.project(), folder.filePath("plan.tapcast"), problems));
        QVERIFY(openProject(folder.filePath("plan.tapcast"), problems)->studies() ==
                window.project().studies());
    }

    void ticksAndMenusWriteTheFormulaAndMoveTheForecast() {
        Window window("monitor");
        const double before = finalDemand(window);
        window.go("regression");
        selectTerm(window, "interaction");
        window.press(Qt::Key_Space);
        QCOMPARE(option(window, "formula"), "phc ~ adults + children + rateable_value");
        QVERIFY(finalDemand(window) != before);
        useTermMenu(window, "flagged", {"Merge into one category with", "type"});
        QCOMPARE(finalDemand(window), before);

        useTermMenu(window, "interaction", {"Reference level", "no.flat"});
        QVERIFY(window.find<ResultTable>("coefficients")
                    .table()
                    .column(0)
                    .distinct()
                    .filter("no.detached")
                    .size() == 1);
        useTermMenu(window, "rateable_value", {"Gaps in rateable_value", "Mean within type"});
        QVERIFY(window.find<QLabel>("headline").text().contains("0 more have gaps"));
        useTermMenu(window, "rateable_value", {"Enter as", "Logarithm"});
        QVERIFY(describe(window.main.workspace().results().problems).contains("needs log_rateable_value"));
        window.document().undoStack().setIndex(0);
        window.main.settle();
        QCOMPARE(finalDemand(window), before);
    }

    void aBadFormulaIsExplainedAndTheDataCanStillBeExplored() {
        Window window("monitor");
        window.go("regression");
        openTab(window, "Compare");
        window.answerWith("Full");
        window.click("Keep this fit…");
        QVERIFY(window.find<ResultTable>("comparison").table().indexOf("Full") > 0);

        window.type(window.find<QLineEdit>("formula"), "phc ~ adlts");
        openTab(window, "Explore");
        QVERIFY(!window.chart().isEmpty());
        openTab(window, "Select");
        photograph(window, "Bad formula");
        QVERIFY2(window.chart().headline.contains("adults"), qPrintable(window.chart().headline));
    }

    void theModelPageDrawsEachPartAndBothModels() {
        Window window("monitor");
        window.go("regression-model");
        photograph(window, "Coefficients");
        QCOMPARE(window.find<ResultTable>("coefficientsInUse").table().rowCount(), 13);
        for (const char* tab : {"Meters", "Trend scenarios", "Residuals", "Both models"}) {
            openTab(window, tab);
            QVERIFY2(window.chart().series.size() >= 3, tab);
        }
        const double components = window.chart().series[0].y.back();
        QCOMPARE(window.chart().series[1].y.back(), finalDemand(window));
        window.document().setScenario("micro-components");
        window.main.settle();
        QCOMPARE(finalDemand(window), components);
        window.go("demographics");
        photograph(window, "Demographics");
    }

    void theMethodMatrixIsEditedAndKept() {
        Window window;
        window.go("methods");
        photograph(window, "Methods");
        QCOMPARE(window.chart().series[0].y, (QList<double>{478, 336, 425, 266, 122}));
        QAbstractItemModel& model = *window.find<GridView>("method_matrix").model();
        QVERIFY(!model.setData(model.index(0, 1), "11"));
        QVERIFY(model.setData(model.index(0, 1), "1"));
        window.main.settle();
        QCOMPARE(window.chart().series[0].y.front(), 408.0);
        QCOMPARE(window.project().table(tables::methodMatrix).rowCount(), 45);
        window.click("Back to published");
        QVERIFY(window.project().table(tables::methodMatrix).isEmpty());
    }
};

QTEST_MAIN(RegressionPagesTest)
#include "regression_pages_test.moc"
