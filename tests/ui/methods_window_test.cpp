#include "core/forecast/uncertainty/fan.h"
#include "core/project/weather_tables.h"
#include "tests/support/projects.h"
#include "tests/support/window.h"
#include "ui/panels/setting_editor.h"

#include <QPushButton>
#include <QSpinBox>

using namespace tapcast;
using namespace tapcast::test;

class MethodsWindowTest : public QObject {
    Q_OBJECT

    /// The visible chart whose title holds `words`.
    static ChartView& chartView(Window& window, const QString& words) {
        for (ChartView* view : window.main.findChildren<ChartView*>()) {
            if (view->isVisible() && view->chart().title.contains(words))
                return *view;
        }
        throw std::invalid_argument("no chart of " + words.toStdString());
    }

    static Series seriesOf(const ChartView& view, const QString& name) {
        const auto found = std::ranges::find(view.chart().series, name, &Series::name);
        return found == view.chart().series.end() ? Series() : *found;
    }

    static void pick(Window& window, ChartView& view, const Series& series, qsizetype index) {
        emit view.picked(series, index);
        window.main.settle();
    }

private slots:
    void aClickOnASummerChangesTheDryYearForecast() {
        Window window("six-zones");
        window.go("dry-years");
        window.choose("Applies to", "Ashford Vale");
        ChartView& quadrant = chartView(window, "Summers");
        ChartView& forecast = chartView(window, "Dry year (DYAA)");
        const double before = forecast.chart().series.at(0).y.back();
        const Series dry = seriesOf(quadrant, "Dry");
        QVERIFY(dry.x.size() > 1);
        pick(window, quadrant, dry, 0);
        QCOMPARE(seriesOf(quadrant, "Dry").labels, dry.labels.mid(1));
        QVERIFY(
            !window.document().settings().text("dry_years", {"Ashford Vale"}).contains(dry.labels.front()));
        QCOMPARE(window.document().settings().text("dry_years", {"Brook Moor"}), "auto");
        QVERIFY(forecast.chart().series.at(0).y.back() != before);
        QCOMPARE(forecast.chart().series.at(1).y.back(), before);
    }

    void aRecordThatEndsBeforeTheReturnsStillHasItsQuadrant() {
        Window window;
        window.document().edit("Edit", [](Project& project) {
            for (int month = 0; month < 36; ++month)
                addRows(project, tables::weather,
                        {QString("Moor,%1,%2,5,,60")
                             .arg(QDate(1990, 1, 1).addMonths(month).toString("yyyy-MM"))
                             .arg(15 + month / 12)});
        });
        window.go("dry-years");
        QCOMPARE(chartView(window, "Summers at Moor").chart().table->column("rain").numbers().count(360), 3);
    }

    void aClickOnAPeakExcludesItsWeek() {
        Window window("six-zones");
        window.go("peaks");
        ChartView& daily = chartView(window, "daily demand");
        const Series peaks = seriesOf(daily, "Yearly peak");
        const qsizetype excluded = seriesOf(daily, "Excluded").x.size();
        pick(window, daily, peaks, 1);
        QCOMPARE(seriesOf(daily, "Excluded").x.size(), excluded + 7);
        QVERIFY(seriesOf(daily, "Yearly peak").y.at(1) < peaks.y.at(1));
        pick(window, daily, seriesOf(daily, "Excluded"), 0);
        QCOMPARE(seriesOf(daily, "Excluded").x.size(), excluded + 6);
    }

    void theFanSharpensToTheCommandsNumbersAndFollowsAnEdit() {
        Window window;
        window.go("fan");
        ChartView& fan = chartView(window, "baseline:");
        QStringList headlines;
        connect(&fan, &ChartView::chartChanged, this, [&] { headlines << fan.chart().headline; });
        const double before = seriesOf(fan, "Median").y.back();
        window.type(window.find<QLineEdit>({}, &window.find<SettingEditor>("trend.shower.rate")), "1%");
        QVERIFY(headlines.size() > 1 && headlines.front().contains("Rough") &&
                headlines.back().contains("From 10,000 draws"));
        QVERIFY(seriesOf(fan, "Median").y.back() > before);

        const Forecast& central = *window.main.workspace().results().forecast;
        Problems problems;
        const Fan expected =
            runFans(central, {{central.company(), central.all()}}, {central.inputs().sampling}, problems)
                .value()
                .front();
        QCOMPARE(seriesOf(fan, "P10 to P90").high.back(),
                 expected.at(DemandMeasure::MlD, 2099).percentile(90));

        pick(window, fan, seriesOf(fan, "Median"), 78);
        ChartView& histogram = chartView(window, "Demand in 2099-00");
        window.type(window.find<QLineEdit>("Chance of at most"),
                    formatNumber(expected.at(DemandMeasure::MlD, 2099).percentile(25)));
        QVERIFY2(histogram.chart().headline.contains("is 25.0%"), qPrintable(histogram.chart().headline));
        const Series bars = histogram.chart().series.at(0);
        pick(window, histogram, bars, bars.x.size() / 2);
        const QString draw = QString("Draw %1").arg(window.find<QSpinBox>().value());
        COMPARE_WITHIN(seriesOf(fan, draw).y.value(78), bars.x.at(bars.x.size() / 2), 1e-3);
    }

    void aSpreadIsEditedBesideItsDensity() {
        Window window;
        window.go("spreads");
        window.onDialog([&window](QWidget& dialog) {
            window.choose("Shape", "Normal");
            auto& box = window.find<QLineEdit>({}, &dialog);
            auto& ok = window.find<QPushButton>("OK", &dialog);
            box.setText("-1");
            const bool refused = !ok.isEnabled();
            box.setText("0.25");
            const QString headline = window.find<ChartView>({}, &dialog).chart().headline;
            ok.click();
            QVERIFY(refused);
            QVERIFY2(headline.contains("between 0.00625 and 0.01215"),
                     qPrintable(headline)); // 0.0092 (1 ± 0.25 × 1.28155)
        });
        window.click("Spread…");
        QCOMPARE(window.document().settings().spread("climate.annual")->distribution, "normal(cv=0.25)");
    }

    void theWaterfallEndsAtTheDifferenceBetweenScenarios() {
        Window window;
        window.go("drivers");
        window.choose("From", "ons-low");
        COMPARE_WITHIN(window.chart().series.back().high.at(0), 232.58 - 201.44, 1e-3);
        window.go("sensitivity");
        for (const QString kind : {"Tornado", "Sobol"}) {
            window.choose("Show", kind);
            QVERIFY(window.chart().x.names.size() > 5 && !window.chart().x.names.join(' ').contains("ovf."));
        }
    }

    void aGoalIsFoundAndApplied() {
        Window window;
        window.go("goal-seek");
        window.choose("Measure", "PCC");
        window.type(window.find<QLineEdit>("Figure"), "110");
        window.click("Use this value");
        const Forecast& forecast = *window.main.workspace().results().forecast;
        COMPARE_WITHIN(forecast.at({forecast.company(), forecast.all()}, 2049).pcc(), 110, 1e-8);
        QCOMPARE(window.document().undoStack().count(), 1);
    }
};

QTEST_MAIN(MethodsWindowTest)
#include "methods_window_test.moc"
