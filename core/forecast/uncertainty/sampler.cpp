#include "core/forecast/uncertainty/sampler.h"

#include "core/base/parallel.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/uncertainty.h"

#include <QRegularExpression>

namespace tapcast {
namespace {

QRegularExpression patternOf(const QStringList& only) {
    QStringList patterns;
    for (const QString& each : only)
        patterns << QRegularExpression::escape(each).replace("\\*", ".*");
    return QRegularExpression("^(" + patterns.join('|') + ")(\\..+)?$");
}

} // namespace

bool checkOptions(const Inputs& inputs, const UncertaintyOptions& options, Problems& problems) {
    Problems found;
    if (options.plan.samples < 1 || options.plan.samples > mostSamples)
        found.error({}, Tr::tr("There cannot be %1 draws.").arg(options.plan.samples),
                    Tr::tr("Ask for 1 to %1.").arg(mostSamples));
    if (!options.only.isEmpty()) {
        QStringList used;
        for (const Parameter& parameter : inputs.parameters)
            used << parameter.key;
        used.removeDuplicates();
        QStringList uncertain;
        for (const UncertainInput& input : uncertainInputs(inputs))
            uncertain << input.key;
        for (const QString& key : options.only) {
            const Place place{.scenario = inputs.scenario, .key = key};
            if (used.indexOf(patternOf({key})) < 0)
                found.error(place, Tr::tr("The forecast uses no quantity \"%1\" to sample.").arg(key),
                            suggest(key, used), key);
            else if (uncertain.indexOf(patternOf({key})) < 0)
                found.warn(place, Tr::tr("\"%1\" has no spread, so sampling it changes nothing.").arg(key),
                           Tr::tr("Give it a distribution."), key);
        }
    }
    problems.add(found);
    return !found.hasErrors();
}

Sampler::Sampler(const Inputs& inputs, const UncertaintyOptions& options)
    : m_parameterCount(inputs.parameters.size()), m_options(options), m_inputs(uncertainInputs(inputs)),
      m_groups(inputGroups(inputs, m_inputs)) {
    const QRegularExpression pattern = patternOf(options.only);
    for (const UncertainInput& input : m_inputs)
        m_picked.push_back(options.only.isEmpty() || pattern.match(input.key).hasMatch());
    // A group is drawn whole, so that an input has the same draws whichever of its partners are picked.
    std::erase_if(m_groups, [this](const InputGroup& group) {
        return std::ranges::none_of(group.members, [this](int member) { return bool(m_picked[member]); });
    });

    std::vector<stats::Shape> shapes;
    for (const UncertainInput* input : sampled()) {
        for (const UncertainInput::Member& member : input->members) {
            if (m_tables.try_emplace(member.spread.distribution.shape).second)
                shapes.push_back(member.spread.distribution.shape);
        }
    }
    parallelFor(static_cast<int>(shapes.size()), options.threads,
                [&](int index, int) { m_tables.at(shapes[index]).emplace(shapes[index]); });
}

std::vector<const UncertainInput*> Sampler::sampled() const {
    std::vector<const UncertainInput*> picked;
    for (size_t index = 0; index < m_inputs.size(); ++index) {
        if (m_picked[index])
            picked.push_back(&m_inputs[index]);
    }
    return picked;
}

std::vector<QStringList> Sampler::keysDrawnTogether() const {
    std::vector<QStringList> all;
    for (const InputGroup& group : m_groups) {
        QStringList& keys = all.emplace_back();
        for (const int member : group.members)
            keys << m_inputs[member].key;
    }
    return all;
}

Draws Sampler::draw(const SamplingPlan& plan, int replicate) const {
    Draws draws{plan.samples, std::vector<QList<double>>(m_parameterCount)};
    const stats::ScoreSampler sample(plan.samples, plan.method);
    parallelFor(static_cast<int>(m_groups.size()), m_options.threads, [&](int index, int) {
        if (!m_options.cancelled())
            drawGroup(draws, m_groups[index], sample, plan.seed, replicate);
    });
    return draws;
}

void Sampler::drawGroup(Draws& draws, const InputGroup& group, const stats::ScoreSampler& sample,
                        std::uint64_t seed, int replicate) const {
    std::vector<std::vector<double>> scores;
    for (const int member : group.members) {
        const UncertainInput& input = m_inputs[member];
        const QString name = QStringList{input.key, input.where.zone, input.where.cohort}.join('\n');
        const stats::Random random(seed, stats::streamOf(name.toStdString()) + replicate);
        scores.push_back(sample(random));
    }
    stats::correlateRanks(scores, group.correlations);
    for (size_t index = 0; index < scores.size(); ++index) {
        if (m_picked[group.members[index]])
            fill(draws, m_inputs[group.members[index]], scores[index]);
    }
}

void Sampler::fill(Draws& draws, const UncertainInput& input, const std::vector<double>& scores) const {
    std::optional<stats::Shape> shape;
    std::vector<double> standard;
    for (const UncertainInput::Member& member : input.members) {
        const Spread spread = member.spread;
        if (std::exchange(shape, spread.distribution.shape) != spread.distribution.shape)
            standard = m_tables.at(*shape)->atScores(scores);
        QList<double>& column = draws.columns[member.parameter];
        column.resize(draws.count);
        std::ranges::transform(standard, column.data(), [&spread](double value) {
            return spread.held(spread.distribution.at(value));
        });
    }
}

} // namespace tapcast
