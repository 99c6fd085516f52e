#include "core/io/import.h"
#include "core/io/table_reader.h"
#include "core/project/edit_names.h"
#include "core/project/edit_scenarios.h"
#include "core/store/project_store.h"
#include "tests/support/projects.h"
#include "tests/support/window.h"
#include "ui/pages/page.h"

#include <QSlider>

#include <random>

using namespace tapcast;
using namespace tapcast::test;

namespace {

/// Does things in any order, mostly without waiting for the window to catch up.
class Walker {
public:
    Walker(Window& window, unsigned seed) : m_window(window), m_random(seed) {}

    void step() {
        const std::array moves = {&Walker::turnPage,      &Walker::turnPage,   &Walker::dragSlider,
                                  &Walker::pickChoice,    &Walker::pickChoice, &Walker::undoOrRedo,
                                  &Walker::spoilCell,     &Walker::importRows, &Walker::changeNames,
                                  &Walker::cancelOrSettle};
        (this->*anyOf(moves))();
        QApplication::processEvents();
    }

private:
    template <class List>
    typename List::value_type anyOf(const List& list) {
        return list[m_random() % list.size()];
    }

    template <class Widget>
    Widget* anyWidget() {
        QList<Widget*> found = m_window.main.findChildren<Widget*>();
        found.removeIf([](const Widget* each) { return !each->isVisible() || !each->isEnabled(); });
        return found.isEmpty() ? nullptr : anyOf(found);
    }

    void edit(const Document::Change& change) { m_window.document().edit("Walk", change); }

    void turnPage() { m_window.main.showPage(anyOf(pages()).name); }

    void dragSlider() {
        if (auto* slider = anyWidget<QSlider>())
            slider->setValue(std::uniform_int_distribution(slider->minimum(), slider->maximum())(m_random));
    }

    void pickChoice() {
        if (auto* box = anyWidget<QComboBox>(); box && box->count() > 0) {
            box->setCurrentIndex(static_cast<int>(m_random() % box->count()));
            emit box->activated(box->currentIndex());
        }
    }

    void undoOrRedo() {
        QUndoStack& stack = m_window.document().undoStack();
        stack.setIndex(stack.index() + static_cast<int>(m_random() % 6) - 3);
    }

    void spoilCell() {
        Table table = m_window.project().table(anyOf(projectSchemas()).name);
        if (table.isEmpty() || table.name() == tables::history)
            return;
        const auto column = static_cast<int>(m_random() % table.columnCount());
        const bool isNumber = table.column(column).type() == ColumnType::Number;
        table.set(static_cast<qsizetype>(m_random() % table.rowCount()), column,
                  isNumber ? anyOf(std::array{0.0, -1.0, 1e12, blank}) : blank);
        edit([&table](Project& project) { project.setTable(table); });
        m_window.main.settle();
        m_window.document().undoStack().undo();
    }

    void importRows() {
        const QString text =
            QString("Forecast;Zone;Year;Population "
                    "(000s);Properties\nwalk;%1;2023/24;200;90000\nwalk;%1;2060/61;%2;99000\n")
                .arg(anyOf(m_window.project().zones()))
                .arg(200 + m_random() % 50);
        Problems problems;
        const Table rows = readClipboard(tables::growth, text).table;
        edit([&](Project& project) {
            project = importTable(project, rows, ImportMode::Merge, problems)
                          .value_or(ImportSummary{project})
                          .project;
        });
    }

    void changeNames() {
        const QString name = QString("<b>%1").arg(m_random() % 100000);
        const QStringList scenarios = scenarioNames(m_window.project());
        const auto choice = m_random() % 3;
        edit([&](Project& project) {
            if (choice == 0)
                renameZone(project, anyOf(project.zones()), name);
            else if (choice == 1 || scenarios.size() < 2)
                addScenario(project, {name, anyOf(scenarios)});
            else
                removeScenario(project, anyOf(scenarios));
        });
    }

    void cancelOrSettle() {
        if (m_random() % 2 == 0)
            m_window.main.workspace().jobs().cancelAll();
        m_window.main.settle();
    }

    Window& m_window;
    std::mt19937 m_random;
};

} // namespace

class RandomWalkTest : public QObject {
    Q_OBJECT

private slots:
    void nothingIsLostOnTheWay_data() {
        QTest::addColumn<QString>("example");
        for (const char* example : {"six-zones", "whole-system"})
            QTest::newRow(example) << example;
    }

    // TAPCAST_WALK gives another seed, and a walk five times as long.
    void nothingIsLostOnTheWay() {
        QFETCH(QString, example);
        const int seed = qEnvironmentVariableIntValue("TAPCAST_WALK");
        const QTemporaryDir folder;
        Window window(example);
        window.document().edit("Walk", [](Project& project) { set(project, "uncertainty.samples", "64"); });
        Walker walker(window, seed);
        for (int round = 0; round < (seed == 0 ? 4 : 20); ++round) {
            for (int step = 0; step < 50; ++step)
                walker.step();
            window.main.settle();
            Problems problems;
            const Project project = window.project();
            QVERIFY2(window.main.session().saveTo(folder.filePath("walk.tapcast"), problems),
                     qPrintable(describe(problems)));
            QVERIFY(openProject(folder.filePath("walk.tapcast"), problems) == project);
        }
        QVERIFY(window.document().undoStack().count() > 1);
        window.document().undoStack().setIndex(0);
        QVERIFY(window.project() == findExample(example)->load());
    }
};

QTEST_MAIN(RandomWalkTest)
#include "random_walk_test.moc"
