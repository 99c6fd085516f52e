#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/sql.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace tapcast;
using namespace tapcast::test;

class TranslationsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static QSet<QString> marksOf(const QString& text) {
        QSet<QString> marks;
        for (const auto& match : QRegularExpression(R"(%\d+|\*\.\w+|--[a-z][a-z-]*)").globalMatch(text))
            marks << match.captured();
        return marks;
    }

private slots:
    void everyTranslationKeepsItsPlaceholders() {
        const QFileInfoList files = QDir(sourcePath("translations")).entryInfoList({"*.ts"});
        QVERIFY(files.size() >= 2);
        for (const QFileInfo& file : files) {
            QXmlStreamReader xml(bytesOf(file.filePath()));
            QString source;
            while (!xml.atEnd()) {
                if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source")
                    source = xml.readElementText();
                else if (xml.isStartElement() && xml.name() == u"translation")
                    QVERIFY2(marksOf(xml.readElementText()) == marksOf(source),
                             qPrintable(file.fileName() + ": " + source));
            }
            QVERIFY(!xml.hasError());
        }
    }

    void resultsAreTheSameInEveryLanguageAndRegion() {
        qputenv("XDG_CONFIG_HOME", m_folder.path().toLocal8Bit());
        const QString plan = m_folder.filePath("plan.tapcast");
        VERIFY_RUN(cli({"new", plan, "--example", "whole-system"}), 0, "");
        VERIFY_RUN(cli({"set", plan, "uncertainty.samples=20"}), 0, "");
        VERIFY_RUN(cli({"publish", plan}), 0, "");
        const QStringList forecast = {"forecast", plan, "--zone", "company"};
        const QString english = cli(forecast).out;
        for (const auto& [language, region] : {std::pair("cy", "cy_GB.UTF-8"), {"pt", "pt_PT.UTF-8"}}) {
            qputenv("LANGUAGE", language);
            qputenv("LC_ALL", region);
            QCOMPARE(cli(forecast).out, english);
            const ProgramRun run = cli({"verify", plan});
            VERIFY_RUN(run, 0, "input,same,fingerprint");
            QVERIFY(!run.err.contains("every result follows"));
        }
    }
};

QTEST_GUILESS_MAIN(TranslationsTest)
#include "translations_test.moc"
