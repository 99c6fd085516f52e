#include "core/store/screening_study.h"
#include "core/store/study_data.h"
#include "tests/support/window.h"
#include "ui/studies/screening/flag_model.h"

#include <QAbstractItemModelTester>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

using namespace tapcast;
using namespace tapcast::screening;

namespace {

class ScreeningWindow : public test::Window {
public:
    explicit ScreeningWindow(const QString& example = "billing") : Window(example) { go("screening"); }

    const Study& study() { return project().studies().front(); }
    qsizetype flagCount() { return study().result("flagged").rowCount(); }
    QTableView& list() { return find<QTableView>("Flagged months"); }
    QString cell(int row, int column) { return list().model()->index(row, column).data().toString(); }

    void pickFromMenu(const QString& button, const QString& entry) {
        for (QAction* action : find<QPushButton>(button).menu()->actions()) {
            if (action->text().startsWith(entry))
                action->trigger();
        }
        main.settle();
    }

    void undo() {
        document().undoStack().undo();
        main.settle();
    }
};

} // namespace

class ScreeningPageTest : public QObject {
    Q_OBJECT

private slots:
    void anEmptyPageOffersTheExample() {
        ScreeningWindow window("south-staffs");
        window.click("Add a synthetic example");
        QCOMPARE(window.list().model()->rowCount(), window.flagCount());
        QVERIFY(window.chart().title.contains(window.cell(0, 0)));
        window.undo();
        QVERIFY(window.project().studies().isEmpty());
        QVERIFY(window.find<QPushButton>("Load data…").isEnabled());
    }

    void anOptionIsOneUndoStepAndItsResultsAreStored() {
        ScreeningWindow window;
        const QAbstractItemModelTester tester(window.list().model());
        const qsizetype before = window.flagCount();
        window.type(window.find<QLineEdit>("threshold"), "4000");
        const qsizetype after = window.flagCount();
        QVERIFY(after > 0 && after < before);
        QCOMPARE(window.list().model()->rowCount(), after);
        window.type(window.find<QLineEdit>("threshold"), "lots");
        QCOMPARE(window.find<QLineEdit>("threshold").text(), "4000");
        QCOMPARE(window.document().undoStack().count(), 1);
        window.undo();
        QCOMPARE(window.list().model()->rowCount(), before);
        window.document().undoStack().redo();
        window.main.settle();
        QCOMPARE(window.flagCount(), after);
    }

    void decisionsAreMadeByKeyboardAndReachTheCleanedTable() {
        ScreeningWindow window;
        window.list().setFocus();
        for (const Qt::Key key : {Qt::Key_D, Qt::Key_R, Qt::Key_K})
            window.press(key);
        QCOMPARE(window.study().table(decisionsName).column("decision").distinct(),
                 (QStringList{"drop", "replace", "keep"}));
        QCOMPARE(window.cell(1, FlagModel::DecisionColumn), "Replace");
        window.undo();
        QCOMPARE(window.cell(2, FlagModel::DecisionColumn), "");

        window.pickFromMenu("Cleaned table", "Start a regression");
        const Table cleaned = window.project().studies().back().table(studyDataName);
        const auto changed = [&](qsizetype row) {
            return cleaned.column("use").number(row) != cleaned.column("raw_use").number(row);
        };
        QCOMPARE(cleaned.filtered(changed).rowCount(), 2);
    }

    void theListSortsAndAnyLocationCanBePlotted() {
        ScreeningWindow window;
        window.list().horizontalHeader()->setSortIndicator(FlagModel::UseColumn, Qt::DescendingOrder);
        window.main.settle();
        const Table flagged = window.study().result("flagged");
        QCOMPARE(window.list().model()->index(0, FlagModel::UseColumn).data(Qt::EditRole).toDouble(),
                 std::ranges::max(flagged.column("use").numbers()));
        QString unflagged;
        for (const QString& name : window.study().table(studyDataName).column("location").distinct())
            unflagged = flagged.column("location").codeOf(name) < 0 ? name : unflagged;
        window.type(window.find<QLineEdit>("Find a location"), unflagged);
        QCOMPARE(window.list().model()->rowCount(), 0);
        QVERIFY(window.chart().title.contains(unflagged) && window.chart().headline.startsWith("0 of"));
    }

    void studiesAreCopiedRenamedAndDeleted() {
        ScreeningWindow window;
        window.pickFromMenu("Manage", "Duplicate");
        window.answerWith("Strict");
        window.pickFromMenu("Manage", "Rename");
        window.type(window.find<QLineEdit>("cook"), "16");
        QCOMPARE(window.project().studyNames(), (QStringList{"Synthetic bills", "Strict"}));
        QVERIFY(window.project().studies().back().result("flagged").rowCount() < window.flagCount());
        window.pickFromMenu("Manage", "Delete");
        QCOMPARE(window.find<QComboBox>("Study").currentText(), "Synthetic bills");
        QCOMPARE(window.list().model()->rowCount(), window.flagCount());
    }

    void aFileIsLoadedWithItsColumnsChosen() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("town.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly) &&
                file.write("who,month,Use (m3)\n007,2021-02,280\n007,2021-03,3\n") > 0);
        file.close();
        ScreeningWindow window("south-staffs");
        window.onDialog([&](QWidget& picker) {
            window.onDialog([&](QWidget& dialog) {
                window.main.settle();
                QVERIFY(!window.find<QPushButton>("Import", &dialog).isEnabled());
                window.choose("Location", "who");
                window.click("Import", &dialog);
            });
            auto& box = window.find<QLineEdit>({}, &picker);
            box.setText(file.fileName());
            QTest::keyClick(&box, Qt::Key_Return);
        });
        window.click("Load data…");
        QCOMPARE(window.study().name, "town");
        QCOMPARE(window.cell(0, 0), "007");
        QCOMPARE(window.cell(0, FlagModel::UseColumn), "2,641.7");
    }

    void aMillionSavedFlagsOpenWithoutTheirLinkedBills() {
        Project project = findExample("billing")->load();
        Study study = project.studies().front();
        study.removeTable(studyDataName);
        study.sources = {{studyDataName, kinds::billing, "gone.csv", "00"}};
        QList<qsizetype> rows(1'000'000);
        for (qsizetype row = 0; row < rows.size(); ++row)
            rows[row] = row % study.results.front().rowCount();
        study.results.front() = study.results.front().selected(rows);
        project.setStudy(study);

        ScreeningWindow window("south-staffs");
        window.main.session().start(project, "Linked");
        window.go("screening");
        QVERIFY(window.find<QLabel>("studyStatus").text().contains("not there"));
        QVERIFY(!window.find<QLineEdit>("threshold").isEnabled());
        QCOMPARE(window.list().model()->rowCount(), 1'000'000);
        window.list().setFocus();
        window.press(Qt::Key_End, Qt::ControlModifier);
        window.press(Qt::Key_D);
        QCOMPARE(window.cell(999'999, FlagModel::DecisionColumn), "Drop");
        QCOMPARE(window.flagCount(), 1'000'000);
    }
};

QTEST_MAIN(ScreeningPageTest)
#include "screening_page_test.moc"
