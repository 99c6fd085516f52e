#include "ui/charts/headlines.h"

#include "core/base/tr.h"
#include "ui/display.h"

namespace tapcast {
namespace {

bool shows(double difference, const ReadingInfo& info) {
    return std::abs(difference) >= 0.5 * std::pow(10, -info.decimals);
}

/// "3.20 (1.4%) higher".
QString gapText(double value, double reference, const ReadingInfo& info) {
    QString size = displayNumber(std::abs(value - reference), info.decimals);
    if (reference > 0 && info.reading != Reading::Penetration)
        size += Tr::tr(" (%1%)").arg(displayNumber(100 * std::abs(value / reference - 1), 1));
    return (value > reference ? Tr::tr("%1 higher") : Tr::tr("%1 lower")).arg(size);
}

QString endText(const Chart& chart, const Series& line, const ReadingInfo& info) {
    return Tr::tr("%1 in %2 is %3 %4")
        .arg(info.name, chart.text(chart.x, line.x.back()), displayNumber(line.y.back(), info.decimals),
             info.unit);
}

} // namespace

QString trendHeadline(const Chart& chart, const Series& line, const ReadingInfo& info) {
    if (isBlank(line.y.back()))
        return Tr::tr("This cohort has no homes in %1.").arg(chart.text(chart.x, line.x.back()));
    if (!shows(line.y.back() - line.y.front(), info))
        return endText(chart, line, info) + '.';
    return Tr::tr("%1: %2 than in %3.")
        .arg(endText(chart, line, info), gapText(line.y.back(), line.y.front(), info),
             chart.text(chart.x, line.x.front()));
}

QString changeHeadline(const Chart& chart, const Series& line, const Series& ghost, const ReadingInfo& info,
                       const QString& ghostName) {
    const auto ghostAt = [&](qsizetype point) {
        return ghost.y.value(ghost.x.indexOf(line.x[point]), blank);
    };
    const auto gapAt = [&](qsizetype point) { return std::abs(line.y[point] - ghostAt(point)); };
    const qsizetype last = line.x.size() - 1;
    if (isBlank(gapAt(last)))
        return trendHeadline(chart, line, info);

    QString text =
        shows(gapAt(last), info)
            ? Tr::tr("%1: %2 than %3.")
                  .arg(endText(chart, line, info), gapText(line.y[last], ghostAt(last), info), ghostName)
            : Tr::tr("%1, the same as %2.").arg(endText(chart, line, info), ghostName);
    qsizetype widest = last;
    for (qsizetype point = 0; point < last; ++point)
        widest = gapAt(point) > gapAt(widest) ? point : widest;
    if (shows(gapAt(widest), info) && gapAt(widest) > 1.5 * gapAt(last))
        text += ' ' +
                Tr::tr("The gap is widest in %1, at %2.")
                    .arg(chart.text(chart.x, line.x[widest]), gapText(line.y[widest], ghostAt(widest), info));
    return text;
}

QString targetHeadline(double removedMlD, const QString& year) {
    const QString pattern =
        removedMlD >= 0 ? Tr::tr("The target removes %1 Ml/d in %2: a promise, not a modelled saving.")
                        : Tr::tr("The target adds %1 Ml/d in %2.");
    return pattern.arg(displayNumber(std::abs(removedMlD), 2), year);
}

} // namespace tapcast
