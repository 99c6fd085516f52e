#include "core/studies/flows/epanet.h"

#include "core/studies/flows/clock.h"
#include "core/studies/flows/patterns.h"

#include <QRegularExpression>
#include <QSet>

#include <numeric>

namespace tapcast::flows {
namespace {

constexpr qsizetype longestEpanetId = 31;
constexpr size_t multipliersPerLine = 6;

/// EPANET splits at spaces, starts a comment at a semicolon and a section at a bracket, and ignores case.
QString epanetId(const Pattern& pattern, QSet<QString>& taken) {
    static const QRegularExpression unsafe(R"([\s\p{C}\p{Z};"\[\]]+)");
    const QString scenario = pattern.scenario.isEmpty() ? QString() : '_' + pattern.scenario.left(6);
    for (int attempt = 1;; ++attempt) {
        const QString ending = (attempt > 1 ? '~' + QString::number(attempt) : QString()) + scenario;
        QString stem = pattern.dma.left(longestEpanetId);
        while (!stem.isEmpty() &&
               ((stem + ending).toUtf8().size() > longestEpanetId || stem.back().isHighSurrogate()))
            stem.chop(1);
        QString id = QString(stem + ending).replace(unsafe, "_");
        if (!id.isEmpty() && !taken.contains(id.toUpper())) {
            taken << id.toUpper();
            return id;
        }
    }
}

} // namespace

QByteArray epanetPatterns(const Table& patterns, Problems& problems) {
    const std::vector<Pattern> all = patternsOf(patterns, problems);
    if (all.empty())
        return {};
    size_t steps = 1;
    for (const Pattern& pattern : all)
        steps = std::lcm(steps, pattern.multipliers.size());
    const int minutes = static_cast<int>(day / minute / steps);
    QString text =
        QString::asprintf("[TIMES]\n Pattern Timestep  %d:%02d\n Pattern Start     0:00\n\n[PATTERNS]\n",
                          minutes / 60, minutes % 60);
    QSet<QString> taken;
    for (const Pattern& pattern : all) {
        const QString id = epanetId(pattern, taken);
        text += ';' + QString(pattern.dma.left(60) + ' ' + pattern.scenario.left(20)).simplified();
        const std::vector<double> multipliers = pattern.resampled(steps);
        for (size_t step = 0; step < steps; ++step)
            text += (step % multipliersPerLine == 0 ? "\n " + id : QString()) +
                    QString::asprintf("  %9.6f", multipliers[step]);
        text += '\n';
    }
    return text.toUtf8() + "\n[END]\n";
}

} // namespace tapcast::flows
