#include "core/studies/regression/chained_equations.h"

#include "core/stats/descriptive.h"
#include "core/stats/random.h"
#include "core/stats/refits.h"
#include "core/studies/regression/columns.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

constexpr int rounds = 5;
constexpr std::ptrdiff_t donors = 5;
constexpr qsizetype mostLevelsChained = 30;

struct Link {
    Column column;
    std::vector<int> known;
    std::vector<int> gaps;
    /// The column itself, or an indicator for each level. Gaps start at the mean.
    std::vector<std::vector<double>> numbers;
    bool isTarget = false;

    void take(int gap, int donor) {
        column.set(gap, column.cell(donor));
        for (std::vector<double>& values : numbers)
            values[gap] = values[donor];
    }
};

std::vector<double> rowsOf(const std::vector<double>& values, const std::vector<int>& rows) {
    std::vector<double> picked(rows.size());
    std::ranges::transform(rows, picked.begin(), [&values](int row) { return values[row]; });
    return picked;
}

Link linkOf(const Table& table, const Column& column, bool isTarget) {
    Link link{.column = column, .isTarget = isTarget};
    for (int row = 0; row < column.size(); ++row)
        (column.isBlank(row) ? link.gaps : link.known).push_back(row);
    if (link.known.empty())
        return link;
    if (!column.isText()) {
        link.numbers.emplace_back(column.numbers().begin(), column.numbers().end());
    } else if (const Groups groups = groupsOf(table, column); groups.names.size() <= mostLevelsChained) {
        link.numbers.assign(groups.names.size(), std::vector<double>(column.size()));
        for (const int row : link.known)
            link.numbers[groups.ofRow[row]][row] = 1;
    }
    for (std::vector<double>& values : link.numbers) {
        const double mean = stats::mean(rowsOf(values, link.known));
        for (const int row : link.gaps)
            values[row] = mean;
    }
    return link;
}

/// For each of the target's numbers, its prediction on every row from the other links.
std::vector<std::vector<double>> predictionsOf(const Link& target, const std::vector<Link>& links) {
    const std::vector<double> ones(target.column.size(), 1);
    std::vector<const std::vector<double>*> sources = {&ones};
    for (const Link& link : links) {
        for (const std::vector<double>& values : link.numbers) {
            if (&link != &target)
                sources.push_back(&values);
        }
    }
    std::vector<stats::Regressor> columns;
    columns.reserve(sources.size() + target.numbers.size());
    for (const std::vector<double>* values : sources)
        columns.push_back({{}, rowsOf(*values, target.known)});
    for (const std::vector<double>& values : target.numbers)
        columns.push_back({{}, rowsOf(values, target.known)});
    columns = stats::compressed(columns);

    std::vector<std::vector<double>> predictions;
    for (size_t response = sources.size(); response < columns.size(); ++response) {
        const auto fit = stats::leastSquares(std::span(columns).first(sources.size()),
                                             columns[response].values, {false, false});
        std::vector<double>& predicted = predictions.emplace_back(ones.size());
        for (size_t term = 0; fit && term < sources.size(); ++term) {
            for (size_t row = 0; !isBlank(fit->estimates[term]) && row < ones.size(); ++row)
                predicted[row] += fit->estimates[term] * (*sources[term])[row];
        }
    }
    return predictions;
}

void matchNumbers(Link& target, const std::vector<double>& predicted, stats::Random& random) {
    std::vector<int> order = target.known;
    random.shuffle(std::span(order));
    const auto prediction = [&predicted](int row) { return predicted[row]; };
    std::ranges::stable_sort(order, {}, prediction);
    for (const int gap : target.gaps) {
        auto low = std::ranges::lower_bound(order, predicted[gap], {}, prediction);
        auto high = std::ranges::upper_bound(order, predicted[gap], {}, prediction);
        while (high - low < std::min(donors, std::ssize(order))) {
            const bool lower = high == order.end() ||
                               (low != order.begin() &&
                                predicted[gap] - predicted[low[-1]] < predicted[*high] - predicted[gap]);
            if (lower)
                --low;
            else
                ++high;
        }
        target.take(gap, low[static_cast<std::ptrdiff_t>(random.below(high - low))]);
    }
}

/// A level is drawn with the chance that its indicator's prediction gives it.
void drawLevels(Link& target, const std::vector<std::vector<double>>& chances, stats::Random& random) {
    std::vector<int> holders;
    for (const std::vector<double>& indicator : target.numbers)
        holders.push_back(
            *std::ranges::find(target.known, 1.0, [&indicator](int row) { return indicator[row]; }));
    for (const int gap : target.gaps) {
        double total = 0;
        int donor = holders.front();
        for (size_t level = 0; level < chances.size(); ++level) {
            const double chance = std::max(chances[level][gap], 0.0);
            total += chance;
            donor = random.uniform() * total < chance ? holders[level] : donor;
        }
        target.take(gap, donor);
    }
}

} // namespace

std::vector<Column> fillByChainedEquations(const Table& table, const QStringList& targets,
                                           const QStringList& context, std::uint64_t seed) {
    if (targets.isEmpty())
        return {};
    std::vector<Link> links;
    for (const Column& column : table.columns()) {
        if (targets.contains(column.name()) || context.contains(column.name()))
            links.push_back(linkOf(table, column, targets.contains(column.name())));
    }
    stats::Random random(seed);
    for (int round = 0; round < rounds; ++round) {
        for (Link& link : links) {
            if (!link.isTarget || link.gaps.empty() || link.numbers.empty())
                continue;
            const std::vector<std::vector<double>> predictions = predictionsOf(link, links);
            if (link.column.isText())
                drawLevels(link, predictions, random);
            else
                matchNumbers(link, predictions.front(), random);
        }
    }
    std::vector<Column> filled;
    for (const Link& link : links) {
        if (link.isTarget)
            filled.push_back(link.column);
    }
    return filled;
}

} // namespace tapcast::regression
