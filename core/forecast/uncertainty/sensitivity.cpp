#include "core/forecast/uncertainty/sensitivity.h"

#include "core/base/tr.h"
#include "core/forecast/uncertainty/propagate.h"
#include "core/stats/percentiles.h"

namespace tapcast {
namespace {

/// What the three analyses share. After one failure every later run gives nothing too.
class Analysis {
public:
    Analysis(const Forecast& central, const Outcome& outcome, const UncertaintyOptions& options,
             Problems& problems)
        : sampler(central.inputs(), options), m_central(central), m_outcome(outcome), m_options(options),
          m_problems(problems), m_sound(checkOutcome(central, outcome, problems) &&
                                        checkOptions(central.inputs(), options, problems)) {}

    bool sound() const { return m_sound && !m_options.cancelled(); }

    std::vector<double> run(const Draws& draws) {
        if (!sound())
            return {};
        std::vector<double> values = outcomesOf(m_central, draws, m_outcome, m_options);
        if (std::ranges::any_of(values, isBlank)) {
            Outcome demand = m_outcome;
            demand.measure = DemandMeasure::MlD;
            const Place place{.scenario = m_central.inputs().scenario};
            if (std::ranges::any_of(outcomesOf(m_central, draws, demand, m_options), isBlank))
                m_problems.error(place,
                                 Tr::tr("Some draws give no finite %1.").arg(describe(m_central, demand)),
                                 Tr::tr("Narrow the widest distributions."));
            else
                m_problems.error(
                    place,
                    Tr::tr("Some draws leave no homes to give a %1.").arg(describe(m_central, m_outcome)),
                    Tr::tr("Choose an earlier year, another cohort or Ml/d."));
            m_sound = false;
        }
        return values;
    }

    std::vector<Swing> eachKey() const {
        std::vector<Swing> groups;
        for (const UncertainInput* input : sampler.sampled()) {
            if (groups.empty() || groups.back().keys.front() != input->key)
                groups.push_back({{input->key}});
        }
        return groups;
    }

    /// Each key with all those that correlations link it to.
    std::vector<Swing> linkedKeys() const {
        std::vector<Swing> groups = eachKey();
        for (const QStringList& linked : sampler.keysDrawnTogether()) {
            const auto isLinked = [&linked](const Swing& group) {
                return std::ranges::find_first_of(group.keys, linked) != group.keys.end();
            };
            Swing merged;
            for (const Swing& group : groups)
                merged.keys << (isLinked(group) ? group.keys : QStringList());
            std::erase_if(groups, isLinked);
            groups.push_back(merged);
        }
        return groups;
    }

    void swing(std::vector<Swing>& groups) {
        const double score = stats::normalScore(0.9);
        Draws draws{2 * static_cast<int>(groups.size()),
                    std::vector<QList<double>>(m_central.values().size())};
        for (int group = 0; group < std::ssize(groups); ++group) {
            const QString& lead = groups[group].keys.front();
            forEachMember(groups[group], [&](const QString& key, const UncertainInput::Member& member) {
                const double follows = key == lead ? 1 : correlationOf(m_central.inputs(), lead, key);
                QList<double>& column = draws.columns[member.parameter];
                column.fill(m_central.values()[member.parameter], draws.count);
                column[2 * group] = member.spread.atScore(-score * follows);
                column[2 * group + 1] = member.spread.atScore(score * follows);
            });
        }
        const std::vector<double> values = run(draws);
        for (size_t group = 0; group < values.size() / 2; ++group) {
            groups[group].low = values[2 * group];
            groups[group].high = values[2 * group + 1];
        }
    }

    template <class Visit>
    void forEachMember(const Swing& group, Visit visit) const {
        for (const UncertainInput* input : sampler.sampled()) {
            if (!group.keys.contains(input->key))
                continue;
            for (const UncertainInput::Member& member : input->members)
                visit(input->key, member);
        }
    }

