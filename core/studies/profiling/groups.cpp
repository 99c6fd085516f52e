#include "core/studies/profiling/groups.h"

#include "core/base/tr.h"
#include "core/stats/descriptive.h"

#include <algorithm>
#include <numeric>

namespace tapcast::profiling {
namespace {

int clustersAtWidestGap(const stats::Linkage& linkage) {
    int clusters = 2;
    double widest = 0;
    for (size_t upper = 1; upper < linkage.size(); ++upper) {
        if (const double gap = linkage[upper].height - linkage[upper - 1].height; gap >= widest) {
            widest = gap;
            clusters = static_cast<int>(linkage.size() - upper) + 1;
        }
    }
    return clusters;
}

void clusterPatterns(Groups& groups, const QStringList& areas, const Options& options) {
    size_t steps = 0;
    for (const flows::Pattern& pattern : groups.metered)
        steps = std::gcd(steps, pattern.multipliers.size());
    std::vector<std::vector<double>> curves;
    for (flows::Pattern& pattern : groups.metered)
        curves.push_back(pattern.multipliers = pattern.resampled(steps));
    groups.linkage = stats::ward(curves);
    const int wanted = options.groups > 0 ? options.groups : clustersAtWidestGap(groups.linkage);
    groups.cut = options.cut.value_or(stats::heightForClusters(groups.linkage, wanted));
    groups.groupOfLeaf = stats::cutTree(groups.linkage, groups.cut);
    groups.list.assign(std::ranges::max(groups.groupOfLeaf) + 1, {{}, std::vector<double>(steps)});
    for (size_t leaf = 0; leaf < curves.size(); ++leaf) {
        Group& group = groups.list[groups.groupOfLeaf[leaf]];
        const auto size =
            static_cast<double>(std::ranges::count(groups.groupOfLeaf, groups.groupOfLeaf[leaf]));
        for (size_t step = 0; step < steps; ++step)
            group.pattern[step] += curves[leaf][step] / size;
        if (const qsizetype area = areas.indexOf(groups.metered[leaf].dma); area >= 0)
            group.areas.push_back(static_cast<int>(area));
    }
}

std::optional<Assignment> nearestGroup(int area, const std::vector<Group>& groups,
                                       const std::vector<AreaValues>& factors) {
    std::optional<Assignment> nearest;
    for (int group = 0; group < std::ssize(groups); ++group) {
        std::vector<double> squares;
        for (const AreaValues& factor : factors) {
            if (const double apart = factor.values[area] - meanOver(factor, groups[group].areas);
                !isBlank(apart))
                squares.push_back(apart * apart);
        }
        const double distance = std::sqrt(stats::mean(squares));
        if (!squares.empty() && (!nearest || distance < nearest->distance))
            nearest = {area, group, distance};
    }
    return nearest;
}

} // namespace

Groups groupPatterns(const Table& patterns, const QStringList& areas, const std::vector<AreaValues>& factors,
                     const Options& options, Problems& problems) {
    Groups groups{flows::patternsOf(patterns, problems)};
    std::erase_if(groups.metered, [&](const flows::Pattern& pattern) {
        return !pattern.scenario.isEmpty() && pattern.scenario != options.scenario;
    });
    if (groups.metered.empty()) {
        if (!patterns.isEmpty())
            problems.warn(patterns.place(),
                          Tr::tr("There is no pattern for the scenario \"%1\".").arg(options.scenario),
                          Tr::tr("Choose another scenario."));
        return groups;
    }
    clusterPatterns(groups, areas, options);
    for (int area = 0; area < areas.size(); ++area) {
        if (std::ranges::count(groups.metered, areas[area], &flows::Pattern::dma) > 0)
            continue;
        if (const std::optional<Assignment> nearest = nearestGroup(area, groups.list, factors))
            groups.unmetered.push_back(*nearest);
    }
    return groups;
}

double meanOver(const AreaValues& values, const std::vector<int>& areas) {
    std::vector<double> known;
    for (const int area : areas) {
        if (!isBlank(values.values[area]))
            known.push_back(values.values[area]);
    }
    return stats::mean(known);
}

} // namespace tapcast::profiling
