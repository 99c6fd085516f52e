#pragma once

#include "core/forecast/tables/selection.h"
#include "core/project/project.h"
#include "core/review/figures.h"

namespace tapcast {

/// The rows of Severn Trent's WRMP19 market information tables that Tapcast can fill.
const Table& presetPlanningRows();

struct PlanningRow {
    QString reference;
    QString label;
    const Figure* figure = nullptr;
    int cohort = 0;
    QString unit;
    double scale = 1;
};

/// The project's own, or else the preset's. Those of the water balance are left out of a forecast of
/// households alone. One that names no figure or cohort is an error.
std::vector<PlanningRow> planningRowsOf(const Project& project, const Forecast& forecast, Problems& problems);

/// Those rows for each zone and planning scenario, with `years` across (by default all).
Table planningTable(const Project& project, const Forecast& forecast, const Selection& selection,
                    Problems& problems, std::vector<int> years = {});

} // namespace tapcast
