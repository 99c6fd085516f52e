#include "core/forecast/run.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"
#include "core/forecast/review.h"
#include "core/project/check.h"
#include "core/project/scenarios.h"

#include <algorithm>

namespace tapcast {
namespace {

void checkTargetPlanning(Resolver& resolver) {
    const Inputs& inputs = resolver.inputs;
    const bool needsPeak = inputs.target.planning == Planning::Dycp && !inputs.target.pcc.empty();
    if (needsPeak &&
        !std::ranges::all_of(inputs.zones, [](const ZoneInputs& zone) { return !!zone.peakFactor; }))
        resolver.problems.error(resolver.settings.place("target_planning"),
                                Tr::tr("The target is for the critical period, which needs a peak factor in "
                                       "every zone."),
                                Tr::tr("Set factor.peak, or apply the target to another planning scenario."),
                                planningName(Planning::Dycp));
}

/// Runs a project's scenarios, each once, however many children keep its target multiplier.
class Runner {
public:
    Runner(const Project& project, Problems& problems, const RunOptions& options)
        : m_project(project), m_problems(problems), m_options(options) {
        const Problems found = checkProject(project);
        m_sound = !found.hasErrors();
        problems.add(found);
    }

    std::shared_ptr<const Forecast> forecastOf(const QString& scenario) {
        if (!m_done.contains(scenario))
            m_done.insert(scenario, run(scenario));
        return m_done.value(scenario);
    }

private:
    std::shared_ptr<const Forecast> run(const QString& scenario) {
        if (m_options.progress && m_options.progress->cancelled())
            return nullptr;
        const std::shared_ptr<const Inputs> inputs = resolveScenario(m_project, scenario, m_problems);
        if (!inputs || !m_sound)
            return nullptr;
        EngineOptions options{.threads = m_options.threads, .progress = m_options.progress};
        if (!inputs->target.keptFrom.isEmpty()) {
            const std::shared_ptr<const Forecast> parent = forecastOf(inputs->target.keptFrom);
            if (!parent)
                return nullptr;
            options.target = parent->target;
        }
        std::optional<Forecast> forecast = runEngine(inputs, options);
        if (!forecast)
            return nullptr;
        const Problems found = review(*forecast);
        m_problems.add(found);
        return found.hasErrors() ? nullptr : std::make_shared<const Forecast>(std::move(*forecast));
    }

    const Project& m_project;
    Problems& m_problems;
    RunOptions m_options;
    bool m_sound = false;
    QHash<QString, std::shared_ptr<const Forecast>> m_done;
};

} // namespace

std::shared_ptr<const Inputs> resolveScenario(const Project& project, const QString& scenario,
                                              Problems& problems) {
    if (const QStringList names = scenarioNames(project); !names.contains(scenario)) {
        problems.error({}, Tr::tr("There is no scenario \"%1\".").arg(scenario), suggest(scenario, names),
                       scenario);
        return nullptr;
    }
    const int errorsBefore = problems.count(Severity::Error);
    Resolver resolver(project, scenario, problems);
    if (!resolveYears(resolver))
        return nullptr;
    resolveBaseReturns(resolver);
    resolveGrowth(resolver);
    resolveMetering(resolver);
    resolveModels(resolver);
    resolveRegressions(resolver);
    resolveSystem(resolver);
    fixUnusedComponents(resolver.inputs);
    resolveFactors(resolver);
    resolveOptions(resolver);
    resolveErrors(resolver);
    resolveSpreads(resolver);
    checkTargetPlanning(resolver);
    warnOfUnusedSettings(resolver);
    if (problems.count(Severity::Error) > errorsBefore)
        return nullptr;
    return std::make_shared<const Inputs>(std::move(resolver.inputs));
}

std::vector<std::shared_ptr<const Forecast>> runScenarios(const Project& project,
                                                          const QStringList& scenarios, Problems& problems,
                                                          const RunOptions& options) {
    Runner runner(project, problems, options);
    std::vector<std::shared_ptr<const Forecast>> forecasts;
    for (const QString& scenario : scenarios) {
        forecasts.push_back(runner.forecastOf(scenario));
        if (options.progress)
            options.progress->report(static_cast<double>(forecasts.size()) / scenarios.size());
    }
    return forecasts;
}

std::shared_ptr<const Forecast> runScenario(const Project& project, const QString& scenario,
                                            Problems& problems, const RunOptions& options) {
    return runScenarios(project, {scenario}, problems, options).front();
}

} // namespace tapcast
