#include "core/studies/flows/seasons.h"

#include "core/stats/descriptive.h"
#include "core/studies/flows/mean_day.h"

#include <numbers>

namespace tapcast::flows {
namespace {

/// `memberOf` gives a reading's month or weekday, or 0 to leave it out.
template <class MemberOf>
CurveTree clusterMeanDays(const FlowSeries& series, const std::vector<Moment>& moments, double leastDays,
                          MemberOf memberOf) {
    std::vector<MeanDay> means(13, MeanDay(series.slotsPerDay()));
    for (int index = 0; index < series.size(); ++index) {
        if (!isBlank(series.clean(index)))
            means[memberOf(moments[index])].add(moments[index], series.clean(index));
    }
    CurveTree tree;
    for (int member = 1; member < std::ssize(means); ++member) {
        if (!means[member].complete() || means[member].days() < leastDays)
            continue;
        tree.members.push_back(member);
        tree.curves.push_back(means[member].curve());
        tree.days.push_back(means[member].days());
    }
    tree.linkage = stats::ward(tree.curves);
    return tree;
}

/// From 1 in late July to −1 in late January, in the north: positive from May to October.
double warmthOf(int month, bool southern) {
    return (southern ? -1 : 1) * std::cos((month - 7.25) * std::numbers::pi / 6);
}

void nameClusters(Seasons& seasons, bool southern) {
    const std::vector<int>& months = seasons.months.members;
    std::vector<std::vector<double>> warmths(std::ranges::max(seasons.clusters) + 1);
    bool hasHighSummer = false;
    bool hasDeepWinter = false;
    for (size_t leaf = 0; leaf < months.size(); ++leaf) {
        const double warmth = warmthOf(months[leaf], southern);
        warmths[seasons.clusters[leaf]].push_back(warmth);
        hasHighSummer = hasHighSummer || warmth > 0.5;
        hasDeepWinter = hasDeepWinter || warmth < -0.5;
    }
    std::vector<double> means(warmths.size());
    std::ranges::transform(warmths, means.begin(),
                           [](const std::vector<double>& own) { return stats::mean(own); });
    const auto [coldest, warmest] = std::ranges::minmax(means);
    for (size_t leaf = 0; leaf < months.size(); ++leaf) {
        const double mean = means[seasons.clusters[leaf]];
        const bool clear = means.size() > 1 && (mean == warmest || mean == coldest || std::abs(mean) > 0.25);
        Season& season = seasons.ofMonth[months[leaf] - 1];
        // A tree always splits, but a record of one season has no second one to find.
        // Spring and autumn can stand for winter, when gardens are not watered either, but not for summer.
        if (!hasHighSummer || !hasDeepWinter)
            season = hasHighSummer && !(mean < 0.1 && warmest - mean > 0.5) ? Season::Summer : Season::Winter;
        else if (clear)
            season = mean > 0 ? Season::Summer : Season::Winter;
    }
}

} // namespace

Seasons findSeasons(const FlowSeries& series, const std::vector<Moment>& moments,
                    const SeasonChoices& choices, const Options& options) {
    Seasons seasons;
    seasons.months =
        clusterMeanDays(series, moments, leastDaysInMonth, [](const Moment& moment) { return moment.month; });
    const stats::Linkage& linkage = seasons.months.linkage;
    seasons.cut = choices.cut.value_or(options.cut.value_or(stats::heightForClusters(linkage, 2)));
    if (!seasons.months.members.empty()) {
        seasons.clusters = stats::cutTree(linkage, seasons.cut);
        nameClusters(seasons, options.southern);
    }
    for (int month = 0; month < 12; ++month) {
        Season& season = seasons.ofMonth[month];
        if (!options.summerMonths.empty())
            season = options.summerMonths.contains(month + 1) ? Season::Summer : Season::Winter;
        season = choices.months[month].value_or(season);
        seasons.overruled[month] = choices.months[month] || !options.summerMonths.empty();
    }
    const auto weekdaysOf = [&](Season season) {
        return clusterMeanDays(series, moments, 0, [&](const Moment& moment) {
            return seasons.of(moment) == season ? moment.weekday : 0;
        });
    };
    seasons.winterWeekdays = weekdaysOf(Season::Winter);
    seasons.summerWeekdays = weekdaysOf(Season::Summer);
    return seasons;
}

QString keyOf(Season season) {
    return season == Season::Winter ? "winter" : season == Season::Summer ? "summer" : "neither";
}

} // namespace tapcast::flows
