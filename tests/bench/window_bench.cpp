// The central forecast, and the window's response to an edit, at three sizes of company.
#include "core/base/application.h"
#include "core/forecast/run.h"
#include "core/project/edit_settings.h"
#include "core/project/scenarios.h"
#include "core/project/synthetic/company.h"
#include "ui/charts/first_chart.h"
#include "ui/theme.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <algorithm>
#include <cstdio>

namespace {

using namespace tapcast;

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

double elapsedMs(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

double medianMs(int repeats, const std::function<void(int)>& work) {
    std::vector<double> times;
    times.reserve(repeats);
    for (int repeat = 0; repeat < repeats; ++repeat)
        times.push_back(elapsedMs([&] { work(repeat); }));
    return median(times);
}

void change(MainWindow& window, const QString& key, const QString& value) {
    window.workspace().document().edit("Edit", [&](Project& project) {
        setValue(project, {defaultScenario, key}, value);
    });
}

/// From the edit until the rough fan has been painted, while the finer one is still being drawn.
double firstFanMs(MainWindow& window) {
    change(window, "uncertainty.samples", "2000");
    window.showPage("fan");
    window.settle();
    ChartView* fan = firstChartIn(window);
    return medianMs(15, [&](int repeat) {
        QEventLoop loop;
        QObject::connect(fan, &ChartView::chartChanged, &loop, &QEventLoop::quit);
        change(window, "trend.shower.rate", repeat % 2 == 0 ? "0.001" : "0.002");
        loop.exec();
        fan->repaint();
    });
}

/// From the edit until the page has been painted with its result.
double redrawMs(MainWindow& window, const QString& page, const QString& key, const QStringList& values) {
    window.showPage(page);
    window.settle();
    return medianMs(15, [&](int repeat) {
        change(window, key, values[repeat % values.size()]);
        window.settle();
    });
}

/// The most that this process has held so far.
double peakMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    setUpApplication();
    applyTheme(Theme::Light);

    const double launch = medianMs(5, [&](int) {
        QProcess::execute(TAPCAST_BIN_DIR "/tapcast",
                          {"--example", "south-staffs", "--screenshot", home.filePath("window.png")});
    });
    std::printf("launch, draw the example, save a picture and quit: %.0f ms\n", launch);
    std::printf("%6s %12s %10s %14s %12s %14s %13s %9s\n", "zones", "forecast ms", "edit ms", "rebasing ms",
                "make-up ms", "dry year ms", "first fan ms", "peak MB");
    for (const int zones : {6, 24, 240}) {
        const Project project = syntheticCompany(zones);
        const double forecast = medianMs(zones > 100 ? 15 : 101, [&](int) {
            Problems problems;
            runScenario(project, defaultScenario, problems);
        });
        MainWindow window;
        window.resize(1366, 768);
        window.show();
        window.session().start(project, "Benchmark");
        const double edit = redrawMs(window, "components", "ovf.shower.volume", {"14", "16"});
        const double rebasing = redrawMs(window, "rebasing", "rebase", {"full", "base-year"});
        const double makeUp = redrawMs(window, "make-up", "ovf.shower.volume", {"13", "17"});
        const double dryYear = redrawMs(window, "dry-years", "dry_years", {"2018-19", "2018-19 2022-23"});
        const double firstFan = firstFanMs(window);
        std::printf("%6d %12.2f %10.1f %14.1f %12.1f %14.1f %13.1f %9.0f\n", zones, forecast, edit, rebasing,
                    makeUp, dryYear, firstFan, peakMegabytes());
    }
}
