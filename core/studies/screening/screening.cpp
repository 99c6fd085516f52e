#include "core/studies/screening/screening.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <utility>

namespace tapcast::screening {
namespace {

constexpr std::array allRules = {Rule::And, Rule::Or, Rule::Threshold, Rule::Cook};

std::vector<double> withChoice(std::vector<double> usual, double scale, double choice) {
    for (double& each : usual)
        each *= scale;
    usual.push_back(choice);
    std::ranges::sort(usual);
    usual.erase(std::unique(usual.begin(), usual.end()), usual.end());
    return usual;
}

/// In runs of allRules.
std::vector<Outcome> outcomesToTry(const Options& options) {
    std::vector<Outcome> outcomes;
    for (const double threshold :
         withChoice({usualThreshold, 2500, 3000, 4000, 5000}, options.usGallon, options.threshold)) {
        for (const double cook : withChoice({4, 8}, 1, options.cook)) {
            for (const Rule rule : allRules)
                outcomes.push_back({threshold, cook, rule});
        }
    }
    return outcomes;
}

void addToOutcomes(const Examiner& examiner, std::span<Outcome> rules) {
    const Record& record = examiner.record();
    const double threshold = rules.front().threshold;
    if (!examiner.qualifies(threshold))
        return;
    const Decomposition& fit = examiner.fit();
    const double limit = examiner.cooksLimit(rules.front().cook);
    // Periods by which of the two tests they fail: 1 for the threshold, plus 2 for Cook's distance.
    std::array<qint64, 4> failing = {};
    for (size_t index = 0; index < record.size(); ++index) {
        if (const int tests =
                (record.use[index] > threshold ? 1 : 0) + (fit.cooksDistance(index) > limit ? 2 : 0))
            ++failing[tests];
    }
    for (Outcome& outcome : rules) {
        qint64 flagged = 0;
        for (const int tests : {1, 2, 3})
            flagged +=
                isFlagged(outcome.rule, examiner.isTested(), tests != 2, tests != 1) ? failing[tests] : 0;
        ++outcome.locations;
        outcome.months += std::ssize(record.months);
        outcome.thresholdOnly += examiner.isTested() ? 0 : 1;
        outcome.flaggedLocations += flagged > 0 ? 1 : 0;
        outcome.flaggedMonths += flagged;
    }
}

void addLocation(Summary& summary, int location, const Examiner& examiner) {
    const Record& record = examiner.record();
    Counts& counts = summary.counts;
    counts.repeats += record.repeats;
    counts.summed += record.summed;
    counts.months += std::ssize(record.months);
    ++counts.byPeriod[record.period - 1];
    ++counts.byStanding[static_cast<size_t>(record.standing())];
    for (const Bill& bill : record.negatives)
        summary.negatives.push_back({location, bill});
    for (size_t first = 0; first < summary.outcomes.size(); first += allRules.size())
        addToOutcomes(examiner, std::span(summary.outcomes).subspan(first, allRules.size()));
    if (examiner.flagCount() == 0)
        return;
    summary.locations.push_back({location, record.period, static_cast<int>(record.size()), record.peak,
                                 examiner.fit().standing(), examiner.flagCount()});
    for (size_t index = 0; index < record.size(); ++index) {
        if (examiner.isFlagged(index))
            summary.flags.push_back(examiner.finding(index));
    }
}

/// One thread's share of the work.
struct Worker {
    Examiner examiner;
    Summary found;
    Gaps gaps;
    std::vector<int> undecided; ///< Locations that must wait until the usual period is known.
};

void addCounts(Summary& total, const Summary& part) {
    total.counts.repeats += part.counts.repeats;
    total.counts.summed += part.counts.summed;
    total.counts.months += part.counts.months;
    const auto add = [](auto& sums, const auto& more) {
        std::ranges::transform(sums, more, sums.begin(), std::plus());
    };
    add(total.counts.byPeriod, part.counts.byPeriod);
    add(total.counts.byStanding, part.counts.byStanding);
    for (size_t index = 0; index < total.outcomes.size(); ++index) {
        for (const auto count : {&Outcome::locations, &Outcome::months, &Outcome::thresholdOnly,
                                 &Outcome::flaggedLocations, &Outcome::flaggedMonths})
            total.outcomes[index].*count += part.outcomes[index].*count;
    }
}

/// The workers' lists as one, in order of location. Each location's entries lie together, in order already.
template <class Entry>
std::vector<Entry> merged(const Ledger& ledger, std::vector<Worker>& workers,
                          std::vector<Entry> Summary::*list) {
    std::vector<int> locations;
    std::vector<size_t> next(ledger.names().levels().size());
    for (const Worker& worker : workers) {
        for (const Entry& entry : worker.found.*list) {
            if (next[entry.location]++ == 0)
                locations.push_back(entry.location);
        }
    }
    ledger.sortByName(locations);
    size_t total = 0;
    for (const int location : locations)
        next[location] = std::exchange(total, total + next[location]);
    std::vector<Entry> all(total);
    for (Worker& worker : workers) {
        for (const Entry& entry : std::exchange(worker.found.*list, {}))
            all[next[entry.location]++] = entry;
    }
    return all;
}

void combine(Summary& summary, const Ledger& ledger, const Options& options, std::vector<Worker>& workers) {
    for (const Worker& worker : workers)
        addCounts(summary, worker.found);
    summary.flags = merged(ledger, workers, &Summary::flags);
    summary.locations = merged(ledger, workers, &Summary::locations);
    summary.negatives = merged(ledger, workers, &Summary::negatives);
    Counts& counts = summary.counts;
    counts.rows = ledger.table().rowCount();
    counts.locations = std::ssize(ledger.locations());
    counts.negatives = std::ssize(summary.negatives);
    counts.incomplete = counts.rows - counts.repeats - counts.negatives - counts.summed - counts.months;
    for (const Outcome& outcome : summary.outcomes) {
        if (outcome.threshold == options.threshold && outcome.cook == options.cook &&
            outcome.rule == options.rule)
            summary.chosen = outcome;
    }
}

int periodOf(const Gaps& gaps, const Options& options, int otherwise) {
    if (options.period > 0)
        return options.period;
    return gaps.clearPeriod() > 0 ? gaps.clearPeriod() : otherwise;
}

} // namespace

std::optional<Summary> screen(const Ledger& ledger, const Options& options, const Progress* progress) {
    Summary summary{.outcomes = outcomesToTry(options)};
    std::vector<Worker> workers(threadCount(options.threads), {Examiner(options), summary});
    ledger.forEach(ledger.locations(), options.threads, progress,
                   [&](int location, std::span<const Bill> bills, int index) {
                       Worker& worker = workers[index];
                       const Gaps gaps(bills);
                       worker.gaps += gaps;
                       if (const int period = periodOf(gaps, options, 0)) {
                           worker.examiner.examine(location, bills, period);
                           addLocation(worker.found, location, worker.examiner);
                       } else {
                           worker.undecided.push_back(location);
                       }
                   });

    Gaps gaps;
    std::vector<int> undecided;
    for (const Worker& worker : workers) {
        gaps += worker.gaps;
        undecided.insert(undecided.end(), worker.undecided.begin(), worker.undecided.end());
    }
    summary.usualPeriod = gaps.commonest();
    summary.irregular = 2 * gaps.others > gaps.total() && ledger.table().indexOf("days") < 0;
    if (progress && progress->cancelled())
        return std::nullopt;
    ledger.forEach(undecided, options.threads, nullptr,
                   [&](int location, std::span<const Bill> bills, int index) {
                       workers[index].examiner.examine(location, bills, summary.usualPeriod);
                       addLocation(workers[index].found, location, workers[index].examiner);
                   });
    combine(summary, ledger, options, workers);
    return summary;
}

void revisit(const Ledger& ledger, std::span<const int> locations, const Options& options, int usualPeriod,
             const Progress* progress,
             const std::function<void(int, const Examiner&, std::span<const Bill>)>& visit) {
    std::vector<Examiner> examiners(threadCount(options.threads), Examiner(options));
    ledger.forEach(
        locations, options.threads, progress, [&](int location, std::span<const Bill> bills, int worker) {
            examiners[worker].examine(location, bills, periodOf(Gaps(bills), options, usualPeriod));
            visit(location, examiners[worker], bills);
        });
}

} // namespace tapcast::screening
