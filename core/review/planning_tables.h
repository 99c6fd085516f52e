#pragma once

#include "core/forecast/tables/selection.h"
#include "core/project/project.h"

namespace tapcast {

/// The rows of Severn Trent's WRMP19 market information tables that Tapcast can fill.
const Table& presetPlanningRows();

/// The project's own rows, or else the preset's, for each zone and planning scenario, with `years` across (by
/// default all). Rows of the water balance are left out of a forecast of households alone. A row that names
/// no figure or cohort is an error.
Table planningTable(const Project& project, const Forecast& forecast, const Selection& selection,
                    Problems& problems, std::vector<int> years = {});

} // namespace tapcast
