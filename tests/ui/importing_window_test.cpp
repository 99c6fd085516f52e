#include "core/io/import.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"
#include "tests/support/window.h"
#include "ui/importing/import_flow.h"
#include "ui/widgets/grid_view.h"

#include <QClipboard>
#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>

using namespace tapcast;
using namespace tapcast::test;

class ImportingWindowTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString write(const QString& name, const QByteArray& bytes) {
        QFile file(m_folder.filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() ? file.fileName()
                                                                                    : QString();
    }

    /// Runs `steps` in the import dialog once it has read the file, then presses Import if it can, else
    /// Cancel.
    static void inDialog(Window& window, const std::function<void(QPushButton& import)>& steps) {
        window.onDialog([&window, steps](QWidget& dialog) {
            window.main.settle();
            auto& import = window.find<QPushButton>("Import", &dialog);
            steps(import);
            (import.isEnabled() ? import : window.find<QPushButton>("Cancel", &dialog)).click();
        });
    }

private slots:
    void aDroppedFileFindsItsTableAndIsOneUndoStep() {
        Window window;
        const Project before = window.project();
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(
            write("plan.csv",
                  "Local plan\n\nForecast;WRZ;Year;Population (000s);Households (000s)\n"
                  "local;South Staffs;2021/22;1375,8;537,9\nlocal;South Staffs;2049/50;1600,5;700\n"))});
        inDialog(window, [&window](QPushButton&) {
            QCOMPARE(window.find<QComboBox>("Into the table").currentText(), "Growth");
        });
        QDragEnterEvent enter({}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window.main, &enter);
        QApplication::sendEvent(&window.main, &drop);
        QTRY_COMPARE(window.main.currentPage(), "growth");
        QCOMPARE(window.project().table(tables::growth).column("population").numbers().back(), 1600500);
        window.document().undoStack().undo();
        QVERIFY(window.project() == before);
    }

    void whatIsUnclearIsAskedOnceAndRemembered() {
        Window window;
        const QString path = write("daily.csv", "Day,Supplied\n01/02/2020,291540\n02/02/2020,300000\n");
        inDialog(window, [&window](QPushButton& import) {
            QVERIFY(!import.isEnabled());
            window.choose("Distribution input (Ml/d)", "Supplied");
            window.choose("Unit of Distribution input (Ml/d)", "m3/d");
            QVERIFY(!import.isEnabled());
            window.choose("Answer", "1 February");
        });
        importTable(&window.main, window.main.workspace(), {path}, tables::distributionInput);
        const Table first = window.project().table(tables::distributionInput);
        QCOMPARE(first.rowCount(), 2);
        QCOMPARE(first.text(1, first.indexOf("date")), "2020-02-02");
        QCOMPARE(first.column("ml_d").number(0), 291.54);

        window.document().undoStack().undo();
        inDialog(window, [](QPushButton&) {});
        importTable(&window.main, window.main.workspace(), {path}, tables::distributionInput);
        QVERIFY(window.project().table(tables::distributionInput) == first);
    }

    void aSlipOfUnitStopsTheImport() {
        Window window;
        inDialog(window, [](QPushButton& import) { QVERIFY(!import.isEnabled()); });
        importTable(
            &window.main, window.main.workspace(),
            {.copied =
                 "forecast\tzone\tyear\tpopulation\tproperties\nx\tSouth Staffs\t2021-22\t1375802\t537.9\n"},
            tables::growth);
        QCOMPARE(window.document().undoStack().count(), 0);
    }

    // The manual's first tutorial.
    void fromTheOnsWorkbookToAForecastForThreeDistricts() {
        SKIP_WITHOUT_REAL_DATA();
        Window window(QString{});
        const auto pickAreas = [&window](QWidget& areas) {
            for (const QString name : {"Lichfield", "Tamworth", "Cannock Chase"}) {
                window.find<QLineEdit>("Find an area", &areas).setText(name);
                window.click("Add", &areas);
            }
            window.find<QPushButton>("Import", &areas).click();
        };
        window.onDialog([&](QWidget& guide) {
            window.onDialog([&](QWidget& files) {
                window.find<QLineEdit>({}, &files)
                    .setText(QFileInfo(realDataPath("uk/ons-2018-household-projections.xlsx"))
                                 .canonicalFilePath());
                window.onDialog(pickAreas);
                QTest::keyClick(&window.find<QLineEdit>({}, &files), Qt::Key_Return);
            });
            window.click("From the ONS projections…", &guide);
            window.click("Next", &guide);
            auto& returns = window.find<GridView>("Annual returns", &guide);
            QGuiApplication::clipboard()->setText(
                "55,000\t25,000\t7.2\n51,000\t20,500\t7.9\n36,000\t16,000\t4.7\n"
                "39,500\t16,300\t6.1\n50,000\t23,000\t6.5\n54,500\t22,600\t8.4\n");
            returns.setCurrentIndex(returns.model()->index(0, 3));
            returns.actions().at(2)->trigger();
            window.click("Next", &guide);
            window.find<QPushButton>("Finish", &guide).click();
        });
        window.click("New project");
        QTRY_COMPARE(window.project().zones(), (QStringList{"Lichfield", "Tamworth", "Cannock Chase"}));
        window.main.settle();
        QCOMPARE(window.main.currentPage(), "forecast");
        const Series& line = window.chart().series.at(0);
        COMPARE_CLOSE(line.y.front(), 7.2 + 7.9 + 4.7 + 6.1 + 6.5 + 8.4);
        QCOMPARE(line.x.back(), 2099);
        QVERIFY(window.document().isModified());
    }
};

QTEST_MAIN(ImportingWindowTest)
#include "importing_window_test.moc"
