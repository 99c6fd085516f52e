#include "core/base/tr.h"
#include "core/forecast/regression/resolve.h"
#include "core/project/regression.h"
#include "core/stats/covariance.h"

#include <algorithm>

namespace tapcast {
namespace {

using regression::Coefficient;
using regression::Coefficients;

RegressionTerm::Kind kindOfDriver(const QString& driver) {
    const QStringList own = {regression::drivers::intercept, regression::drivers::adults,
                             regression::drivers::children, regression::drivers::occupancy};
    return own.contains(driver) ? static_cast<RegressionTerm::Kind>(own.indexOf(driver))
                                : RegressionTerm::Mean;
}

bool isTyped(const Settings& settings, const QString& driver, const QString& zone) {
    const QString key = coefficientPrefix + driver;
    return settings.catalogue().find(key) && !isBlank(settings.number(key, {zone}));
}

/// The set's terms, then those that are typed and not in it. A published share stays one when it is typed.
std::vector<Coefficient> termsInUse(const Resolver& resolver, const Coefficients& set, const QString& zone) {
    std::vector<Coefficient> terms = set.terms;
    const Coefficients published = regression::publishedCoefficients();
    for (const QString& driver : knownDrivers(resolver.project)) {
        if (!isTyped(resolver.settings, driver, zone) ||
            std::ranges::count(terms, driver, &Coefficient::driver) > 0)
            continue;
        const auto known = std::ranges::find(published.terms, driver, &Coefficient::driver);
        terms.push_back(
            {.driver = driver, .category = known == published.terms.end() ? QString() : known->category});
    }
    return terms;
}

/// Terms that are not `correlated` keep their own draws.
std::vector<double> mixingOf(const Coefficients& set, const std::vector<bool>& correlated) {
    const size_t count = correlated.size();
    std::vector<double> covariance(count * count);
    for (size_t cell = 0; cell < covariance.size(); ++cell) {
        if (correlated[cell / count] && correlated[cell % count])
            covariance[cell] = set.covariance[cell / count * set.terms.size() + cell % count];
    }
    std::vector<double> mixing = stats::correlationRoot(covariance, count);
    for (size_t cell = 0; cell < mixing.size(); ++cell) {
        if (correlated[cell / count] && correlated[cell % count])
            mixing[cell] *= set.terms[cell / count].standardError / set.terms[cell % count].standardError;
        else
            mixing[cell] = cell / count == cell % count ? 1 : 0;
    }
    return mixing;
}

} // namespace

CoefficientResolver::Set& CoefficientResolver::setNamed(const QString& source, const QString& zone) {
    const auto [entry, added] = m_sets.try_emplace(source);
    Set& set = entry->second;
    if (!added)
        return set;
    set.where = {source == m_resolver.settings.text("coefficients") ? QString() : zone};
    if (source == publishedWord || source == typedWord)
        set.fit.coefficients = source == publishedWord ? regression::publishedCoefficients() : Coefficients();
    else if (const Study* study = m_resolver.project.study(source);
             study && study->kind == regression::studyKind)
        set.fit = regression::savedFitOf(*study);
    else
        return set; // checkProject() reports a name that is not a study's.
    if (!set.fit.coefficients)
        m_resolver.problems.error(
            m_resolver.settings.place("coefficients", {zone}),
            Tr::tr("The study \"%1\" has no coefficients to forecast with.").arg(source), set.fit.whyNone);
    return set;
}

ParameterId CoefficientResolver::coefficientOf(Set& set, const Coefficient& term, const QString& zone) {
    const QString key = coefficientPrefix + term.driver;
    const QString spread =
        term.standardError > 0 ? "normal(sd=" + formatNumber(term.standardError) + ')' : QString();
    std::vector<Parameter>& parameters = m_resolver.inputs.parameters;
    const bool listed = m_resolver.settings.catalogue().find(key);
    if (isTyped(m_resolver.settings, term.driver, zone)) {
        const ParameterId id = m_resolver.parameter(key, {zone});
        if (parameters[id].spreadOrigin != SpreadOrigin::Typed) {
            parameters[id].distribution = spread;
            parameters[id].spreadWhere = parameters[id].where;
            parameters[id].spreadOrigin = SpreadOrigin::Estimated;
        }
        return id;
    }
    if (listed && m_resolver.settings.spread(key, {zone}))
        return m_resolver.derived(key, {zone}, term.estimate);
    if (!set.parameters.contains(key)) {
        set.parameters[key] = static_cast<ParameterId>(parameters.size());
        parameters.push_back({key, set.where, {}, term.estimate, spread, set.where, SpreadOrigin::Estimated});
    }
    return set.parameters[key];
}

bool CoefficientResolver::resolve(RegressionInputs& model, const QString& zone) {
    const Settings& settings = m_resolver.settings;
    model.source = settings.text("coefficients", {zone});
    Set& set = setNamed(model.source, zone);
    if (!set.fit.coefficients)
        return false;
    model.referenceShareError = m_resolver.parameter(shareErrorPrefix + referenceShare, {zone});
    QStringList categories;
    std::vector<bool> correlated;
    for (const Coefficient& given : termsInUse(m_resolver, *set.fit.coefficients, zone)) {
        const ParameterId id = coefficientOf(set, given, zone);
        RegressionTerm term{given.driver, kindOfDriver(given.driver), id, m_resolver.valueOf(id),
                            given.standardError};
        if (!given.category.isEmpty() && term.kind == RegressionTerm::Mean) {
            if (!categories.contains(given.category))
                categories << given.category;
            term.category = static_cast<int>(categories.indexOf(given.category));
            const QString key = shareErrorPrefix + given.driver;
            term.shareError = settings.catalogue().find(key) ? m_resolver.parameter(key, {zone})
                                                             : model.referenceShareError;
        }
        model.terms.push_back(term);
        correlated.push_back(set.parameters.value(coefficientPrefix + given.driver, -1) == id &&
                             given.standardError > 0);
        const bool typed = isTyped(settings, given.driver, zone);
        m_resolver.inputs.factors.push_back(
            {zone, coefficientPrefix + given.driver, term.estimate,
             typed ? Tr::tr("typed in scenario %1")
                         .arg(settings.value(coefficientPrefix + given.driver, {zone}).scenario)
             : model.source == publishedWord ? Tr::tr("published by Thames Water (WRMP19)")
                                             : Tr::tr("fitted in the study %1").arg(model.source)});
    }
    model.categories = static_cast<int>(categories.size());
    if (!set.fit.coefficients->covariance.empty()) {
        const auto [entry, added] = set.mixings.try_emplace(correlated);
        model.mixing = added ? entry->second = mixingOf(*set.fit.coefficients, correlated) : entry->second;
    }
    if (model.terms.empty())
        m_resolver.problems.error(
            settings.place("coefficients", {zone}), Tr::tr("No coefficient has been typed."),
            Tr::tr("Give coefficient.intercept, coefficient.adults and the rest, or choose another set."));
    return !model.terms.empty();
}

} // namespace tapcast
