#include "core/project/edit_names.h"
#include "core/project/edit_scenarios.h"
#include "tests/support/projects.h"
#include "tests/support/window.h"
#include "ui/charts/read_out.h"
#include "ui/panels/setting_editor.h"
#include "ui/widgets/grid_view.h"

#include <QClipboard>
#include <QPushButton>

#include <algorithm>

using namespace tapcast;
using namespace tapcast::test;

namespace {

GridView& gridAt(Window& window, const QString& page, int row, int column) {
    window.go(page);
    auto& view = window.find<GridView>();
    view.setFocus();
    view.setCurrentIndex(view.model()->index(row, column));
    return view;
}

/// As the keyboard does it: the first key opens the cell's editor.
void startTyping(Window& window, const QString& text) {
    for (const QChar letter : text)
        QTest::keyClicks(window.main.focusWidget(), letter);
}

void paste(Window& window, const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    window.press(Qt::Key_V, Qt::ControlModifier);
}

} // namespace

/// What somebody who knows only Excel does without thinking.
class SpreadsheetHabitsTest : public QObject {
    Q_OBJECT

private slots:
    void typingGoesIntoItsOwnCellBeforeAButtonActs() {
        Window window;
        gridAt(window, "returns", 1, 5);
        startTyping(window, "77");
        window.click("Insert row");
        const Column demand = window.project().table(tables::annualReturn).column("ml_d");
        QVERIFY(demand.isBlank(1));
        QCOMPARE(demand.number(2), 77);
    }

    void undoTakesBackWhatIsStillBeingTyped() {
        Window window;
        gridAt(window, "returns", 0, 5);
        window.click("Insert row");
        const Table inserted = window.project().table(tables::annualReturn);
        const GridView& view = gridAt(window, "returns", 1, 5);
        startTyping(window, "77");
        window.click("Undo");
        QVERIFY(view.hasFocus());
        window.press(Qt::Key_Return);
        QVERIFY(window.project().table(tables::annualReturn) == inserted);
    }

    void enterAfterTabsStartsTheNextRowWhereThisOneBegan() {
        Window window;
        gridAt(window, "returns", 0, 3);
        for (const char* row : {"50 20 0.01", "60 30 0.02"}) {
            const QStringList figures = QString(row).split(' ');
            for (const QString& figure : figures) {
                startTyping(window, figure);
                window.press(figure == figures.back() ? Qt::Key_Return : Qt::Key_Tab);
            }
        }
        QCOMPARE(window.project().table(tables::annualReturn).column("population").numbers(),
                 (QList<double>{50, 60}));
    }

    void anEmptyClipboardChangesNothing() {
        Window window;
        gridAt(window, "methods", 1, 1);
        paste(window, {});
        QCOMPARE(window.document().undoStack().count(), 0);
    }

    void aClickGoesToTheNearestLine() {
        Window window;
        window.go("factors");
        const Chart& chart = window.chart();
        const QRectF area(0, 0, 600, 400);
        const Frame frame = frameOf(chart, area.size().toSize());
        const ReadOut readOut(chart, frame, area);
        const auto dry = std::ranges::find(chart.series, planningLabel(Planning::Dyaa), &Series::name) -
                         chart.series.begin();
        const Series& line = chart.series.at(dry);
        QCOMPARE(
            readOut
                .pointNear({600 * frame.x.fractionOf(line.x[20]), 400 * (1 - frame.y.fractionOf(line.y[20]))})
                .value()
                .series,
            dry);
    }

    void closingAsksAboutWhatIsStillBeingTyped() {
        Window window;
        gridAt(window, "returns", 1, 5);
        startTyping(window, "77");
        window.onDialog([](QWidget& question) { question.close(); });
        QVERIFY(!window.main.session().confirmLeaving());
        QCOMPARE(window.project().table(tables::annualReturn).column("ml_d").number(1), 77);
    }

    void tabCrossesCellsAndControlTabLeaves() {
        Window window;
        const GridView& view = gridAt(window, "returns", 0, 3);
        window.press(Qt::Key_Tab);
        QCOMPARE(view.currentIndex().column(), 4);
        window.press(Qt::Key_Backtab, Qt::ShiftModifier);
        QCOMPARE(view.currentIndex().column(), 3);
        QVERIFY(view.hasFocus());
        window.press(Qt::Key_Tab, Qt::ControlModifier);
        QVERIFY(!view.hasFocus());
    }

    void oneCopiedCellFillsTheSelection() {
        Window window;
        gridAt(window, "returns", 0, 5).selectColumn(5);
        paste(window, "90\r\n");
        QCOMPARE(window.project().table(tables::annualReturn).column("ml_d").numbers(),
                 (QList<double>{90, 90}));
    }

