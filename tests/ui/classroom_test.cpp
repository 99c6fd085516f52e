#include "core/store/project_store.h"
#include "tests/support/forecasts.h"
#include "tests/support/programs.h"
#include "tests/support/window.h"
#include "ui/classroom/lessons.h"

using namespace tapcast;
using namespace tapcast::test;

class ClassroomTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static const Chart& chartAt(Window& window, int index) {
        QList<ChartView*> views = window.find<LabView>().findChildren<ChartView*>();
        std::ranges::sort(views, {}, &QWidget::y);
        return views[index]->chart();
    }

    static double endOf(Window& window, int chart, int series = 0) {
        return chartAt(window, chart).series.at(series).y.back();
    }

    static void enter(Window& window, const QString& setting, const QString& value) {
        window.type(window.find<QLineEdit>(setting), value);
    }

private slots:
    void aLabMovesFreezesSweepsAndIsSaved() {
        Window window("six-zones");
        const Table settings = window.project().table(tables::settings);
        window.go("lab");
        const double usual = endOf(window, 0);
        window.answerWith("shower yearly");
        window.click("Pin a setting…");
        enter(window, "Shower: yearly change", "0.005");
        Project typed = window.project();
        set(typed, "trend.shower.rate", "0.005");
        const double moved = Run(typed)("all", 2099).mlD;
        QCOMPARE(endOf(window, 0), moved);
        QCOMPARE(endOf(window, 0, 1), usual);
        QCOMPARE(endOf(window, 1), moved);

        window.click("Freeze");
        window.click("Reset");
        QCOMPARE(endOf(window, 0), usual);
        QCOMPARE(endOf(window, 0, 1), moved);
        window.click("Sweep");
        QCOMPARE(chartAt(window, 0).series.size(), 7);
        QVERIFY(endOf(window, 0, 2) < usual && endOf(window, 0, 6) > moved);
        QVERIFY(window.project().table(tables::settings) == settings);

        const QString path = m_folder.filePath("class.tapcast");
        Problems problems;
        QVERIFY(window.main.session().saveTo(path, problems));
        const ProgramRun run = cli({"lab", path, "First lab", "--planning", "nyaa"});
        QCOMPARE(run.last("ml_d").toDouble(), endOf(window, 0, 6));
        QCOMPARE(cli({"lab", path, "Other", "--pin", "rebase=full", "--save"}).last("curve"), "reference");
        QCOMPARE(labNames(openProject(path, problems).value_or(Project())),
                 (QStringList{"First lab", "Other"}));
        VERIFY_RUN(cli({"lab", path, "Other", "--pin", "factor.dry=99", "--save"}), 1, "out of range");
    }

    void aPinOverridesNarrowerRowsAndKeepsOtherPoints() {
        Project project = stillTown();
        set(project, "factor.dry", "1.2", {"Town"});
        set(project, "overlay.more", "0.1", {}, 2022);
        const Run run(withPins(project, defaultScenario,
                               {{"factor.dry", {}, {}, "2"}, {"overlay.more", {}, 2030, "0.5"}},
                               &Pin::value));
        COMPARE_CLOSE(run("all", 2026, Planning::Dyaa).mlD, 0.37 * 2 * 1.3);
    }

    void eachLessonShowsWhatItSays() {
        Window window("six-zones");
        window.go("lessons");
        for (int number = 1; number <= 6; ++number) {
            window.choose("Lesson", QString::number(number));
            QVERIFY2(!chartAt(window, 0).isEmpty() && !chartAt(window, 1).isEmpty(),
                     qPrintable(QString::number(number)));
        }
        window.choose("Lesson", "2");
        enter(window, "Population forecast error", "-2");
        QVERIFY(endOf(window, 0) < endOf(window, 0, 1) && endOf(window, 1) > endOf(window, 1, 1));

        window.choose("Lesson", "5");
        enter(window, "Shower: yearly change", "0.008");
        const std::vector<Series>& lines = chartAt(window, 0).series;
        COMPARE_CLOSE(lines[0].y[lines[0].x.indexOf(2049)], lines[1].y[lines[1].x.indexOf(2049)]);
        QCOMPARE(window.document().undoStack().count(), 0);
    }

    void presentingKeepsTheLessonAndEndsWithEscape() {
        Window window("");
        window.go("lessons");
        window.click("Open the six-zone example");
        window.choose("Lesson", "3");
        window.click("Present");
        QVERIFY(window.main.isFullScreen() && !window.main.findChild<QWidget*>("navigator")->isVisible());
        QVERIFY(window.find<QComboBox>("Lesson").currentText().startsWith('3'));
        QApplication::setActiveWindow(&window.main);
        window.press(Qt::Key_Escape);
        QVERIFY(!window.main.isFullScreen() && window.main.findChild<QWidget*>("navigator")->isVisible());
    }
};

QTEST_MAIN(ClassroomTest)
#include "classroom_test.moc"
