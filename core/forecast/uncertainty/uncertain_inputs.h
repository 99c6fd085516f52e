#pragma once

#include "core/forecast/inputs.h"
#include "core/forecast/uncertainty/spread.h"

namespace tapcast {

/// One distribution of one setting, for the place that it was given for. Every value that it covers (cohorts'
/// own defaults, the points of a series) takes the same quantile in a draw, each about its own centre.
struct UncertainInput {
    struct Member {
        ParameterId parameter = 0;
        Spread spread;
    };

    QString key;
    Where where;
    std::vector<Member> members; ///< Never empty, and none is fixed.

    /// It holds the distribution as written, and where that came from.
    const Parameter& first(const Inputs& inputs) const {
        return inputs.parameters[members.front().parameter];
    }
};

/// By key, then place.
std::vector<UncertainInput> uncertainInputs(const Inputs& inputs);

/// "assumed", "estimated" or "typed in scenario baseline".
QString describeSpreadOrigin(const Parameter& parameter);

/// The rank correlation of two keys; 0 unless one is given or assumed.
double correlationOf(const Inputs& inputs, const QString& key, const QString& otherKey);

/// Inputs that are sampled together. Most stand alone.
struct InputGroup {
    std::vector<int> members; ///< Positions among the uncertain inputs, in order.
    stats::Correlations correlations;
};

/// Two keys' correlation joins their inputs for the same place, or their only inputs wherever those are.
/// A key's correlation with itself joins its inputs for different places.
std::vector<InputGroup> inputGroups(const Inputs& inputs, const std::vector<UncertainInput>& uncertain);

/// Errors for correlations that cannot hold together, and warnings for those that join nothing.
void checkCorrelations(const Inputs& inputs, Problems& problems);

} // namespace tapcast
