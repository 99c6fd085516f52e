#pragma once

#include "core/forecast/regression/saved_study.h"
#include "core/forecast/resolve/resolver.h"

// The steps that give a zone its RegressionInputs.

namespace tapcast {

class FactorEstimator;

/// The sets of coefficients in use, each read once.
class CoefficientResolver {
public:
    explicit CoefficientResolver(Resolver& resolver) : m_resolver(resolver) {}

    /// False, with an error, if the zone's choice gives none.
    bool resolve(RegressionInputs& model, const QString& zone);
    /// Of the set that a model was resolved from.
    const regression::SavedFit& fitOf(const RegressionInputs& model) const {
        return m_sets.at(model.source).fit;
    }

private:
    struct Set {
        regression::SavedFit fit;
        Where where; ///< Of its uncertain inputs: zones that share a set share its draws.
        QHash<QString, ParameterId> parameters;
        std::map<std::vector<bool>, std::vector<double>> mixings;
    };
    Set& setNamed(const QString& source, const QString& zone);
    ParameterId coefficientOf(Set& set, const regression::Coefficient& term, const QString& zone);

    Resolver& m_resolver;
    std::map<QString, Set> m_sets;
};

/// For every zone that has a regression. A driver that a model needs and the table lacks is an error.
void resolveDemographics(Resolver& resolver);

/// After the factors, since the observed trend comes from the same history.
void resolveTrendScenarios(Resolver& resolver, FactorEstimator& estimator);

} // namespace tapcast
