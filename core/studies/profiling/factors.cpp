#include "core/studies/profiling/factors.h"

#include "core/base/tr.h"
#include "core/stats/descriptive.h"
#include "core/stats/least_squares.h"

#include <algorithm>
#include <numeric>

namespace tapcast::profiling {
namespace {

using Candidates = std::vector<stats::Regressor>;

/// Moves the indexes that `unusable` picks to those left out.
void leaveOut(Candidates& candidates, Factors& factors, const QString& reason,
              const std::function<bool(const stats::Regressor&)>& unusable) {
    std::erase_if(candidates, [&](const stats::Regressor& index) {
        if (!unusable(index))
            return false;
        factors.leftOut.emplace_back(index.name, reason);
        return true;
    });
}

/// The kind's indexes, over the areas that have them all.
Candidates completeCases(const Indexes& indexes, Factors& factors, Problems& problems) {
    Candidates candidates;
    for (const AreaValues& index : indexes.list) {
        if (index.kind == factors.kind)
            candidates.push_back({index.name, index.values});
    }
    leaveOut(candidates, factors, Tr::tr("most areas lack it"), [](const stats::Regressor& index) {
        return 2 * std::ranges::count_if(index.values, isBlank) > std::ssize(index.values);
    });
    QStringList incomplete;
    for (int area = 0; area < indexes.areas.size(); ++area) {
        if (!indexes.eligibility[area].allows(factors.kind))
            continue;
        if (std::ranges::any_of(candidates,
                                [&](const stats::Regressor& index) { return isBlank(index.values[area]); }))
            incomplete << indexes.areas[area];
        else
            factors.areas.push_back(area);
    }
    if (!incomplete.empty())
        problems.warn({},
                      Tr::tr("These areas lack one of the %1 indexes, so they have no such factors: %2.")
                          .arg(factors.kind, someOf(incomplete)),
                      Tr::tr("Fill in the blanks, or leave that index out."));
    for (stats::Regressor& index : candidates) {
        std::vector<double> kept;
        for (const int area : factors.areas)
            kept.push_back(index.values[area]);
        index.values = kept;
    }
    return candidates;
}

bool isConstantIndex(const stats::Regressor& index) {
    const auto [low, high] = std::ranges::minmax(index.values);
    return high - low <= 1e-12 * std::abs(high); // Weighting leaves rounding noise on a constant ratio.
}

/// Shares that sum to a whole make the correlations singular, and KMO undefined.
QStringList dependentIndexes(Candidates candidates, size_t areas) {
    for (stats::Regressor& index : candidates) {
        const double centre = stats::mean(index.values);
        for (double& value : index.values)
            value -= centre;
    }
    const auto fit =
        stats::leastSquares(candidates, std::vector<double>(areas), {.leverage = false, .tolerance = 1e-5});
    // With too few areas any index follows from the others, which says nothing about the index.
    return fit && fit->degreesOfFreedom > 0 ? fit->dropped : QStringList();
}

std::optional<Round> analyseRound(const Candidates& candidates, const Options& options) {
    Round round;
    stats::Columns columns;
    for (const stats::Regressor& index : candidates) {
        round.indexes << index.name;
        columns.push_back(index.values);
    }
    std::optional<stats::PrincipalComponents> components =
        stats::principalComponents(columns, {options.factors});
    if (!components)
        return std::nullopt;
    round.components = std::move(*components);
    return round;
}

QStringList weakIndexes(const Round& round, double leastLoading) {
    QStringList weak;
    for (qsizetype index = 0; index < round.indexes.size(); ++index) {
        if (std::ranges::all_of(round.components.loadings,
                                [&](const auto& factor) { return std::abs(factor[index]) < leastLoading; }))
            weak << round.indexes[index];
    }
    return weak;
}

void remarkOnFactors(const Factors& factors, const Options& options, Problems& problems) {
    const Round& last = factors.rounds.back();
    const auto found = std::ssize(last.components.loadings);
    if (found < options.factors)
        problems.warn(
            {}, Tr::tr("The %1 indexes allow only %2 factors.").arg(factors.kind, QString::number(found)),
            Tr::tr("Ask for fewer."));
    if (isBlank(last.components.kmo))
        problems.warn(
            {},
            Tr::tr(
                "The %1 indexes have no KMO: %2 areas are too few for %3 indexes, or none of them correlate.")
                .arg(factors.kind, QString::number(factors.areas.size()),
                     QString::number(last.indexes.size())),
            Tr::tr("Add areas, or use fewer indexes."));
    else if (!factors.adequate)
        problems.note({}, Tr::tr("The %1 factors explain %2% of the variance with KMO %3, short of what is "
                                 "wanted, and no weak index is left to drop.")
                              .arg(factors.kind, formatRounded(100 * last.explained(), 1),
                                   formatRounded(last.components.kmo, 2)));
}

} // namespace

double Round::explained() const {
    return std::reduce(components.explained.begin(), components.explained.end());
}

Factors findFactors(const Indexes& indexes, const QString& kind, const Options& options, Problems& problems) {
    Factors factors{kind};
    Candidates candidates = completeCases(indexes, factors, problems);
    const auto leaveOutNamed = [&](const QStringList& names, const QString& reason) {
        leaveOut(candidates, factors, reason,
                 [&](const stats::Regressor& index) { return names.contains(index.name); });
    };
    if (factors.areas.size() >= 3) {
        leaveOut(candidates, factors, Tr::tr("it is constant"), isConstantIndex);
        if (const QStringList dependent = dependentIndexes(candidates, factors.areas.size());
            std::ssize(candidates) - dependent.size() >= 2)
            leaveOutNamed(dependent, Tr::tr("it follows from earlier indexes"));
    }
    QStringList reasons;
    for (const auto& [index, reason] : std::as_const(factors.leftOut))
        reasons << QString("%1 (%2)").arg(index, reason);
    if (!reasons.empty())
        problems.note({}, Tr::tr("Left out of the %1 factors: %2.").arg(kind, someOf(reasons)));

    while (std::optional<Round> round = analyseRound(candidates, options)) {
        factors.adequate =
            round->explained() >= options.wantedVariance && round->components.kmo >= options.wantedKmo;
        const QStringList weak = weakIndexes(*round, options.leastLoading);
        factors.rounds.push_back(std::move(*round));
        if (factors.adequate || weak.empty() || std::ssize(candidates) - weak.size() < 2)
            break;
        factors.rounds.back().dropped = weak;
        leaveOutNamed(weak, Tr::tr("it loads weakly"));
    }
    if (factors.rounds.empty()) {
        problems.warn(
            {},
            Tr::tr("There are no %1 factors, as %2 indexes vary over %3 eligible areas.")
                .arg(kind, QString::number(candidates.size()), QString::number(factors.areas.size())),
            Tr::tr("Factors need at least two indexes and three areas."));
        return factors;
    }
    remarkOnFactors(factors, options, problems);
    for (const std::vector<double>& scores : factors.rounds.back().components.scores) {
        AreaValues factor{kind + '_' + QString::number(factors.scores.size() + 1), kind,
                          std::vector(indexes.areas.size(), blank)};
        for (size_t row = 0; row < scores.size(); ++row)
            factor.values[factors.areas[row]] = scores[row];
        factors.scores.push_back(std::move(factor));
    }
    return factors;
}

} // namespace tapcast::profiling
