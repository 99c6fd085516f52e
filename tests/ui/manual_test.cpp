#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/sql.h"
#include "tests/support/window.h"
#include "ui/help/manual.h"
#include "ui/pages/page.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBrowser>

using namespace tapcast;
using namespace tapcast::test;

class ManualTest : public QObject {
    Q_OBJECT

    static bool leadsSomewhere(const QString& from, const QString& link) {
        const QString file = link.section('#', 0, 0);
        const QString target = file.isEmpty() ? from : QFileInfo(from).dir().filePath(file);
        QStringList anchors = {QString()};
        for (const QString& line :
             QString::fromUtf8(bytesOf(target)).split('\n').filter(QRegularExpression("^#+ ")))
            anchors << anchorOf(line.section(' ', 1));
        return QFile::exists(target) && anchors.contains(link.section('#', 1));
    }

private slots:
    void everyLinkLeadsSomewhere() {
        QStringList files = {sourcePath("README.md")};
        for (QDirIterator each(sourcePath("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             each.hasNext();)
            files << each.next();
        QVERIFY(files.size() > 20);
        for (const QString& file : std::as_const(files)) {
            for (const auto& match :
                 QRegularExpression(R"(\]\(([^):]+)\))").globalMatch(QString::fromUtf8(bytesOf(file))))
                QVERIFY2(leadsSomewhere(file, match.captured(1)),
                         qPrintable(file + ": " + match.captured(1)));
        }
    }

    void everyPageHasATopicUnderItsTitle() {
        for (const Page& page : pages())
            QVERIFY2(bytesOf(sourcePath("docs/pages.md"))
                         .contains(QString("[%1](%2)").arg(page.title, topicOf(page.name)).toUtf8()),
                     qPrintable(page.name + " needs a row in docs/pages.md"));
    }

    void theReferencesAreThoseOfTheProgram() {
        for (const QString kind : {"commands", "settings", "schema"})
            QVERIFY2(cli({"reference", kind}).out.toUtf8() ==
                         bytesOf(sourcePath("docs/reference/" + kind + ".md")),
                     "run installer/quickstart docs");
    }

    void f1OpensThePagesPartOfTheManual() {
        Window window;
        window.go("target");
        window.press(Qt::Key_F1);
        auto& browser = window.find<QTextBrowser>("Manual");
        QCOMPARE(browser.source(), QUrl("qrc:/docs/method.md#target-pcc"));
        QVERIFY(browser.toPlainText().contains("Target PCC") && browser.verticalScrollBar()->value() > 100);
        window.click("Contents");
        QVERIFY(browser.toPlainText().startsWith("The Tapcast manual"));
    }
};

QTEST_MAIN(ManualTest)
#include "manual_test.moc"
