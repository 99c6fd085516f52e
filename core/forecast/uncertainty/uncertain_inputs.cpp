#include "core/forecast/uncertainty/uncertain_inputs.h"

#include "core/base/tr.h"
#include "core/project/uncertainty.h"

#include <map>
#include <numeric>

namespace tapcast {
namespace {

Spread spreadOf(const Parameter& parameter) {
    if (parameter.spreadOrigin != SpreadOrigin::Typed)
        return builtInSpread(parameter.distribution, parameter.value, parameter.range);
    // Resolving has reported whatever is wrong with it.
    Problems reported;
    return typedSpread(parameter.distribution, parameter.value, parameter.range, reported).value_or(Spread());
}

/// The correlations between inputs that follow from those between keys.
class Pairing {
public:
    Pairing(const Inputs& inputs, const std::vector<UncertainInput>& uncertain)
        : m_inputs(inputs), m_uncertain(uncertain) {
        for (int index = 0; index < std::ssize(uncertain); ++index)
            m_ofKey[uncertain[index].key].push_back(index);
    }

    double between(int one, int other) const {
        const UncertainInput& first = m_uncertain[one];
        const UncertainInput& second = m_uncertain[other];
        const double given = one == other ? 1 : correlationOf(m_inputs, first.key, second.key);
        const bool alone = m_ofKey[first.key].size() == 1 && m_ofKey[second.key].size() == 1;
        if (first.key == second.key || first.where == second.where || alone)
            return given;
        // Across places, two keys are related only as far as each is to itself.
        const double shared =
            correlationOf(m_inputs, first.key, first.key) * correlationOf(m_inputs, second.key, second.key);
        return given * std::sqrt(std::max(shared, 0.0));
    }

    std::vector<std::pair<int, int>> joinedBy(const KeyCorrelation& correlation) const {
        std::vector<std::pair<int, int>> pairs;
        for (const int one : m_ofKey[correlation.key]) {
            for (const int other : m_ofKey[correlation.otherKey]) {
                if (one != other && between(one, other) != 0)
                    pairs.emplace_back(one, other);
            }
        }
        return pairs;
    }

    /// The inputs of either key that have no partner, although the other key has inputs.
    std::vector<int> leftOutOf(const KeyCorrelation& correlation) const {
        std::vector<int> inputs = m_ofKey[correlation.key];
        const std::vector<int> others = m_ofKey[correlation.otherKey];
        if (inputs.empty() || others.empty() || correlation.value == 0 ||
            correlation.key == correlation.otherKey)
            return {};
        inputs.insert(inputs.end(), others.begin(), others.end());
        for (const auto& [one, other] : joinedBy(correlation)) {
            std::erase(inputs, one);
            std::erase(inputs, other);
        }
        return inputs;
    }

private:
    const Inputs& m_inputs;
    const std::vector<UncertainInput>& m_uncertain;
    QHash<QString, std::vector<int>> m_ofKey;
};

} // namespace

std::vector<UncertainInput> uncertainInputs(const Inputs& inputs) {
    std::map<std::array<QString, 3>, UncertainInput> byName;
    for (ParameterId id = 0; id < std::ssize(inputs.parameters); ++id) {
        const Parameter& parameter = inputs.parameters[id];
        if (parameter.distribution.isEmpty() || isBlank(parameter.value) || !isSampled(parameter.key))
            continue;
        const Spread spread = spreadOf(parameter);
        if (spread.distribution.isFixed())
            continue;
        const Where& where = parameter.spreadWhere;
        const auto entry = byName.try_emplace({parameter.key, where.zone, where.cohort},
                                              UncertainInput{parameter.key, where});
        entry.first->second.members.push_back({id, spread});
    }
    std::vector<UncertainInput> uncertain;
    uncertain.reserve(byName.size());
    for (auto& entry : byName)
        uncertain.push_back(std::move(entry.second));
    return uncertain;
}

QString describeSpreadOrigin(const Parameter& parameter) {
    if (parameter.spreadOrigin == SpreadOrigin::Typed)
        return Tr::tr("typed in scenario %1").arg(parameter.spreadScenario);
    return parameter.spreadOrigin == SpreadOrigin::Assumed ? Tr::tr("assumed") : Tr::tr("estimated");
}

double correlationOf(const Inputs& inputs, const QString& key, const QString& otherKey) {
    for (const KeyCorrelation& each : inputs.correlations) {
        if ((each.key == key && each.otherKey == otherKey) || (each.key == otherKey && each.otherKey == key))
            return each.value;
    }
    return 0;
}

std::vector<InputGroup> inputGroups(const Inputs& inputs, const std::vector<UncertainInput>& uncertain) {
    const Pairing pairing(inputs, uncertain);
    std::vector<int> labels(uncertain.size());
    std::iota(labels.begin(), labels.end(), 0);
    for (const KeyCorrelation& correlation : inputs.correlations) {
        for (const auto& [one, other] : pairing.joinedBy(correlation)) {
            if (labels[one] != labels[other])
                std::ranges::replace(labels, int{labels[other]}, int{labels[one]});
        }
    }
    std::map<int, InputGroup> byLabel;
    for (int index = 0; index < std::ssize(labels); ++index)
        byLabel[labels[index]].members.push_back(index);
    std::vector<InputGroup> groups;
    for (auto& [label, group] : byLabel) {
        for (const int one : group.members) {
            std::vector<double>& row = group.correlations.emplace_back();
            for (const int other : group.members)
                row.push_back(pairing.between(one, other));
        }
        groups.push_back(std::move(group));
    }
    return groups;
}

void checkCorrelations(const Inputs& inputs, Problems& problems) {
    const std::vector<UncertainInput> uncertain = uncertainInputs(inputs);
    const Pairing pairing(inputs, uncertain);
    for (const KeyCorrelation& each : inputs.correlations) {
        if (each.place != Place() && each.value != 0 && pairing.joinedBy(each).empty())
            problems.warn(each.place,
                          Tr::tr("The correlation of %1 with %2 is unused in scenario %3.")
                              .arg(each.key, each.otherKey, inputs.scenario),
                          Tr::tr("Give both a distribution, for the same zones and cohorts."));
        else if (const std::vector<int> alone = pairing.leftOutOf(each); !alone.empty()) {
            const Where& where = uncertain[std::ranges::max(alone, {}, [&](int input) {
                                     return uncertain[input].where.rank();
                                 })].where;
            problems.warn(
                {.scenario = inputs.scenario, .key = each.key, .zone = where.zone},
                Tr::tr(
                    "Only one of %1 and %2 has a distribution of its own here, so they are not correlated.")
                    .arg(each.key, each.otherKey),
                Tr::tr("Give both a distribution, for the same zones and cohorts."));
        }
    }
    for (const InputGroup& group : inputGroups(inputs, uncertain)) {
        if (stats::arePossible(group.correlations))
            continue;
        QStringList keys;
        for (const int member : group.members)
            keys << uncertain[member].key;
        keys.removeDuplicates();
        problems.error({.table = tables::correlations},
                       Tr::tr("The correlations between %1 cannot all hold.").arg(keys.join(", ")),
                       Tr::tr("Weaken them, or add the pairs that they imply: a pair left out counts as 0."));
    }
}

} // namespace tapcast
