#include "core/forecast/diagnose.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/store/examples.h"
#include "tests/support/forecasts.h"
#include "tests/support/paths.h"

using namespace tapcast;
using namespace tapcast::test;

class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    // The expected file comes from an independent implementation of the method.
    void southStaffsMatchesTheIndependentForecast() {
        const Project project = findExample("south-staffs")->load();
        QFile file(sourcePath("tests/data/south-staffs-expected.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Text));
        const QStringList lines = QString(file.readAll()).split('\n', Qt::SkipEmptyParts);
        const QStringList headings = lines.front().split(',');
        QCOMPARE(lines.size(), 105);
        for (const QString& line : lines.mid(1)) {
            const QStringList cells = line.split(',');
            const Table table =
                forecastTable(*Run(project, cells[0]).forecast, {{cells[1]}, {cells[2]}, {cells[3]}});
            const int row = parseYear(cells[4]).value() - 2021;
            for (int column = 5; column < cells.size(); ++column)
                COMPARE_WITHIN(table.column(headings[column]).number(row), cells[column].toDouble(), 1e-8);
        }
    }

    // South Staffs Water's report AR1518, table 11.
    void southStaffsEndsWithinTwoPerCentOfThePublishedFigures() {
        const Project project = findExample("south-staffs")->load();
        for (const auto& [scenario, published] : {std::pair("baseline", 236.26),
                                                  {"completions", 223.86},
                                                  {"housing-plan", 214.67},
                                                  {"ons-low", 203.61}})
            COMPARE_WITHIN(Run(project, scenario)("all", 2099).mlD, published, 0.02);
    }

    void everyExampleRunsCleanAndSaysWhatItIs() {
        for (const Example& example : examples()) {
            const Problems problems = diagnose(example.load());
            QVERIFY2(problems.count(Severity::Error) + problems.count(Severity::Warning) == 0,
                     qPrintable(describe(problems)));
            QVERIFY(example.note().contains("synthetic") || example.note().contains("Assumed"));
        }
    }
};

QTEST_GUILESS_MAIN(ExamplesTest)
#include "examples_test.moc"
