#pragma once

#include "core/base/progress.h"
#include "core/forecast/forecast.h"

namespace tapcast {

struct EngineOptions {
    std::optional<std::vector<double>> values; ///< By ParameterId, in place of the central ones.
    std::optional<TargetPath> target;          ///< A multiplier to keep, in place of solving for one.
    int threads = 0;                           ///< 0 for all cores. It never changes a result.
    const Progress* progress = nullptr;
};

/// Runs the whole pipeline on resolved inputs. A pure function. Nothing if cancelled.
std::optional<Forecast> runEngine(const std::shared_ptr<const Inputs>& inputs,
                                  const EngineOptions& options = {});

} // namespace tapcast
