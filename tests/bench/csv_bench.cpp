// Reads synthetic CSV files at two sizes beside R's data.table::fread, both on one thread, in processor time.
// Usage: csv_bench [ROWS]. Each read runs in a process of its own, so that its peak memory is its own.

#include "core/io/table_reader.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <array>
#include <cstdio>
#include <ctime>
#include <random>

using namespace tapcast;

namespace {

void writeSynthetic(const QString& path, const QString& kind, qint64 rows) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        qFatal("cannot write %s", qPrintable(path));
    const bool bills = kind == kinds::billing;
    file.write(bills ? "location,month,use\n" : "zone,a,b,c,d\n");
    std::mt19937 random(1);
    std::array<char, 128> line;
    for (qint64 row = 0; row < rows; ++row) {
        const auto amount = [&random] { return static_cast<double>(random() % 10'000'000) / 1e4; };
        const int length = bills ? std::snprintf(line.data(), line.size(), "H%07lld,%lld-%02lld,%.1f\n",
                                                 row / 120, 2010 + row % 120 / 12, 1 + row % 12, amount())
                                 : std::snprintf(line.data(), line.size(), "Zone %lld,%.4f,%.4f,%.4f,%.4f\n",
                                                 row % 50, amount(), amount(), amount(), amount());
        file.write(line.data(), length);
    }
}

int readOnce(const QString& kind, const QString& path) {
    const std::clock_t start = std::clock();
    const ReadResult result = readTable(kind, path);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%f %ld", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC, usage.ru_maxrss / 1024);
    return result.ok() ? 0 : 1;
}

/// The numbers that a program prints; none if it is absent or fails.
QStringList outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    const bool done = process.waitForFinished(-1) && process.exitCode() == 0;
    return done ? QString(process.readAllStandardOutput()).split(' ') : QStringList();
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.size() == 3)
        return readOnce(arguments[1], arguments[2]);
    const qint64 most = arguments.value(1, "5000000").toLongLong();
    const QTemporaryDir folder;
    const QString path = folder.filePath("synthetic.csv");
    const QString fread =
        "library(data.table); cat(sum(system.time(fread(commandArgs(TRUE), nThread = 1))[1:2]))";
    std::printf("kind,rows,mb,mb_per_s,peak_mib,fread_mb_per_s,ratio\n");
    for (const QString& kind : {kinds::billing, kinds::data}) {
        for (const qint64 rows : {most / 10, most}) {
            writeSynthetic(path, kind, rows);
            const double size = static_cast<double>(QFile(path).size()) / 1e6;
            const QStringList ours = outputOf(QCoreApplication::applicationFilePath(), {kind, path});
            const QStringList theirs = outputOf("Rscript", {"-e", fread, path});
            if (ours.size() != 2 || theirs.size() != 1)
                qFatal("a read failed, or R with data.table is not installed");
            std::printf("%s,%lld,%.0f,%.0f,%s,%.0f,%.2f\n", qPrintable(kind), rows, size,
                        size / ours[0].toDouble(), qPrintable(ours[1]), size / theirs[0].toDouble(),
                        theirs[0].toDouble() / ours[0].toDouble());
        }
    }
    return 0;
}
