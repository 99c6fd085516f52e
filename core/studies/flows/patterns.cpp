#include "core/studies/flows/patterns.h"

#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "core/studies/flows/clock.h"

#include <QTime>

#include <algorithm>
#include <map>
#include <numeric>

namespace tapcast::flows {

std::vector<double> Pattern::resampled(size_t count) const {
    const size_t pieces = std::lcm(count, multipliers.size());
    const size_t perStep = pieces / count;
    std::vector<double> means(count);
    for (size_t piece = 0; piece < pieces; ++piece)
        means[piece / perStep] +=
            multipliers[piece * multipliers.size() / pieces] / static_cast<double>(perStep);
    return means;
}

QStringList timesOfDay(qsizetype steps) {
    QStringList times;
    for (qsizetype step = 0; step < steps; ++step)
        times << QTime(0, 0).addSecs(static_cast<int>(step * day / steps)).toString("HH:mm");
    return times;
}

std::vector<Pattern> patternsOf(const Table& table, Problems& problems) {
    const Field dma = dmaField(table);
    const Field scenario(table, {"scenario"});
    const Field multiplier(table, {"multiplier"});
    if (!dma.require(problems) || !multiplier.require(problems))
        return {};
    const Field time(table, {"time", "hour"});
    std::vector<Pattern> patterns;
    std::vector<std::map<double, double>> byTime;
    QHash<std::pair<QString, QString>, size_t> positions;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const std::pair key(dma.text(row), scenario.text(row));
        if (!positions.contains(key)) {
            positions[key] = patterns.size();
            patterns.push_back({key.first, key.second});
            byTime.emplace_back();
        }
        // A logger's day may start at any hour. A time that comes twice spoils its pattern.
        const QTime clock = QTime::fromString(time.text(row).section(':', 0, 1), "H:mm");
        const double when = clock.isValid()              ? clock.msecsSinceStartOfDay()
                            : !isBlank(time.number(row)) ? time.number(row)
                                                         : static_cast<double>(row);
        if (const auto [step, added] = byTime[positions[key]].try_emplace(when, multiplier.number(row));
            !added)
            step->second = blank;
    }
    for (size_t index = 0; index < patterns.size(); ++index) {
        for (const auto& step : byTime[index])
            patterns[index].multipliers.push_back(step.second);
    }
    std::erase_if(patterns, [&](const Pattern& pattern) {
        const bool unusable = day / minute % pattern.multipliers.size() != 0 ||
                              std::ranges::any_of(pattern.multipliers, isBlank);
        if (unusable)
            problems.warn(table.place(),
                          Tr::tr("The pattern %1 %2 does not fill a day, so it is left out.")
                              .arg(pattern.dma, pattern.scenario),
                          Tr::tr("Give a multiplier for each step from midnight to midnight."));
        return unusable;
    });
    return patterns;
}

} // namespace tapcast::flows
