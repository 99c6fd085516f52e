#pragma once

#include "core/forecast/run.h"
#include "core/forecast/tables/selection.h"
#include "core/project/lab.h"

namespace tapcast {

/// What a lab draws.
struct LabRuns {
    Project project; ///< With the pins' values.
    std::shared_ptr<const Forecast> present;
    std::shared_ptr<const Forecast> reference; ///< Null where it has the same values, or cannot be forecast.
    /// For each value of the swept pin that can be forecast.
    std::vector<std::pair<QString, std::shared_ptr<const Forecast>>> family;
};

/// `present` is null after an error.
LabRuns runLab(const Project& project, const QString& scenario, const Lab& lab, Problems& problems,
               const RunOptions& options = {});

/// The forecast table of each, with a last column, `curve`: present, reference, or the swept value.
Table labTable(const LabRuns& runs, const Selection& selection);

} // namespace tapcast
