// Times whole runs of tapcast-cli on a synthetic monitor: 1,000 refits beside R's lm, and the preparation of
// six million daily readings. Usage: regression_bench [refits|prepare]

#include "core/io/table_writer.h"
#include "core/studies/regression/synthetic_monitor.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <cstdio>

using namespace tapcast;
using namespace tapcast::regression;

namespace {

const QString program = TAPCAST_BIN_DIR "/tapcast-cli";

/// The best of `runs`; blank if it fails.
double secondsOf(const QString& command, const QStringList& arguments, int runs) {
    double best = blank;
    for (int run = 0; run < runs; ++run) {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        QElapsedTimer timer;
        timer.start();
        process.start(command, arguments);
        if (!process.waitForFinished(-1) || process.exitCode() != 0) {
            std::printf("%s failed: %s\n", qPrintable(command), process.readAllStandardError().constData());
            return blank;
        }
        best = std::fmin(best, static_cast<double>(timer.nsecsElapsed()) / 1e9);
    }
    return best;
}

QString written(const Table& table, const QTemporaryDir& folder) {
    QString path = folder.filePath(table.name() + ".csv");
    Problems problems;
    writeTables({table}, path, problems);
    return path;
}

void timeRefits(const QTemporaryDir& folder) {
    const Table all = syntheticHomes({.properties = 2000});
    qsizetype taken = 0;
    const QString path = written(all.filtered([&](qsizetype row) {
        return !all.column("rateable_value").isBlank(row) && ++taken <= 12000;
    }),
                                 folder);
    const QString script =
        QString("d <- read.csv('%1', stringsAsFactors = TRUE); d$kind <- interaction(d$flagged, d$type); "
                "b <- replicate(1000, coef(lm(phc ~ adults + children + kind + rateable_value, "
                "d[sample(nrow(d), 6000), ]))); "
                "print(apply(b, 1, function(x) c(median(x), mean(x), sd(x))))")
            .arg(path);
    const double peer = secondsOf("Rscript", {"-e", script}, 2);
    std::printf("1,000 refits on half of 12,000 rows and 13 terms\n  R's lm            %.2f s\n", peer);
    for (const char* threads : {"1", "0"}) {
        const double own = secondsOf(program,
                                     {"regress", path, "--formula", syntheticFormula, "--resample", "1000",
                                      "--fraction", "0.5", "--table", "resampling", "--threads", threads},
                                     5);
        std::printf("  tapcast-cli, %s  %.3f s, %.0f times faster (target 8)\n",
                    *threads == '1' ? "one thread" : "all cores", own, peer / own);
    }
}

void timePreparation(const QTemporaryDir& folder) {
    QStringList arguments = {"regress", "--table", "homes"};
    qsizetype readings = 0;
    {
        const Monitor monitor = syntheticMonitor({.properties = 1826});
        readings = monitor.readings.rowCount();
        arguments << written(monitor.readings, folder) << "--surveys" << written(monitor.surveys, folder)
                  << "--properties" << written(monitor.properties, folder);
    }
    const double seconds = secondsOf(program, arguments, 2);
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    std::printf("%lld daily readings prepared in %.2f s (target 10) and %ld MB (target 1,000)\n", readings,
                seconds, usage.ru_maxrss / 1024);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    const QString part = QCoreApplication::arguments().value(1);
    if (part != "prepare")
        timeRefits(folder);
    if (part != "refits")
        timePreparation(folder);
}
