// flows_bench            precision and recall on planted faults, and the time of the analysis alone
// flows_bench FILE DMAS  writes a year of quarter hours for flows_bench.py
#include "core/io/table_writer.h"
#include "core/stats/descriptive.h"
#include "tests/support/flows.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>

using namespace tapcast;
using namespace tapcast::flows;

namespace {

void reportDetection(int step, double noise) {
    const SyntheticFlows made = syntheticFlows(syntheticAreas(100), {.step = step, .noise = noise});
    QElapsedTimer timer;
    timer.start();
    const Summary summary = analyse(made.table, {}, {.threads = 1});
    const double seconds = static_cast<double>(timer.elapsed()) / 1000;
    const test::Detection score = test::scoreDetection(summary, made.planted);
    const Table report = resultTable(summary, "summary");
    const auto seasonsFound = std::ranges::count_if(summary.dmas, [](const Dma& dma) {
        return std::ranges::count(dma.seasons.ofMonth, Season::Summer) == 4 &&
               std::count(dma.seasons.ofMonth.begin() + 5, dma.seasons.ofMonth.begin() + 9, Season::Summer) ==
                   4;
    });
    std::printf("%4d %5.2f %7.3f %7.3f %9.3f %9.3f %8.4f %7d %7.2f\n", step / minute, noise,
                score.recall(Planting::Burst), score.recall(Planting::Spike),
                score.recall(Planting::FlatLine), score.precision(),
                stats::mean(report.column("removed_share").numbers()), static_cast<int>(seasonsFound),
                seconds);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (const QStringList given = QCoreApplication::arguments(); given.size() == 3) {
        Problems problems;
        return writeTables({syntheticFlows(syntheticAreas(given[2].toInt())).table}, given[1], problems) ? 0
                                                                                                         : 1;
    }
    std::puts("step noise  bursts  spikes flat lines precision  removed seasons seconds");
    for (const int step : {15 * minute, hour}) {
        for (const double noise : {0.05, 0.15})
            reportDetection(step, noise);
    }
}