    const Sampler sampler;

private:
    const Forecast& m_central;
    const Outcome& m_outcome;
    const UncertaintyOptions& m_options;
    Problems& m_problems;
    bool m_sound;
};

} // namespace

std::optional<std::vector<Swing>> runTornado(const Forecast& central, const Outcome& outcome,
                                             const UncertaintyOptions& options, Problems& problems) {
    Analysis analysis(central, outcome, options, problems);
    std::vector<Swing> swings = analysis.eachKey();
    analysis.swing(swings);
    if (!analysis.sound())
        return std::nullopt;
    std::ranges::stable_sort(swings, std::greater(),
                             [](const Swing& each) { return std::abs(each.high - each.low); });
    return swings;
}

std::optional<std::vector<Influence>> runSobol(const Forecast& central, const Outcome& outcome,
                                               const UncertaintyOptions& options, Problems& problems) {
    constexpr int fewestSamples = 16;
    if (options.plan.samples < fewestSamples) {
        problems.error({},
                       Tr::tr("Sobol indices cannot be estimated from %1 draws.").arg(options.plan.samples),
                       Tr::tr("Ask for %1 or more; %2 is usual.").arg(fewestSamples).arg(usualSobolSamples));
        return std::nullopt;
    }
    Analysis analysis(central, outcome, options, problems);
    std::vector<Swing> groups = analysis.linkedKeys();
    analysis.swing(groups);
    if (!analysis.sound())
        return std::nullopt;
    const Draws first = analysis.sampler.draw(options.plan);
    const Draws second = analysis.sampler.draw(options.plan, 1);
    const std::vector<double> ofFirst = analysis.run(first);
    const std::vector<double> ofSecond = analysis.run(second);

    std::vector<Influence> influences;
    for (const Swing& group : groups) {
        Draws mixed = first;
        analysis.forEachMember(group, [&](const QString&, const UncertainInput::Member& member) {
            mixed.columns[member.parameter] = second.columns[member.parameter];
        });
        const std::vector<double> ofMixed = analysis.run(mixed);
        if (!analysis.sound())
            return std::nullopt;
        influences.push_back({group, stats::sobolIndices(ofFirst, ofSecond, ofMixed)});
        options.report(static_cast<double>(influences.size()) / static_cast<double>(groups.size()));
    }
    std::ranges::stable_sort(influences, std::greater(),
                             [](const Influence& each) { return each.indices.total.estimate; });
    return influences;
}

std::optional<std::vector<Convergence>> runConvergence(const Forecast& central, const Outcome& outcome,
                                                       const UncertaintyOptions& options,
                                                       Problems& problems) {
    constexpr int repeats = 20;
    constexpr int mostDraws = 1024;
    Analysis analysis(central, outcome, options, problems);
    stats::Summariser summarise;
    int replicate = 0;
    const auto summaryOf = [&](int samples, stats::Sampling method) {
        return summarise(
            analysis.run(analysis.sampler.draw({samples, options.plan.seed, method}, replicate++)));
    };
    const stats::DrawSummary truth = summaryOf(64 * mostDraws, stats::Sampling::Hypercube);

    std::vector<Convergence> points;
    for (const stats::Sampling method : {stats::Sampling::Hypercube, stats::Sampling::Random}) {
        for (int samples = 16; samples <= mostDraws && analysis.sound(); samples *= 2) {
            Convergence& point = points.emplace_back(Convergence{method, samples});
            const auto add = [](double& error, double miss) {
                error = std::hypot(error, miss / std::sqrt(repeats));
            };
            for (int repeat = 0; repeat < repeats; ++repeat) {
                const stats::DrawSummary found = summaryOf(samples, method);
                add(point.meanError, found.mean - truth.mean);
                add(point.medianError, found.percentile(50) - truth.percentile(50));
                add(point.p90Error, found.percentile(90) - truth.percentile(90));
            }
            options.report(((method == stats::Sampling::Random ? 2 : 1) + double(samples) / mostDraws) / 3);
        }
    }
    return analysis.sound() ? std::optional(points) : std::nullopt;
}

} // namespace tapcast
