#pragma once

#include "core/forecast/engine.h"
#include "core/project/project.h"

namespace tapcast {

struct RunOptions {
    int threads = 0;
    const Progress* progress = nullptr;
};

/// Resolves a scenario into the engine's inputs; null if that found errors. It copes with a project
/// that checkProject() has refused, so that one pass lists every problem, but such inputs must not be run.
std::shared_ptr<const Inputs> resolveScenario(const Project& project, const QString& scenario,
                                              Problems& problems);

/// Checks the project, then resolves, runs and reviews each scenario: the one way from a project to its
/// forecasts. A forecast is null where `problems` gained an error that stops it, or if the run was cancelled.
std::vector<std::shared_ptr<const Forecast>> runScenarios(const Project& project,
                                                          const QStringList& scenarios, Problems& problems,
                                                          const RunOptions& options = {});

std::shared_ptr<const Forecast> runScenario(const Project& project, const QString& scenario,
                                            Problems& problems, const RunOptions& options = {});

} // namespace tapcast
