#include "core/project/review_tables.h"
#include "core/review/publication.h"
#include "core/store/project_store.h"
#include "tests/support/projects.h"
#include "tests/support/sql.h"
#include "tests/support/window.h"
#include "ui/charts/chart_area.h"
#include "ui/display.h"
#include "ui/widgets/result_table.h"

#include <QTreeWidget>

using namespace tapcast;
using namespace tapcast::test;

class ReviewPagesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static void change(Window& window, const QString& key, const QString& value) {
        window.document().edit("Edit", [&](Project& project) { set(project, key, value); });
        window.main.settle();
    }

    static QStringList columnOf(Window& window, const QString& table, const QString& column) {
        return window.find<ResultTable>(table).table().column(column).distinct();
    }

private slots:
    void aFileIsPublishedReviewedAndComparedWithItsDraft() {
        const QString draft = m_folder.filePath("draft.tapcast");
        const QString submitted = m_folder.filePath("final.tapcast");
        Problems problems;
        Window author;
        change(author, "uncertainty.samples", "50");
        QVERIFY(author.main.session().saveTo(draft, problems));
        change(author, "factor.dry", "1.03");
        author.go("verify");
        author.answerWith("Final");
        author.click("Publish…");
        QCOMPARE(publicationOf(author.project()).value_or(Publication()).note, "Final");
        QVERIFY(author.main.session().saveTo(submitted, problems));
        const QByteArray sent = bytesOf(submitted);

        Window window({}, true);
        QVERIFY(window.main.session().open(submitted, problems));
        window.main.settle();
        QVERIFY(window.find<QLabel>("verdict").text().contains("every result follows"));
        window.go("register");
        window.choose("Rows", "Changed since");
        QCOMPARE(columnOf(window, "Assumptions register", "value"), QStringList{"1.03"});

        window.go("diff");
        window.answerWith(draft);
        window.click("Another file…");
        QCOMPARE(columnOf(window, "Changes and their effects", "old_value").front(), "1.049");

        change(window, "rebase", "full");
        window.go("verify");
        QVERIFY(window.find<QLabel>("verdict").text().contains("in Rebasing (baseline)"));
        window.go("report");
        window.answerWith(m_folder.filePath("report.pdf"));
        window.click("Write the report…");
        QVERIFY(bytesOf(m_folder.filePath("report.pdf")).startsWith("%PDF"));
        QCOMPARE(bytesOf(submitted), sent);
    }

    void aPointOrACellIsExplainedDownToItsInput() {
        Window window;
        const double first = window.chart().series[0].y.front();
        window.click("Table");
        auto& cells = window.find<ResultTable>("The chart's numbers");
        emit cells.activated(cells.model()->index(0, 1));
        window.main.settle();
        QTreeWidgetItem* item = window.find<QTreeWidget>("Working").topLevelItem(0);
        COMPARE_WITHIN(typedNumber(item->text(1)).value_or(0), first, 1e-6);

        window.click("Table");
        auto& area = window.find<ChartArea>();
        QTest::mouseClick(&area, Qt::LeftButton);
        window.main.settle();
        auto& tree = window.find<QTreeWidget>("Working");
        item = tree.topLevelItem(0);
        for (const int part : {0, 0, 1, 1, 0, 0}) {
            item->setExpanded(true);
            item = item->child(part);
        }
        QCOMPARE(item->text(3), "annual return, 2021-22");
        tree.setCurrentItem(item);
        window.click("Go to this input");
        QCOMPARE(window.main.currentPage(), "returns");
    }

    void theRowMappingIsEditedInTheProject() {
        Window window;
        window.go("report");
        QVERIFY(columnOf(window, "Planning table", "reference").contains("31BL"));
        window.document().edit("Edit",
                               [](Project& project) { addRows(project, tables::planningRows, {"9*,,pcc"}); });
        window.main.settle();
        QCOMPARE(columnOf(window, "Planning table", "reference"), QStringList{"9BL"});
        auto& cells = window.find<ResultTable>("Planning table");
        emit cells.activated(cells.model()->index(0, 5));
        window.main.settle();
        COMPARE_WITHIN(typedNumber(window.find<QTreeWidget>("Working").topLevelItem(0)->text(1)).value_or(0),
                       cells.table().column(5).number(0), 1e-6);
    }
};

QTEST_MAIN(ReviewPagesTest)
#include "review_pages_test.moc"