    void aRowTypedUnderAFilterStaysTogether() {
        Window window;
        window.go("returns");
        window.find<QLineEdit>("Filter by name").setText("unmeasured");
        gridAt(window, "returns", 1, 0);
        for (const char* text : {"Moor", "2021-22", "measured", "500"}) {
            startTyping(window, text);
            window.press(Qt::Key_Tab);
        }
        const Table& returns = window.project().table(tables::annualReturn);
        QCOMPARE(returns.rowCount(), 3);
        QCOMPARE(returns.column("population").number(2), 500);
    }

    void aPercentSignIsWelcomeInAColumnOfPercentages() {
        Window window;
        const int lower = window.project().table(tables::options).indexOf("lower_pct");
        gridAt(window, "options", 0, lower);
        startTyping(window, "20%");
        window.press(Qt::Key_Return);
        QCOMPARE(window.project().table(tables::options).column(lower).number(0), 20);
    }

    void aGridThatComesBackFromExcelChangesOnlyWhatWasEdited_data() {
        QTest::addColumn<QString>("page");
        QTest::newRow("settings") << "components";
        QTest::newRow("scores") << "methods";
    }

    void aGridThatComesBackFromExcelChangesOnlyWhatWasEdited() {
        QFETCH(const QString, page);
        Window window;
        GridView& view = gridAt(window, page, 1, 1);
        view.copyAll();
        QStringList lines = QGuiApplication::clipboard()->text().split('\n');
        QStringList cells = lines[1].split('\t');
        cells[1] = "0.25";
        lines[1] = cells.join('\t');
        const qsizetype settings = window.project().table(tables::settings).rowCount();
        paste(window, lines.join("\r\n"));
        view.copyAll();
        QCOMPARE(QGuiApplication::clipboard()->text(), lines.join('\n'));
        QVERIFY(window.project().table(tables::settings).rowCount() <= settings + 1);
    }

    void tabReachesASettingBeforeItsButtons() {
        Window window;
        window.go("factors");
        auto& card = window.find<SettingEditor>("factor.dry");
        window.find<QLineEdit>({}, &card).setFocus();
        QStringList stops;
        for (window.press(Qt::Key_Tab); stops.size() < 20 && card.isAncestorOf(window.main.focusWidget());
             window.press(Qt::Key_Tab))
            stops << window.main.focusWidget()->property("text").toString();
        QVERIFY2(stops.endsWith("Note…") && stops.count("Note…") == 1, qPrintable(stops.join(',')));
    }

    void tabGoesRoundEveryPageOfSettings() {
        Window window;
        for (const char* page : {"factors", "target", "overlays", "metering", "rebasing", "settings"}) {
            window.go(page);
            window.press(Qt::Key_F6);
            const QWidget* start = window.main.focusWidget();
            int presses = 0;
            do {
                const bool inTable = window.main.focusWidget()->inherits("QTableView");
                window.press(Qt::Key_Tab, inTable ? Qt::ControlModifier : Qt::NoModifier);
            } while (window.main.focusWidget() != start && ++presses < 200);
            QVERIFY2(presses < 200, page);
        }
    }

    void theScenarioInViewOutlivesARenameAndFallsBackToItsParent() {
        Window window;
        Document& document = window.document();
        document.edit("add", [](Project& project) { addScenario(project, {"wet", "ons-low"}); });
        document.setScenario("wet");
        document.edit("rename", [](Project& project) { renameScenario(project, "wet", "damp"); });
        QCOMPARE(document.scenario(), "damp");
        document.edit("delete", [](Project& project) { removeScenario(project, "damp"); });
        QCOMPARE(document.scenario(), "ons-low");
    }

    void theBaseYearCanBeChosenAfterItsFiguresAreTyped() {
        Window window(QString{});
        QString year;
        window.onDialog([&](QWidget& guide) {
            window.answerWith("Town");
            window.click("Add a zone to type in…", &guide);
            window.click("Next", &guide);
            QAbstractItemModel& returns = *window.find<GridView>("Annual returns", &guide).model();
            returns.setData(returns.index(0, 5), "7");
            auto& years = window.find<QComboBox>("Base year", &guide);
            years.setCurrentIndex(4);
            emit years.activated(4);
            year = years.currentText();
            window.click("Next", &guide);
            window.find<QPushButton>("Finish", &guide).click();
        });
        window.click("New project");
        QTRY_COMPARE(window.project().zones(), QStringList{"Town"});
        const Table& returns = window.project().table(tables::annualReturn);
        QCOMPARE(returns.text(0, 1), year);
        QCOMPARE(returns.text(1, 1), year);
    }

    void aDryYearFactorShowsOnItsPageWhateverIsInView() {
        Window window;
        window.go("factors");
        const auto dry =
            std::ranges::find(window.chart().series, planningLabel(Planning::Dyaa), &Series::name);
        QVERIFY(dry != window.chart().series.end());
        QVERIFY(dry->y.front() > window.chart().series.front().y.front());
    }
};

QTEST_MAIN(SpreadsheetHabitsTest)
#include "spreadsheet_habits_test.moc"
