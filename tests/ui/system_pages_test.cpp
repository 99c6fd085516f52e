#include "core/forecast/system/balance.h"
#include "core/project/edit_settings.h"
#include "core/project/scenarios.h"
#include "tests/support/tabs.h"
#include "ui/panels/setting_editor.h"
#include "ui/widgets/result_table.h"

using namespace tapcast;
using namespace tapcast::test;

namespace {

Balance lastBalance(Window& window) {
    const Forecast& forecast = *window.main.workspace().results().forecast;
    return balanceOf(forecast, {forecast.company()}, forecast.inputs().finalYear);
}

} // namespace

class SystemPagesTest : public QObject {
    Q_OBJECT

private slots:
    void everyTabDrawsTheExampleAndEditsReachTheBalance() {
        Window window("whole-system");
        window.document().edit("Fewer draws", [](Project& project) {
            setValue(project, {defaultScenario, "uncertainty.samples"}, "300");
        });
        for (const char* page : {"panel", "nonresidential", "price", "system-tables", "balance"}) {
            window.go(page);
            tourTabs(window, page);
        }
        openTab(window, "Supply and demand");
        QVERIFY2(window.chart().headline.contains("first deficit is in 20"),
                 qPrintable(window.chart().headline));

        openTab(window, "Make-up");
        window.type(window.find<QLineEdit>({}, &window.find<SettingEditor>("balance.unauthorised")), "2%");
        double top = 0;
        for (const Series& layer : window.chart().series)
            top += layer.y.back();
        QCOMPARE(top, lastBalance(window).input());
        QCOMPARE(lastBalance(window)[BalanceLine::Unauthorised] / top, 0.02);

        window.go("panel");
        openTab(window, "Fit");
        const auto instruments = [&window] {
            return window.find<ResultTable>("Tests").table().column("statistic").number(4);
        };
        const double before = instruments();
        window.click("Collapse instruments");
        QVERIFY(instruments() < before / 2);
        QVERIFY(lastBalance(window).input() != top);
        window.document().undoStack().undo();
        window.main.settle();
        QCOMPARE(instruments(), before);
        QCOMPARE(lastBalance(window).input(), top);
    }

    void aProjectWithoutTheRestSaysWhatItLacks() {
        Window window;
        window.go("balance");
        QVERIFY(window.chart().headline.contains("not complete"));
        for (const auto& [tab, words] : {std::pair("Non-household", "no non-household use"),
                                         {"Supply and demand", "no supply"},
                                         {"Climate ensemble", "no climate projections"},
                                         {"Weather range", "weather table"}}) {
            openTab(window, tab);
            QVERIFY2(window.chart().isEmpty() && window.chart().headline.contains(words), tab);
        }
    }
};

QTEST_MAIN(SystemPagesTest)
#include "system_pages_test.moc"
