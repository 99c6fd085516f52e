#pragma once

#include <QDir>
#include <QProcess>

namespace tapcast::test {

/// A finished run of one of the built programs.
struct ProgramRun {
    ProgramRun(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.start(QDir::isAbsolutePath(program) ? program : QString(TAPCAST_BIN_DIR "/") + program,
                      arguments);
        process.waitForFinished(120000);
        status = process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
        out = QString::fromUtf8(process.readAllStandardOutput());
        err = QString::fromUtf8(process.readAllStandardError());
    }

    QStringList lines() const { return out.split('\n', Qt::SkipEmptyParts); }
    /// A field of the last line of CSV that has no quotes.
    QString last(const QString& column) const {
        const QStringList all = lines();
        return all.isEmpty() ? err : all.back().split(',').value(all.front().split(',').indexOf(column));
    }

    int status = -1;
    QString out;
    QString err;
};

inline ProgramRun cli(const QStringList& arguments) {
    return {"tapcast-cli", arguments};
}

} // namespace tapcast::test

#define VERIFY_RUN(run, expectedStatus, words)                                                               \
    do {                                                                                                     \
        const ProgramRun& finished = (run);                                                                  \
        QVERIFY2(                                                                                            \
            finished.status == (expectedStatus) && (finished.err + finished.out).contains(words),            \
            qPrintable(QString::number(finished.status) + ": " + finished.err + finished.out.left(500)));    \
    } while (false)
